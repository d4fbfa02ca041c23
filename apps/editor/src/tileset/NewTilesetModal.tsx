import "./tileset.css";
import { countTiles } from "@questloom/tiled";
import { useEffect, useState, type ReactNode } from "react";
import { FilePicker } from "../forms";
import { openMap } from "../map";
import { titleOf } from "../shell";
import { activeTab, addAsset, assetDoc, decodeImage, freePath, reveal, useImage } from "../store";
import { Button, Checkbox, FormRow, Modal, notifyError, TextInput, releaseUrl } from "../ui";
import { LayoutFields, type TileLayout } from "./LayoutFields";
import { addTileset } from "./new-tileset";

/** A file that was dropped on the editor, read but not yet in the project. */
function useDropped(file: File | undefined, close: () => void): HTMLImageElement | undefined {
  const [image, setImage] = useState<HTMLImageElement>();
  useEffect(() => {
    if (!file) return;
    const decoded = file.arrayBuffer().then((bytes) => decodeImage(new Uint8Array(bytes), file.name));
    decoded.then(setImage, (error) => {
      notifyError(error);
      close();
    });
    return () =>
      void decoded.then(
        ({ src }) => releaseUrl(src),
        () => {},
      );
  }, [file, close]);
  return image;
}

export default function NewTilesetModal({ file, close }: { file?: File; close: () => void }): ReactNode {
  const [picked, setPicked] = useState("");
  const [typedName, setName] = useState<string>();
  const [collection, setCollection] = useState(false);
  const [layout, setLayout] = useState<TileLayout>(() => {
    const { tileWidth = 16, tileHeight = 16 } = openMap(activeTab() ?? "")?.map ?? {};
    return { tileWidth, tileHeight, margin: 0, spacing: 0 };
  });
  const [dropped, inProject] = [useDropped(file, close), useImage(picked)];
  const image = collection ? undefined : (dropped ?? inProject);
  const name = typedName ?? titleOf(file?.name ?? picked);
  const { columns, tileCount } = countTiles(layout, image);

  const create = async (): Promise<void> => {
    const source = file
      ? { path: freePath("tilesets", file.name), doc: await assetDoc(file) }
      : { path: picked };
    addTileset(name, layout, image && { ...source, width: image.width, height: image.height });
    close();
  };
  const addAsImage = async (dropped: File): Promise<void> => {
    reveal({ file: await addAsset("sprites", dropped) });
    close();
  };
  return (
    <Modal
      title="New tileset"
      width={820}
      action={{
        label: "Create tileset",
        disabled: name.trim() === "" || (!collection && tileCount === 0),
        run: () => void create().catch(notifyError),
      }}
      footer={
        file && (
          <Button className="apart" onClick={() => addAsImage(file).catch(notifyError)}>
            Just add the image, as a sprite
          </Button>
        )
      }
    >
      <div className="new-tileset">
        <div className="column">
          <FormRow label="Name">
            <TextInput label="Name" value={name} onChange={setName} />
          </FormRow>
          {!file && (
            <Checkbox label="Each tile is an image of its own" value={collection} onChange={setCollection} />
          )}
          {!file && !collection && (
            <FormRow label="Image">
              <FilePicker media="image" label="Image" value={picked} onChange={setPicked} />
            </FormRow>
          )}
          {!collection && (
            <LayoutFields value={layout} onChange={(change) => setLayout({ ...layout, ...change })} />
          )}
          <p className="muted" role="status">
            {image &&
              (tileCount > 0
                ? `${tileCount} tiles, ${columns} across and ${tileCount / columns} down.`
                : "The tiles are larger than the image.")}
          </p>
        </div>
        <div className="scroll checker" tabIndex={0}>
          {image ? (
            <CutPreview image={image} layout={layout} />
          ) : (
            <p className="empty muted">
              {collection
                ? "You add its images once it is made."
                : "Choose an image, or drop one on the editor."}
            </p>
          )}
        </div>
      </div>
    </Modal>
  );
}

function CutPreview({ image, layout }: { image: HTMLImageElement; layout: TileLayout }): ReactNode {
  const { tileWidth, tileHeight, margin, spacing } = layout;
  const { columns, tileCount } = countTiles(layout, image);
  const zoom = Math.max(1, Math.min(4, Math.floor(Math.max(480 / image.width, 32 / tileWidth))));
  const [width, height] = [tileWidth + spacing, tileHeight + spacing];
  return (
    <svg
      role="img"
      aria-label="The image, cut into tiles"
      width={image.width * zoom}
      height={image.height * zoom}
      viewBox={`0 0 ${image.width} ${image.height}`}
    >
      <image className="pixels" href={image.src} width={image.width} height={image.height} />
      <pattern
        id="tile-cut"
        patternUnits="userSpaceOnUse"
        x={margin}
        y={margin}
        width={width}
        height={height}
      >
        <rect width={tileWidth} height={tileHeight} fill="none" stroke="#ff3df0" strokeWidth={1.5 / zoom} />
      </pattern>
      <rect
        x={margin}
        y={margin}
        width={columns * width}
        height={columns && (tileCount / columns) * height}
        fill="url(#tile-cut)"
      />
    </svg>
  );
}

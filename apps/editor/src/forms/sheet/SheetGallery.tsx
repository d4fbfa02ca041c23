import "./sheet-gallery.css";
import { useQueries } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useShallow } from "zustand/shallow";
import { imageQuery, isMedia, useProject } from "../../store";
import { Button, Tooltip } from "../../ui";
import { walkingFrameSize } from "./look-frames";
import { PictureView } from "./pictures";

/** Each has to be read to be shown. The picker beside the gallery lists the rest. */
const MOST_SHOWN = 40;

interface CharacterProps {
  path: string;
  image: HTMLImageElement | undefined;
  onPick: () => void;
}

function Character({ path, image, onPick }: CharacterProps): ReactNode {
  const size = image && walkingFrameSize(image);
  if (!size) return null;
  const name = path.replace(/^.*\/|\.\w+$/g, "");
  return (
    <Tooltip label={name}>
      <Button look="ghost" aria-label={`Look: ${name}`} onClick={onPick}>
        <PictureView
          picture={{ image: path, x: 0, y: 0, width: size.frameWidth, height: size.frameHeight }}
          size={48}
        />
      </Button>
    </Tooltip>
  );
}

/** The characters in the project's `sprites` folder, to be chosen by their looks rather than by file name. */
export function SheetGallery({ onPick }: { onPick: (path: string) => void }): ReactNode {
  const paths = useProject(
    useShallow(({ project }) =>
      [...project.keys()]
        .filter((path) => /^sprites\/[^/]+$/.test(path) && isMedia("image", path))
        .sort()
        .slice(0, MOST_SHOWN),
    ),
  );
  const images = useQueries({ queries: paths.map((path) => imageQuery(path)) });
  // Shown all at once, so that none moves from under the pointer as another arrives.
  if (images.some(({ isPending }) => isPending)) return null;
  return (
    <div className="sheet-gallery">
      {paths.map((path, index) => (
        <Character key={path} path={path} image={images[index]?.data} onPick={() => onPick(path)} />
      ))}
    </div>
  );
}

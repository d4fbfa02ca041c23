import type { Size } from "@questloom/tiled";
import { currentProject, edit, imageQuery, isMedia, queryClient, workspace } from "../store";
import { notify, notifyError } from "../ui";
import { fitToImage, retile, usesImage } from "./retile";

/** Fits every tileset of this image to its size, keeping the look of the maps. Says whether any needed it. */
export async function fitTilesetsTo(path: string, size: Size, onlyIfGrown = false): Promise<boolean> {
  await workspace().whenLoaded();
  const changes = retile(currentProject(), (tileset, holder) => {
    const fitted = usesImage(tileset, holder, path) ? fitToImage(tileset, size) : undefined;
    const rowsOf = ({ tileCount, columns }: typeof tileset): number => tileCount / columns;
    const grown =
      fitted && fitted.tileset.columns >= tileset.columns && rowsOf(fitted.tileset) >= rowsOf(tileset);
    return grown || !onlyIfGrown ? fitted : undefined;
  });
  edit(`Fit tilesets to ${path}`, changes);
  return changes.size > 0;
}

async function follow(path: string): Promise<void> {
  // A paint program may be half-way through writing it; its next write comes here again.
  const image = await queryClient.fetchQuery(imageQuery(path)).catch(() => undefined);
  // Cutting tiles off would empty cells, so that is left for the user to ask for.
  if (image && (await fitTilesetsTo(path, image, true)))
    notify(`${path} has grown. Its tiles were renumbered, so that your maps look as they did.`);
}

/** Keeps tilesets in step with images that a paint program enlarges, until the returned function is called. */
export const watchImages = (): (() => void) =>
  workspace().subscribe((event) => {
    if (event.type !== "outside") return;
    for (const path of event.paths)
      if (isMedia("image", path) && currentProject().has(path)) follow(path).catch(notifyError);
  });

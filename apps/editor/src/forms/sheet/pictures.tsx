import { collectionOf, type ActorLook, type ContentKind, type Picture } from "@questloom/core";
import { useEffect, useRef, type ReactNode } from "react";
import { useShallow } from "zustand/shallow";
import { kindNamed, useContent, useImage } from "../../store";

/** A part of an image, fitted into a square of `size` pixels, and sharp if it is enlarged. */
export function PictureView({
  picture,
  size,
  flip,
}: {
  picture: Picture;
  size: number;
  flip?: boolean;
}): ReactNode {
  const image = useImage(picture.image);
  const canvas = useRef<HTMLCanvasElement>(null);
  const { x, y } = picture;
  const width = picture.width || (image?.width ?? 1);
  const height = picture.height || (image?.height ?? 1);
  const fit = size / Math.max(width, height);
  const scale = fit >= 1 ? Math.floor(fit) : fit;
  const [shownWidth, shownHeight] = [
    Math.max(1, Math.round(width * scale)),
    Math.max(1, Math.round(height * scale)),
  ];
  useEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;
    context.reset();
    context.imageSmoothingEnabled = scale < 1;
    if (image) context.drawImage(image, x, y, width, height, 0, 0, shownWidth, shownHeight);
  }, [image, x, y, width, height, scale, shownWidth, shownHeight]);
  return (
    <span className="picture" style={{ width: size, height: size }} aria-hidden>
      <canvas
        ref={canvas}
        className="pixels"
        width={shownWidth}
        height={shownHeight}
        style={flip ? { scale: "-1 1" } : undefined}
      />
    </span>
  );
}

/** One frame of an actor's sheets. */
export const framePicture = (
  look: ActorLook,
  frame: { column: number; row: number; image?: string },
): Picture => ({
  image: frame.image || look.image,
  x: frame.column * look.frameWidth,
  y: frame.row * look.frameHeight,
  width: look.frameWidth,
  height: look.frameHeight,
});

interface Pictured {
  icon?: Picture;
  picture?: Picture;
  portrait?: Picture;
  look?: ActorLook;
}

function pictureOf({ icon, picture, portrait, look }: Pictured = {}): Picture | undefined {
  const standing = look && framePicture(look, look.walk?.down[0] ?? look);
  return [icon, picture, portrait, standing].find((each) => each?.image);
}

/** The icon, portrait or sprite of a thing; nothing if it has none. */
export function ThingPicture({ kind, id, size }: { kind: ContentKind; id: string; size: number }): ReactNode {
  const picture = useContent(useShallow((content) => pictureOf(collectionOf(content, kind).get(id))));
  return picture && <PictureView picture={picture} size={size} />;
}

export function ActorFace({ id, size }: { id: string; size: number }): ReactNode {
  const kind = kindNamed("actor");
  return kind && <ThingPicture kind={kind} id={id} size={size} />;
}

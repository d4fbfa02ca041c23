import { actorFrames, readObjectFields, type Content, type Facing, type Picture } from "@questloom/core";
import type { Rect } from "@questloom/tiled";
import { currentContent } from "../../../store";
import { loadedImage } from "../../model/images";
import type { Located } from "../model/located";

/** The fields that the editor shows on the map, whichever role has them. */
interface ShownFields {
  readonly actor?: string;
  readonly facing?: string;
  readonly item?: string;
  readonly count?: number;
  readonly zone?: string;
  readonly map?: string;
  readonly picture?: Picture;
}

const fieldsByObject = new WeakMap<Located["object"], ShownFields>();

export function shownFields(located: Located): ShownFields {
  const fields =
    fieldsByObject.get(located.object) ?? (readObjectFields(located.role, located.object) as ShownFields);
  fieldsByObject.set(located.object, fields);
  return fields;
}

function pictureOf(located: Located, content: Content): (Picture & { flip?: boolean }) | undefined {
  const { actor = "", facing, item = "", picture } = shownFields(located);
  if (located.role === "item") return content.items.get(item)?.icon;
  const look = content.actors.get(actor)?.look;
  const sheet = look?.image ? loadedImage(look.image) : undefined;
  return look && sheet ? actorFrames(look, facing as Facing, false, sheet)[0] : picture;
}

interface Sprite {
  readonly image: CanvasImageSource;
  readonly part: Rect;
  readonly flip: boolean;
  /** In the layer's pixels. */
  readonly box: Rect;
}

/** The picture of the actor, item or prop that an object places, standing on the object's bottom edge. */
export function spriteOf(located: Located): Sprite | undefined {
  if (located.object.gid !== 0 || located.object.properties.length === 0) return undefined;
  const picture = pictureOf(located, currentContent());
  const image = picture?.image ? loadedImage(picture.image) : undefined;
  if (!picture || !image) return undefined;
  const [width, height] = [picture.width || image.width, picture.height || image.height];
  const { bounds } = located;
  return {
    image,
    part: { x: picture.x, y: picture.y, width, height },
    flip: picture.flip ?? false,
    box: { x: bounds.x + (bounds.width - width) / 2, y: bounds.y + bounds.height - height, width, height },
  };
}

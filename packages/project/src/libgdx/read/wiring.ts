import { ROLE_PROPERTY, writeObjectFields, type ObjectRole, type RoleValues } from "@questloom/core";
import { mapLayers, propertyValue, setProperty, type MapObject, type TiledMap } from "@questloom/tiled";
import type { Mark } from "./maps";
import type { Size } from "./pictures";

/** Gives the maps' objects the roles and values that the game's Java gives them. */
export class Wiring {
  private readonly wired = new Map<MapObject, MapObject>();

  has({ object }: Mark): boolean {
    return this.wired.has(object);
  }

  give<Role extends ObjectRole>(
    mark: Mark,
    role: Role,
    values: Partial<RoleValues<Role>>,
    changes: Partial<MapObject> = {},
  ): void {
    const written = writeObjectFields(role, mark.object, values, mark.resolved);
    const properties = role === mark.role ? written : setProperty(written, ROLE_PROPERTY, role);
    this.wired.set(mark.object, { ...mark.object, ...changes, properties });
  }

  applyTo(map: TiledMap): TiledMap {
    return mapLayers(map, (layer) => {
      if (layer.kind !== "object") return layer;
      const objects = layer.objects.map((object) => this.wired.get(object) ?? object);
      // The book hides its object layers, which would hide the characters in the editor.
      const hasActors = objects.some((object) => propertyValue(object, ROLE_PROPERTY) === "actor");
      return { ...layer, objects, visible: layer.visible || (hasActors && !objects.some(({ gid }) => gid)) };
    });
  }
}

/**
 * The book puts a sprite's bottom left corner on its object's. Ours stand at an object's bottom middle, so the
 * object takes the sprite's size.
 */
export function spriteBox({ resolved }: Mark, { width, height }: Size): Partial<MapObject> {
  if (resolved.gid || (resolved.shape.kind !== "rectangle" && resolved.shape.kind !== "point")) return {};
  const box = { y: resolved.y + resolved.height - height, width, height };
  return resolved.shape.kind === "point" ? { ...box, shape: { kind: "rectangle" } } : box;
}

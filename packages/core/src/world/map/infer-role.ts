import { propertyValue, type HasProperties, type Layer } from "@questloom/tiled";
import { plainName } from "./find-map";
import { drawnLayerRoles, objectRoles, type LayerRole, type ObjectRole } from "./roles";

/** The property that gives a layer or an object its role, whatever its name and class say. */
export const ROLE_PROPERTY = "ql.role";

type Words = readonly (readonly [LayerRole, string])[];
const COLLISION = ["collision", "collision collider collide blocked blocking"] as const;
const ABOVE = ["above", "above over overhead overlay foreground roof canopy"] as const;
const LIGHT = ["light", "light lightmap lighting"] as const;

/** The first match wins, so that MAP_ENEMY_SPAWN_LAYER holds zones and not spawns. */
const objectWords: Words = [
  COLLISION,
  ["scenery", "scenery"],
  ["emitter", "emitter particle"],
  ["spawner", "spawner"],
  ["breakable", "breakable"],
  ["booster", "booster"],
  ["zone", "zone enemy enemie encounter"],
  ["item", "item pickup"],
  ["portal", "portal warp exit teleport"],
  ["spawn", "spawn spawnpoint start playerstart"],
  ["trigger", "trigger"],
  ["area", "area discover location region"],
  ["actor", "actor npc"],
  ["chest", "chest"],
  ["door", "door"],
  ["sign", "sign"],
  ["switch", "switch switche lever"],
  ["path", "path patrol"],
  ["collision", "wall solid obstacle"],
  LIGHT,
];
const layerWords: Readonly<Record<Layer["kind"], Words>> = {
  tile: [COLLISION, ABOVE],
  image: [LIGHT, ABOVE],
  object: [...objectWords, ABOVE, ["ground", "ground floor below"]],
  group: [COLLISION, ABOVE],
};

function roleInWords(text: string, table: Words) {
  const words = text
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .split(/[^a-z]+/)
    .flatMap((word) => [word, word.replace(/s$/, "")]);
  return table.find(([, known]) => known.split(" ").some((word) => words.includes(word)))?.[0];
}

const isObjectRole = (name: string | undefined): name is ObjectRole => Object.hasOwn(objectRoles, name ?? "");
const asRole = (name: string) =>
  isObjectRole(name) || Object.hasOwn(drawnLayerRoles, name) ? (name as LayerRole) : undefined;
const statedRole = (owner: HasProperties) => String(propertyValue(owner, ROLE_PROPERTY) ?? "").toLowerCase();

/** What a layer's name alone says that it is for. */
export const roleInName = (layer: Layer): LayerRole | undefined =>
  roleInWords(layer.name, layerWords[layer.kind]);

/**
 * A layer's role: from its `ql.role` property or its class, failing that from its name, failing that from
 * the groups that hold it. The value "none" stops the search.
 */
export function layerRole(layer: Layer, parents: readonly Layer[] = []): LayerRole | undefined {
  for (const each of [layer, ...parents.toReversed()]) {
    const stated = statedRole(each);
    if (stated === "none") return undefined;
    const role =
      asRole(stated) ??
      asRole(each.className.toLowerCase()) ??
      roleInWords(each.className, layerWords[each.kind]) ??
      roleInName(each);
    if (role) return role;
  }
  return undefined;
}

/** An object's role: from its own `ql.role` property, failing that its layer's role, failing that its class. */
export function objectRole(
  object: HasProperties & { readonly name?: string; readonly className?: string },
  roleOfLayer: LayerRole | undefined,
): ObjectRole {
  const candidates = [
    statedRole(object),
    roleOfLayer,
    plainName(object.name ?? "") === "playerstart" ? "spawn" : undefined,
  ];
  const role = candidates.find(isObjectRole) ?? roleInWords(object.className ?? "", objectWords);
  return isObjectRole(role) ? role : "scenery";
}

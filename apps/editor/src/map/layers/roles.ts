import { drawnLayerRoles, objectRoles } from "@questloom/core";
import type { Layer } from "@questloom/tiled";

const { ground, above, collision, light } = drawnLayerRoles;
const ofObjects = Object.fromEntries(Object.entries(objectRoles).map(([role, { label }]) => [role, label]));

/** What each kind of layer can be for, as role → label. */
export const roleChoices: Record<Layer["kind"], Record<string, string>> = {
  tile: { ground, above, collision },
  image: { ground, above, light },
  object: { none: "Each object's own", ...ofObjects, ground, above },
  group: { none: "Each layer's own", ground, above, collision },
};

export const roleLabel = (role: string): string =>
  ({ ...drawnLayerRoles, ...ofObjects, above: "Above" })[role] ?? role;

import type { MapExtension } from "./extension";

/** Apart from the registry, since the extensions import the map editor and it would then import them. */
export const allExtensions = Object.values(
  import.meta.glob<MapExtension>("../**/map-extension.tsx", { eager: true, import: "extension" }),
);

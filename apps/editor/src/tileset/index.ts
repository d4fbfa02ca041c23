export { openTileset } from "./open-tileset";

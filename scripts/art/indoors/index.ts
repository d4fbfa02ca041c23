import { packTileset } from "../lib/tileset";
import { dungeon } from "./dungeon";
import { furniture } from "./furniture";
import { rooms, terrains } from "./rooms";

export const indoors = packTileset("indoors", { ...rooms, ...furniture, ...dungeon }, terrains);

import { packTileset, type Pieces } from "../lib/tileset";
import { fixtures } from "./fixtures";
import { ground, terrains } from "./ground";
import { houses } from "./houses";
import { plants } from "./plants";
import { rocks } from "./rocks";
import { trees } from "./trees";
import { waterfall } from "./waterfall";

const pieces: Pieces = { ...ground, ...trees, ...houses, ...rocks, ...fixtures, ...plants, waterfall };

export const outdoors = packTileset("outdoors", pieces, terrains);

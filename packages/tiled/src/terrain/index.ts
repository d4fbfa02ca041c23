export { evenLattice, type CellLayout } from "./lattice";
export { paintTerrain } from "./paint-terrain";
export { pickWeighted, terrainOf, type Terrain } from "./patterns";

export * from "./content";
export * from "./game";
export * from "./logic";
export * from "./rpg";
export * from "./story";
export * from "./world";

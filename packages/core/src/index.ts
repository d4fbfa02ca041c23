export * from "./content";
export * from "./game";
export * from "./logic";
export * from "./rpg";
export * from "./rpg/balance";
export * from "./rpg/save";
export * from "./story";
export * from "./world";

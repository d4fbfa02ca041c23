// These use the whole content or its schemas, which in turn use the group: in index.ts they would be a cycle.
export { BUNDLE_FILE, decodeContent, encodeContent } from "./bundle";
export { compileMap, type MapLookup } from "./map/compile-map";
export { readMapFields, readObjectFields, writeMapFields, writeObjectFields } from "./map/properties";
export { packedImageOf, type PackedFrame, type PackedImage } from "./packed-image";
export { splitTiles, withTiles } from "./tiles-file";
export { playedLayers } from "./scene";

import "./properties.css";

export { useCustomTypes } from "./custom-types";
export { ClassRow, PropertiesEditor } from "./PropertiesEditor";
export { TiledColorInput } from "./ValueInput";

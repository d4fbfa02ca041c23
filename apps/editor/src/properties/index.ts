import "./properties.css";

export { ClassRow, PropertiesEditor } from "./PropertiesEditor";
export { TiledColorInput } from "./ValueInput";

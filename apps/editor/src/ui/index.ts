import "./controls.css";
import "./overlays.css";

export { Panel } from "react-resizable-panels";
export * from "./Button";
export * from "./ErrorBoundary";
export * from "./files";
export * from "./inputs";
export * from "./keys";
export * from "./layout";
export * from "./Menu";
export * from "./Modal";
export * from "./object-url";
export * from "./Picker";
export * from "./remembered";
export * from "./toasts";

export { CommandButton, commandEntries } from "./CommandButton";
export { runCommand, useCommands, type Command, type CommandTarget } from "./commands";
export { iconOf, iconOfKind, titleOf } from "./files";
export { useListing } from "./listing";
export { hidePanel, isPanelShown, showPanel, togglePanel } from "./panels";
export { FILE_DRAG_TYPE } from "./ProjectTree";
export type { DockPanel, Feature, FileEditor, Page } from "./registry";
export { recall, remember } from "./remember";
export { useTheme } from "./theme";

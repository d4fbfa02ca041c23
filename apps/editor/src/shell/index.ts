export { CommandButton, commandEntries } from "./CommandButton";
export { runCommand, useCommands, type Command, type CommandTarget } from "./commands";
export { editCommand } from "./edit-commands";
export { iconOf, iconOfKind, titleOf } from "./files";
export { isPanelShown, showPanel, togglePanel } from "./panels";
export { FILE_DRAG_TYPE } from "./ProjectTree";
export type { Feature } from "./registry";
export { recall, remember } from "../ui";
export { useTheme } from "./theme";

export { showLoading, type LoadingScreen } from "./hud";
export { actionLabels, defaultBindings, type Action, type KeyBindings } from "./input/actions";
export type { Session, SessionOptions } from "./session/session";
export { mountGame, type MountedGame, type MountOptions } from "./mount";

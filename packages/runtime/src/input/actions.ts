/** What a key, a gamepad's button or a touch means. */
export type Action =
  "up" | "down" | "left" | "right" | "confirm" | "cancel" | "bag" | "quests" | "pause" | CombatAction;

/** The actions that only a game with weapons has. */
export type CombatAction = "attack" | "reload" | "swap";
export const isCombatAction = (action: Action): action is CombatAction =>
  action === "attack" || action === "reload" || action === "swap";

/** The physical keys of each action, as `KeyboardEvent.code` names them. */
export type KeyBindings = Readonly<Record<Action, readonly string[]>>;

export const defaultBindings: KeyBindings = {
  up: ["ArrowUp", "KeyW"],
  down: ["ArrowDown", "KeyS"],
  left: ["ArrowLeft", "KeyA"],
  right: ["ArrowRight", "KeyD"],
  confirm: ["KeyE", "Space", "Enter"],
  cancel: ["Escape", "KeyX"],
  bag: ["KeyI"],
  quests: ["KeyQ", "KeyJ"],
  pause: ["KeyP"],
  attack: ["KeyF"],
  reload: ["KeyR"],
  swap: ["KeyC"],
};

export interface ActionPress {
  readonly action: Action;
  readonly device: "keyboard" | "gamepad" | "touch";
  /** The key has been held since an earlier press. */
  readonly repeat: boolean;
}

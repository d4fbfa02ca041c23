import type { TiledMap } from "@questloom/tiled";
import { workspace } from "../../store";
import type { CanvasInput, CanvasPointer } from "../viewport/hands";
import type { MapEditor } from "./map-editor";
import type { ToolState } from "./tool";

type PointerEventName = "down" | "rightDown" | "move" | "up" | "doubleClick";

/** Runs the tool in hand: takes a canvas's input, and keeps the state that it leads to. */
export class ToolMachine implements CanvasInput {
  /** Where the pointer is, while it is over the map. */
  pointer: CanvasPointer | undefined;
  #state: ToolState | undefined;
  #handling = false;
  #seen: TiledMap | undefined;

  constructor(private readonly editor: MapEditor) {}

  get state(): ToolState {
    return (this.#state ??= this.#idle());
  }

  down(pointer: CanvasPointer, button: "left" | "right"): void {
    this.#send("move", pointer);
    this.#send(button === "left" ? "down" : "rightDown", pointer);
  }

  move(pointer: CanvasPointer): void {
    this.#send("move", pointer);
  }

  up(pointer: CanvasPointer): void {
    this.#send("up", pointer);
  }

  doubleClick(pointer: CanvasPointer): void {
    this.#send("doubleClick", pointer);
  }

  leave(): void {
    this.pointer = undefined;
    this.refresh();
  }

  /** Returns whether the tool used the key. */
  key(key: string): boolean {
    if (key !== "Escape" || !this.state.busy) return this.#step((state) => state.key?.(key, this.editor));
    this.cancel();
    return true;
  }

  /** Ends any gesture, leaving the map as it was before. */
  cancel(): void {
    const state = this.#state;
    this.#state = undefined;
    if (state?.busy) state.cancel?.(this.editor);
    this.editor.viewport.redraw();
  }

  /** Something that the tool depends on has changed. A preview of a map that is no longer current must go. */
  refresh(): void {
    if (this.#handling) return;
    const outdated = this.#state?.preview && this.#seen !== this.editor.map;
    if (!this.#state?.busy || outdated) this.cancel();
    else this.editor.viewport.redraw();
  }

  #idle(): ToolState {
    const { editor, pointer } = this;
    const idle = editor.tool?.idle(editor) ?? {};
    const hovering = pointer && idle.move?.(editor.pointerAt(pointer), editor);
    this.#seen = editor.map;
    return typeof hovering === "object" ? hovering : idle;
  }

  #send(name: PointerEventName, pointer: CanvasPointer): void {
    this.pointer = pointer;
    this.#step((state) => state[name]?.(this.editor.pointerAt(pointer), this.editor));
    // A stroke makes no edit until it ends, and would pass for the pause in which a large map is saved.
    if (this.#state?.busy) workspace().postponeSave(this.editor.path);
  }

  #step(handle: (state: ToolState) => ToolState | "idle" | undefined): boolean {
    // If the handler throws, the tool starts afresh rather than stay half way through a gesture.
    let next: ReturnType<typeof handle> = "idle";
    this.#handling = true;
    try {
      next = handle(this.state);
    } finally {
      this.#handling = false;
      this.#seen = this.editor.map;
      if (next) this.#state = next === "idle" ? undefined : next;
      if (next) this.editor.viewport.redraw();
    }
    return next !== undefined;
  }
}

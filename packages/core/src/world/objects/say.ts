import type { Scope, Step } from "../../game/step";
import { textId, textOf } from "../../story";
import { mapOfKey } from "../scene";

/** Shows the player a text from one of an object's fields. */
export function sayField(step: Step, key: string, field: string, text: string, scope: Scope): void {
  if (text.trim() === "") return;
  const map = mapOfKey(key);
  const id = textId("map", map, key.slice(map.length + 1), field);
  step.emit({ type: "message", text: textOf(step, text, id, scope) });
}

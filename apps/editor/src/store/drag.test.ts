import { afterEach, expect, test, vi } from "vitest";
import { openTestProject } from "../testing/editor";
import { currentContent, editFile, followPointer, undo } from ".";

afterEach(() => vi.unstubAllGlobals());

const price = () => currentContent().items.get("herb")!.price;
const setPrice = (to: number, gesture?: object) =>
  editFile<{ price: number }>("items/herb.json", "Price", (herb) => void (herb.price = to), { gesture });

/** Starts a drag that sets the price to the pointer's x, and gives a way to send it events. */
async function startDrag() {
  await openTestProject({ "items/herb.json": JSON.stringify({ formatVersion: 1, price: 1 }) });
  const window = new EventTarget();
  vi.stubGlobal("addEventListener", window.addEventListener.bind(window));
  const gesture = {};
  followPointer(gesture, { move: ({ clientX }) => setPrice(clientX, gesture) });
  const send = (type: string, details = {}) => window.dispatchEvent(Object.assign(new Event(type), details));
  send("pointermove", { clientX: 5 });
  send("pointermove", { clientX: 6 });
  expect(price()).toBe(6);
  return send;
}

test("a drag is one step, and ends with the button", async () => {
  const send = await startDrag();
  send("pointerup");
  send("pointermove", { clientX: 7 });
  expect(price()).toBe(6);
  undo();
  expect(price()).toBe(1);
});

test("Escape takes a drag back", async () => {
  const send = await startDrag();
  send("keydown", { key: "Escape" });
  send("pointermove", { clientX: 7 });
  expect(price()).toBe(1);
});

test("a drag does not write over an undo that is made while the button is down", async () => {
  const send = await startDrag();
  undo();
  send("pointermove", { clientX: 7 });
  expect(price()).toBe(1);
});

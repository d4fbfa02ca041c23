import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openTestProject } from "../testing/editor";
import {
  asOneStep,
  cancelGesture,
  createThing,
  currentContent,
  edit,
  editFile,
  editSettings,
  kindNamed,
  redo,
  slugOf,
  undo,
  useProject,
  useView,
} from ".";
import { emptyHistory, record, withoutFiles } from "./history";

const herb =
  '\uFEFF{\r\n  // grows by the well\r\n  "formatVersion": 1,\r\n  "name": "Herb", "mine": [1, 2,],\r\n}\r\n';
const item = kindNamed("item")!;
const steps = () => useProject.getState().history.done.map(({ label }) => label);
const setPrice = (price: number, options = {}) =>
  editFile<{ price: number }>("items/herb.json", "Price", (draft) => void (draft.price = price), options);

describe("editing", () => {
  test("one gesture is one step, and undoing it gives the original bytes and shows the place", async () => {
    const { saved } = await openTestProject({ "items/herb.json": herb });
    const gesture = {};
    for (const price of [1, 2, 3])
      setPrice(price, { gesture, place: { file: "items/herb.json", path: ["price"] } });
    expect(steps()).toEqual(["Price"]);
    expect(await saved("items/herb.json")).toContain('"price": 3');
    undo();
    expect(await saved("items/herb.json")).toBe(herb);
    expect(useView.getState().revealing).toEqual({ file: "items/herb.json", path: ["price"] });
    redo();
    expect(currentContent().items.get("herb")!.price).toBe(3);
  });

  test("a cancelled gesture leaves nothing to undo or redo, and an edit that changes nothing is no step", async () => {
    await openTestProject({ "items/herb.json": herb });
    const gesture = {};
    setPrice(7, { gesture });
    cancelGesture(gesture);
    setPrice(currentContent().items.get("herb")!.price);
    expect(useProject.getState().history).toEqual(emptyHistory);
    expect(currentContent().items.get("herb")!.price).not.toBe(7);
  });

  test("edits of several files can be one step", async () => {
    const { saved } = await openTestProject();
    asOneStep(() => {
      createThing(item, "Key");
      editSettings("Title", (settings) => void (settings.title = "Keys"));
    });
    expect(await saved("questloom.json")).toContain("Keys");
    undo();
    expect([await saved("items/key.json"), await saved("questloom.json")]).toEqual([undefined, undefined]);
  });

  test("any sequence of edits, undos and redos undoes to the original files", () => {
    const action = fc.oneof(
      fc.nat(50).map((price) => () => currentContent().items.has("herb") && setPrice(price)),
      fc.constantFrom("Herb", "Key").map((name) => () => createThing(item, name)),
      fc.constant(() => edit("Delete", new Map([["items/herb.json", undefined]]))),
      fc.constantFrom(undo, redo),
    );
    return fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(action, fc.boolean())), async (actions) => {
        const { saved, store, workspace } = await openTestProject({ "items/herb.json": herb });
        for (const [act, save] of actions) {
          act();
          if (save) await workspace.flush();
        }
        while (steps().length > 0) undo();
        expect(await saved("items/herb.json")).toBe(herb);
        expect((await store.list()).filter(({ path }) => path.startsWith("items/"))).toHaveLength(1);
      }),
      { numRuns: 40 },
    );
  });

  test("new things get ids that are free in any letter case, and variables ids that can be typed", async () => {
    await openTestProject({ "items/Herb.json": herb });
    expect(createThing(item, "herb").id).toBe("herb-2");
    expect(createThing(item, "Con").id).toBe("con-item");
    expect([1, 2].map(() => createThing(kindNamed("variable")!, "Met Marta").id)).toEqual([
      "met_marta",
      "met_marta_2",
    ]);
    expect(["Old Marta's key", "../a:b", "古い鍵"].map(slugOf)).toEqual(["old-martas-key", "a-b", "古い鍵"]);
  });
});

describe("history", () => {
  const step = (label: string, bytes = 0) => {
    const changes = new Map([...label].map((file) => [file, undefined]));
    return { label, before: changes, after: changes, bytes };
  };
  const labels = ({ done }: typeof emptyHistory) => done.map(({ label }) => label);

  test("a change by another program drops the steps that would overwrite it, and those under them", () => {
    const history = ["b", "c", "ab", "b"].map((label) => step(label)).reduce(record, emptyHistory);
    expect(labels(withoutFiles(history, ["a"]))).toEqual(["c", "b"]);
  });

  test("the oldest steps go when memory is short, but never the newest", () => {
    const history = [step("a"), step("b", 3e8), step("c", 3e8)].reduce(record, emptyHistory);
    expect(labels(history)).toEqual(["c"]);
    expect(labels(record(history, step("d", 9e9)))).toEqual(["d"]);
  });
});

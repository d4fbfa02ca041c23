import { writeSave } from "@questloom/core";
import { testGame } from "@questloom/core/testing";
import { afterEach, expect, it, vi } from "vitest";
import { Saves } from "./saves";
import { browserShelf, memoryShelf } from "./shelf";

const { content, state } = testGame();
const withGold = (gold: number) => ({ ...state, gold });

function setUp() {
  const shelf = memoryShelf();
  const saves = new Saves(shelf, () => content);
  const golds = (name: string) =>
    saves.profile(name).slots.map(({ save, fault }) => [save?.state.gold, fault]);
  return { shelf, saves, golds };
}

afterEach(() => vi.unstubAllGlobals());

it("lists profiles and their saves, the newest first, whatever their names", () => {
  const { saves, golds } = setUp();
  saves.write("a/b\nc", "manual", withGold(1), 10);
  saves.write("__proto__", "manual", withGold(2), 20);
  saves.write("a/b\nc", "auto", withGold(3), 30);
  expect(saves.profiles().map(({ name }) => name)).toEqual(["a/b\nc", "__proto__"]);
  expect(golds("a/b\nc").map(([gold]) => gold)).toEqual([3, 1]);
  saves.delete("a/b\nc");
  expect(saves.names()).toEqual(["__proto__"]);
});

it("falls back on the previous save, which a damaged one never pushes out", () => {
  const { shelf, saves, golds } = setUp();
  const damage = (copy: string) => shelf.set(`${copy}/manual/Ann`, "garbled");
  [1, 2].forEach((gold) => saves.write("Ann", "manual", withGold(gold)));
  damage("latest");
  expect(golds("Ann")).toEqual([[1, "damaged"]]);
  saves.write("Ann", "manual", withGold(3));
  expect(golds("Ann")).toEqual([[3, undefined]]);
  damage("latest");
  expect(golds("Ann")).toEqual([[1, "damaged"]]);
  damage("previous");
  expect(golds("Ann")).toEqual([[undefined, "damaged"]]);
});

it("never writes over a save that a newer release made", () => {
  const { shelf, saves, golds } = setUp();
  const newer = '{"format":"questloom-save","formatVersion":99}';
  shelf.set("latest/auto/Ann", newer);
  expect(saves.write("Ann", "auto", withGold(1))).toBe(false);
  expect([shelf.get("latest/auto/Ann"), golds("Ann")]).toEqual([newer, [[undefined, "tooNew"]]]);
});

it("keeps what it has when the storage is full", () => {
  const { shelf, saves, golds } = setUp();
  saves.write("Ann", "manual", withGold(1));
  vi.spyOn(shelf, "set").mockImplementation(() => {
    throw new Error("Quota exceeded");
  });
  expect(saves.write("Ann", "manual", withGold(2))).toBe(false);
  expect(golds("Ann")).toEqual([[1, undefined]]);
});

it.each(["utf8", "utf16le"] as const)(
  "imports a file in %s beside the profile of the same name",
  async (encoding) => {
    const { saves, golds } = setUp();
    saves.write("Åsa", "manual", withGold(1));
    const text = writeSave(content, { profile: "Åsa", savedAt: 5, state: withGold(2) });
    expect(await saves.import(new Blob([Buffer.from(`\ufeff${text}`, encoding)]))).toEqual({ name: "Åsa 2" });
    expect([golds("Åsa"), golds("Åsa 2")]).toEqual([[[1, undefined]], [[2, undefined]]]);
  },
);

it("stores nothing of a file that is no save", async () => {
  const { saves } = setUp();
  expect(await saves.import(new Blob([new Uint8Array([0x89, 0x50, 0, 0xff])]))).toEqual({
    fault: "notASave",
  });
  expect(saves.names()).toEqual([]);
});

it("calls a save with a stray byte damaged", async () => {
  const bytes = Buffer.from(writeSave(content, { profile: "Åsa", savedAt: 5, state }), "latin1");
  expect(await setUp().saves.import(new Blob([bytes]))).toEqual({ fault: "damaged" });
});

it("keeps games apart, even when one's name starts as another's does", () => {
  const stored: Record<string, string> = {};
  Object.defineProperty(stored, "setItem", { value: (key: string, text: string) => (stored[key] = text) });
  vi.stubGlobal("localStorage", stored);
  browserShelf("/", "Quest/2").set("options", "{}");
  expect([browserShelf("/", "Quest").keys(), browserShelf("/", "Quest/2").keys()]).toEqual([[], ["options"]]);
});

it("has no saves, and says that saving failed, where there is no storage", () => {
  const saves = new Saves(browserShelf("/", "Quest"), () => content);
  expect([saves.names(), saves.write("Ann", "auto", state)]).toEqual([[], false]);
});

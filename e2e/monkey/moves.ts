import type { Click, Hands } from "./hands";
import type { Target } from "./sight";

/** Does one thing with the real mouse or keys, and says what. It gives nothing if there was nothing to do it to. */
export type Move = (hands: Hands) => Promise<string | undefined>;

const roles = (...names: string[]) => names.map((name) => `[role=${name}]`).join();
const ENTRIES = roles("menuitem", "menuitemcheckbox", "menuitemradio", "option");
const BUTTONS = `button, summary, [type=checkbox], [type=radio], ${ENTRIES}, ${roles("button", "tab", "treeitem", "row", "gridcell")}`;
const FIELDS =
  "textarea, [contenteditable=true], input:not([type=checkbox], [type=radio], [type=range], [type=color], [type=file])";
export const SURFACES = `${roles("application")}, .react-flow, .lanes, canvas`;
const MOVABLES = `${roles("slider")}, [type=range], [draggable=true], [data-port], .react-flow__node, .step, .grip`;

const NUMBERS = ["0", "1", "2", "3", "7", "24", "100", "-1", "0.5", "1,5", "99999", "1e21", "-0", "NaN", ""];
const TEXTS = [
  ...[
    "",
    " ",
    "a",
    "e",
    "Old Marta",
    "wren",
    "start",
    "12",
    "Ünïcödé 村 🐔",
    "مرحبا",
    "e\u0301\u200b",
    "long ".repeat(60),
  ],
  ...[
    "__proto__",
    "constructor",
    "toString",
    "con",
    "../up",
    "a/b\\c:d",
    ".",
    "<b>&amp;</b>",
    `"it's"`,
    "=1+1",
  ],
  ...["{gold}", "{", "$& (.*[", "#ff00ff", "two\nlines", 'has("bun") and gold >= 10', "not (", "1 / 0"],
];
const KEYS = [
  ...["Delete", "Delete", "Backspace", "Enter", "Escape", "Tab", "Shift+Tab", "Space", "Home", "End", "F2"],
  ...["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "Shift+ArrowRight", "Alt+ArrowDown", "PageDown"],
  ...["a", "c", "x", "v", "v", "d", "z", "z", "y"].map((letter) => `Control+${letter}`),
  ...["x", "y", "z", "e", "w", "1", "+", "-"],
];

const place = ({ name, x, y }: Target) => `“${name}” at ${x},${y}`;

async function holding({ keyboard, dice }: Hands, action: () => Promise<void>) {
  const keys = dice.chance(0.2) ? dice.pick([["Shift"], ["Control"], ["Alt"], ["Control", "Shift"]]) : [];
  for (const key of keys) await keyboard.down(key);
  await action();
  for (const key of keys) await keyboard.up(key);
  return keys.map((key) => `${key}+`).join("");
}

export const click =
  (what: string, options: Click = {}): Move =>
  async ({ mouse, find }) => {
    const target = await find(what);
    if (target) await mouse.click(target.x, target.y, options);
    return (
      target && `${options.button ? "right-" : options.clickCount ? "double-" : ""}click ${place(target)}`
    );
  };

export const drag =
  (what: string): Move =>
  async (hands) => {
    const { page, mouse, keyboard, dice, find } = hands;
    const from = await find(what);
    if (!from) return;
    const near = (at: number, size: number) =>
      Math.min(size - 1, Math.max(0, Math.round(at + 240 * (dice.fraction() - 0.5))));
    const { width, height } = page.viewportSize()!;
    const nearby = { x: near(from.x, width), y: near(from.y, height) };
    const to = (dice.chance(0.3) && (await find(`${SURFACES}, ${MOVABLES}`))) || nearby;
    const button = dice.weighted({ left: 12, right: 1, middle: 1 });
    const midway = dice.chance(0.1) ? dice.pick(["Escape", "Control+z", "Delete"]) : undefined;
    const keys = await holding(hands, async () => {
      await mouse.move(from.x, from.y);
      await mouse.down({ button });
      await mouse.move(Math.round((from.x + to.x) / 2), Math.round((from.y + to.y) / 2));
      await mouse.move(to.x, to.y);
      if (midway) await keyboard.press(midway);
      await mouse.up({ button });
    });
    return `${keys}${button}-drag ${place(from)} to ${to.x},${to.y}${midway ? `, with ${midway} midway` : ""}`;
  };

const poke: Move = async (hands) => {
  const target = await hands.find(`${SURFACES}, ${MOVABLES}`);
  if (!target) return;
  return `${await holding(hands, () => hands.mouse.click(target.x, target.y))}click ${place(target)}`;
};

const type: Move = async ({ page, mouse, keyboard, dice, find, rest }) => {
  const target = await find(FIELDS);
  if (!target) return;
  await mouse.click(target.x, target.y);
  await rest();
  const isNumber = await page.evaluate(() => document.activeElement?.matches("[inputmode=decimal]"));
  const text = dice.pick(isNumber ? NUMBERS : TEXTS);
  if (isNumber || dice.chance(0.7)) await keyboard.press("Control+a");
  await (text ? keyboard.insertText(text) : keyboard.press("Backspace"));
  const ending = dice.pick(["Enter", "Tab", undefined]);
  if (ending) await keyboard.press(ending);
  return `type ${JSON.stringify(text.slice(0, 40))} in ${place(target)}${ending ? `, then ${ending}` : ""}`;
};

/** By keys, since the list that a click opens is the browser's and not the page's. */
const choose: Move = async ({ page, keyboard, dice, find }) => {
  const target = await find("select");
  if (!target) return;
  await page.evaluate(({ x, y }) => document.elementFromPoint(x, y)?.closest("select")?.focus(), target);
  const key = dice.pick(["ArrowDown", "ArrowDown", "ArrowUp", "End", "Home"]);
  await keyboard.press(key);
  return `press ${key} in ${place(target)}`;
};

const wheel: Move = async ({ mouse, dice, find }) => {
  const target = await find(`${SURFACES}, .scroll`);
  if (!target) return;
  const turn = dice.pick([-120, 120, -30, 30]);
  await mouse.move(target.x, target.y);
  await mouse.wheel(0, turn);
  return `wheel ${turn} over ${place(target)}`;
};

export const press =
  (...keys: string[]): Move =>
  async ({ keyboard, dice }) => {
    const key = dice.pick(keys);
    await keyboard.press(key);
    return `press ${key}`;
  };

export const enter =
  (text: string): Move =>
  async ({ keyboard }) => {
    await keyboard.insertText(text);
    return `type ${JSON.stringify(text)}`;
  };

/** By the address, as a bookmark does. */
export const open =
  (tab: string): Move =>
  async ({ page }) => {
    await page.evaluate(
      async (hash) => {
        const changed = new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
        const before = location.href;
        location.hash = hash;
        if (location.href !== before) await changed;
      },
      `#open=${encodeURIComponent(tab).replaceAll("%2F", "/")}`,
    );
    return `open ${tab}`;
  };

export const moves = {
  click: click(BUTTONS),
  entry: click(ENTRIES),
  submit: click("[type=submit]"),
  poke,
  doubleClick: click(`${SURFACES}, ${MOVABLES}, ${roles("treeitem", "option", "row")}`, { clickCount: 2 }),
  rightClick: click(`${SURFACES}, ${MOVABLES}, ${roles("treeitem", "row")}`, { button: "right" }),
  stroke: drag(SURFACES),
  carry: drag(MOVABLES),
  resize: drag(roles("separator")),
  type,
  choose,
  wheel,
  key: press(...KEYS),
  escape: press("Escape"),
  palette: press("Control+k"),
};

type Mix = Partial<Record<keyof typeof moves, number>>;

/** How often each move is made, by what is on top. */
export const mixes: Record<"editor" | "dialog" | "menu", Mix> = {
  editor: {
    click: 14,
    type: 10,
    choose: 3,
    poke: 5,
    stroke: 5,
    carry: 5,
    doubleClick: 2,
    rightClick: 3,
    wheel: 1,
    resize: 1,
    key: 7,
    palette: 2,
  },
  dialog: { entry: 40, submit: 16, type: 12, click: 6, choose: 3, poke: 6, key: 1, escape: 2 },
  menu: { entry: 12, escape: 1 },
};

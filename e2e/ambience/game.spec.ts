import type { Page } from "@playwright/test";
import { createImageLayer } from "@questloom/tiled";
import { createCanvas } from "@napi-rs/canvas";
import { join } from "node:path";
import { thing } from "../../packages/core/src/world/testing/maps";
import { mapFiles, squares } from "../play/project";
import { expect, test } from "../support/editor";
import { gameIn } from "../support/game";
import { questloom, serveStatic, tempFolder } from "../support/server";
import { silence } from "./sounds";

const exactly = (value: number) => ({ min: value, max: value });
const floor = createImageLayer({ id: 1, image: { source: "floor.png" }, repeatX: true, repeatY: true });
const lightmap = (id: number, phase: string) =>
  createImageLayer({
    id,
    name: `MAP_LIGHTMAP_LAYER_${phase}`,
    visible: false,
    image: { source: `${phase}.png` },
  });
const music = (file: string) => [{ name: "ql.music", type: "string" as const, value: file }];
const row = ".".repeat(12);

function plain(color: string) {
  const context = createCanvas(192, 80).getContext("2d");
  context.fillStyle = color;
  context.fillRect(0, 0, 192, 80);
  return context.canvas.toBuffer("image/png");
}

const maps = {
  town: {
    rows: [row, row, "@.a.b.>.....", row, row],
    legend: {
      a: thing("trigger", {
        effects: [
          { kind: "setClock", hour: 19.5 },
          { kind: "playSound", sound: "bell.wav" },
        ],
      }),
      b: thing("trigger", {
        effects: [
          { kind: "setClock", hour: 23 },
          { kind: "playSound", sound: "noise.ogg" },
        ],
      }),
      ">": thing("portal", { map: "field" }),
    },
    layers: [floor, lightmap(2, "AFTERNOON"), lightmap(3, "NIGHT")],
    properties: music("town.wav"),
  },
  field: {
    rows: ["........L...", row, "@.f.!.......", row, ".e.d........"],
    legend: {
      L: thing("light", { radius: 24, color: "#ff0000", glow: 0 }),
      e: thing("emitter", { emitter: "few" }),
      d: thing("emitter", { emitter: "dense" }),
      f: thing("trigger", { effects: [{ kind: "fireParticles", emitter: "flash" }] }),
      "!": thing("trigger", { effects: [{ kind: "startBattle", monsters: ["rat"] }] }),
    },
    layers: [floor],
    properties: music("field.wav"),
  },
};

const glowing = (color: string, values: object) => ({
  layers: [
    {
      ...{ shape: "square", glows: true, speed: exactly(0), size: exactly(6), life: exactly(1) },
      ...{ alphaCurve: [], colorCurve: [{ at: 0, color }], ...values },
    },
  ],
});

let site: Awaited<ReturnType<typeof serveStatic>>;
let problems: unknown;

test.beforeAll(async () => {
  const project = tempFolder({
    ...(await mapFiles(maps)),
    "floor.png": squares("#808080"),
    "AFTERNOON.png": plain("#ff800080"),
    "NIGHT.png": plain("#4040ff"),
    "emitters/few.json": glowing("#00ff00", { rate: 4 }),
    "emitters/dense.json": glowing("#0000ff", { rate: 100 }),
    "emitters/flash.json": glowing("#ffffff", { rate: 0, burst: 1, size: exactly(40), life: exactly(20) }),
    "monsters/rat.json": { name: "Rat", stats: { maxHp: 999 } },
    ...{ "title.wav": silence(1), "town.wav": silence(2), "field.wav": silence(3), "battle.wav": silence(4) },
    ...{ "bell.wav": silence(5), "hit.wav": silence(6), "noise.ogg": "This is no sound. ".repeat(9) },
    "questloom.json": {
      start: { map: "town.tmx" },
      view: { shape: "fixed" },
      clock: {
        speed: 0,
        phases: [
          { name: "day", from: 6 },
          { name: "night", from: 20 },
        ],
      },
      light: { fadeMinutes: 60, colors: [{ hour: 0, color: "#404040" }] },
      music: { title: "title.wav", battle: "battle.wav", gameOver: "gone.wav" },
      sounds: { enemyHurt: "hit.wav" },
      battleParticles: { hit: "flash" },
      transitions: { maps: "circle" },
    },
  });
  problems = JSON.parse(questloom("check", project, "--json").stdout).problems;
  const dir = join(tempFolder(), "web");
  expect(questloom("export", project, "--to", "web", "--out", dir)).toMatchObject({ status: 0 });
  site = await serveStatic(dir);
});
test.afterAll(() => site.stop());

declare const seen: { sounds: number[]; curtains: string[]; shakes: number; gains: GainNode[] };

/** Notes each sound by its length, each curtain by its style, each shake, and the two volumes. */
const watch = (page: Page) =>
  page.addInitScript(() => {
    Object.assign(window, { seen: { sounds: [], curtains: [], shakes: 0, gains: [] } });
    const [{ start }, { animate }] = [AudioBufferSourceNode.prototype, Element.prototype];
    AudioBufferSourceNode.prototype.start = function () {
      seen.sounds.push(Math.round(this.buffer!.duration));
      start.call(this);
    };
    const { createGain } = AudioContext.prototype;
    AudioContext.prototype.createGain = function () {
      return seen.gains[seen.gains.push(createGain.call(this)) - 1];
    };
    Element.prototype.animate = function (this: HTMLElement, ...options) {
      if (this.dataset.style) seen.curtains.push(this.dataset.style);
      else seen.shakes++;
      return animate.apply(this, options);
    };
    // Playwright's own scripts count as the player's first input.
    let hasBeenActive = false;
    addEventListener("pointerdown", () => (hasBeenActive = true), true);
    Object.defineProperty(navigator, "userActivation", { get: () => ({ hasBeenActive }) });
  });

for (const [renderer, reducedMotion] of [
  ["canvas", "no-preference"],
  ["webgl", "reduce"],
] as const) {
  test(`light, particles, sound and transitions by ${renderer}, with motion set to ${reducedMotion}`, async ({
    page,
  }) => {
    expect(problems).toMatchObject([
      { severity: "warning", code: "missing-file" },
      { severity: "warning", code: "unplayable-sound" },
    ]);
    const warnings: string[] = [];
    page.on("console", (message) => warnings.push(message.text()));
    await page.setViewportSize({ width: 700, height: 500 });
    await page.emulateMedia({ reducedMotion });
    await watch(page);
    await page.goto(`${site.url}?renderer=${renderer}`);
    const game = gameIn(page);
    const heard = (seconds: number) => expect.poll(() => page.evaluate(() => seen.sounds)).toContain(seconds);
    const expectColor = (x: number, y: number, wanted: number[]) =>
      expect(async () => {
        const color = Buffer.from((await game.colorAt(x, y)).slice(1), "hex");
        expect(
          wanted.map((each, index) => (Math.abs(each - color[index]) <= 3 ? each : color[index])),
        ).toEqual(wanted);
      }).toPass({ timeout: 10_000 });

    await expect(page.getByRole("button", { name: "New game" })).toBeVisible();
    await expect(game.root).not.toHaveAttribute("data-music");
    await page.getByRole("button", { name: "New game" }).click();
    await heard(1);
    await page.getByRole("button", { name: "Start" }).click();
    await game.ready();
    await expect(game.root).toHaveAttribute("data-renderer", renderer);
    await heard(2);

    // 128 × (colour + 1 − alpha); then half of each lightmap; then the night's alone.
    await expectColor(150, 8, [192, 128, 64]);
    await game.click(40, 44);
    await expectColor(150, 8, [100, 80, 96]);
    await heard(5);
    await game.click(72, 44);
    await expectColor(150, 8, [32, 32, 128]);
    await expect.poll(() => warnings).toContain("The sound noise.ogg is missing, or cannot be played.");

    await page.keyboard.press("Escape");
    await page.getByRole("button", { name: "Options" }).click();
    await page.getByRole("radiogroup", { name: "Music" }).getByRole("radio", { name: "50%" }).click();
    await expect
      .poll(() => page.evaluate(() => seen.gains.map(({ gain }) => gain.value.toFixed(3))))
      .toEqual(["0.175", "1.000"]);
    await page.keyboard.press("Escape");
    await page.keyboard.press("Escape");
    await game.ready();

    await game.click(104, 44);
    await game.ready("field.tmx");
    await heard(3);
    await expectColor(184, 72, [32, 32, 32]);
    await expectColor(136, 8, [128, 32, 32]);
    await expectColor(24, 72, [32, 255, 32]);
    await expectColor(56, 72, [32, 32, 255]);
    await game.click(40, 44);
    await expectColor(56, 24, [255, 255, 255]);

    await game.walkUntilStopped("right");
    await heard(4);
    await page.getByRole("button", { name: "Attack" }).click();
    await heard(6);
    await expect(page.locator(".ql-particles")).toBeVisible();
    await expect(page.locator(".fighter .floater")).toBeAttached();
    const { curtains, shakes } = await page.evaluate(() => seen);
    expect([...new Set(curtains)]).toEqual(
      reducedMotion === "reduce" ? ["fade"] : ["circle", "fade", "wipe"],
    );
    expect(shakes > 0).toBe(reducedMotion !== "reduce");
  });
}

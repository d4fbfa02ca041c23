import type { Locator } from "@playwright/test";
import { expect, test } from "../support/editor";
import { driveMap } from "../support/map";
import { silence } from "./sounds";

const PARTICLES = ["Dust", "- Delay -", "- Duration -", "lowMin: 9", "- Count -", "max: 50"]
  .concat("- Emission -", "highMin: 7", "highMax: 7", "- Life -", "highMin: 900", "highMax: 900")
  .join("\r\n");

/** How many of a preview's pixels are brighter than its ground. */
const brightPixels = (canvas: Locator) =>
  canvas.evaluate((element: HTMLCanvasElement) => {
    const { data } = element.getContext("2d")!.getImageData(0, 0, element.width, element.height);
    return data.filter((value, at) => at % 4 === 0 && value > 80).length;
  });

test("an emitter is made, shaped and placed, a map is lit by the hour, and a sound is heard", async ({
  page,
  openEditor,
}) => {
  const editor = await openEditor("blank", { "audio/song.wav": silence(60) });

  await editor.run("New particle emitter");
  await editor.dialog.getByRole("radio", { name: "Smoke" }).check();
  await editor.dialog.getByRole("button", { name: "Create" }).click();
  const preview = page.getByRole("img", { name: "Preview of Smoke" });
  await expect.poll(() => brightPixels(preview)).toBeGreaterThan(10);

  const opacity = page.getByRole("group", { name: "Opacity over life" });
  const box = (await opacity.boundingBox())!;
  const spot = (at: number, value: number) =>
    [box.x + at * box.width, box.y + (1 - value) * box.height] as const;
  await opacity.getByRole("slider", { name: "Point 2" }).hover();
  await page.mouse.down();
  await page.mouse.move(...spot(0.5, -0.05), { steps: 4 });
  await page.mouse.up();
  await opacity.getByRole("slider", { name: "Point 1" }).dblclick();
  await expect.poll(() => brightPixels(preview)).toBe(0);
  const curve = async () => (await editor.json("emitters/smoke.json")).layers[0].alphaCurve;
  expect(await curve()).toMatchObject([{ at: 0.5 }, { at: 1 }]);
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  expect(await curve()).toMatchObject([{ value: 0.2 }, { at: 0.15, value: 0.65 }, { at: 1 }]);
  await page.mouse.click(...spot(0.75, 0.9));
  await opacity.getByRole("slider", { name: "Point 3" }).press("ArrowLeft");
  expect((await curve())[2].at).toBeCloseTo(0.7, 1);
  await page.getByRole("button", { name: "Add layer" }).click();
  await page.getByRole("menuitem", { name: "Fire" }).click();
  await editor.inspector.getByLabel("Rate").fill("55");
  await page.keyboard.press("Enter");
  expect((await editor.json("emitters/smoke.json")).layers).toMatchObject([
    {},
    { name: "Flames", rate: 55 },
    {},
    {},
  ]);

  const chooser = page.waitForEvent("filechooser");
  await editor.run("Import libGDX particles");
  await (await chooser).setFiles({ name: "dust.p", mimeType: "text/plain", buffer: Buffer.from(PARTICLES) });
  await expect(page.getByRole("img", { name: "Preview of dust" })).toBeVisible();
  expect((await editor.json("emitters/dust.json")).layers).toMatchObject([{ name: "Dust", rate: 7 }]);

  await editor.open("maps/start.tmx");
  const map = driveMap(editor);
  await map.tool("More objects");
  await editor.pick("Kind of object", "Particle emitter");
  await editor.pick(page.getByRole("combobox", { name: /to place$/ }), "Smoke");
  await map.click([20, 8]);
  await editor.pick("Kind of object", "Light");
  await map.click([8, 8]);
  await editor.saved();
  expect(editor.read("maps/start.tmx")).toContain('name="ql.emitter" value="smoke"');
  await map.tool("Select objects");
  const [near, far] = [
    { x: 122, y: 140 },
    { x: 40, y: 260 },
  ];
  const [nearByDay, farByDay] = [await map.colorAt(near), await map.colorAt(far)];
  await page.getByRole("button", { name: "Preview light and particles" }).click();
  const green = async (point: typeof near) => (await map.colorAt(point))[1];
  await expect.poll(() => green(far)).toBeLessThan(farByDay[1] * 0.5);
  expect(await green(near)).toBeGreaterThan(nearByDay[1] * 0.6);
  await page.getByRole("slider", { name: "Time of day" }).fill("720");
  await expect.poll(() => map.colorAt(far)).toEqual(farByDay);

  await editor.run("Game settings");
  await page.getByRole("button", { name: "Music", exact: true }).click();
  await editor.pick("Title screen", "audio/song.wav");
  await page.getByRole("button", { name: "Listen to audio/song.wav" }).click();
  await page.getByRole("button", { name: "Stop audio/song.wav" }).click();
  await editor.pick("Maps", "audio/song.wav");
  await page.keyboard.press("F5");
  await expect(page.locator(".ql-game")).toHaveAttribute("data-music", "audio/song.wav");
});

import { defaultsOf, emitterLayerFields, type EmitterLayer } from "@questloom/core";

const plain = defaultsOf(emitterLayerFields);
const layer = (values: Partial<EmitterLayer>): EmitterLayer => ({ ...plain, ...values });
const area = (width: number, height: number, y = 0): EmitterLayer["area"] => ({
  ...plain.area,
  width,
  height,
  y,
});
const curve = (...points: [number, number][]): EmitterLayer["sizeCurve"] =>
  points.map(([at, value]) => ({ at, value }));
const colors = (...list: string[]): EmitterLayer["colorCurve"] =>
  list.map((color, index) => ({ at: Math.round((100 * index) / Math.max(1, list.length - 1)) / 100, color }));

const flames = {
  rate: 28,
  life: { min: 0.4, max: 0.8 },
  speed: { min: 8, max: 18 },
  spread: 30,
  gravity: -24,
  area: area(6, 2, 2),
  sizeCurve: curve([0, 0.7], [0.25, 1], [1, 0.2]),
};

/** What a new emitter can start as. */
export const presets: Readonly<Record<string, readonly EmitterLayer[]>> = {
  Fire: [
    // Light alone would turn yellow-green on grass, so the flames have a body under their glow.
    layer({
      ...flames,
      name: "Flames",
      size: { min: 4, max: 7 },
      alphaCurve: curve([0, 1], [0.6, 0.9], [1, 0.3]),
      colorCurve: colors("#ff9a2a", "#e8481e", "#7a1c1c"),
    }),
    layer({
      ...flames,
      name: "Glow",
      glows: true,
      size: { min: 3, max: 5 },
      alphaCurve: curve([0, 0.5], [0.3, 0.6], [1, 0.1]),
      colorCurve: colors("#ffb040", "#f0501a", "#a01e14"),
    }),
    layer({
      name: "Sparks",
      shape: "square",
      glows: true,
      rate: 4,
      life: { min: 0.7, max: 1.3 },
      speed: { min: 16, max: 28 },
      spread: 50,
      area: area(6, 2),
      size: { min: 1, max: 1 },
      alphaCurve: curve([0, 1], [0.6, 1], [1, 0]),
      colorCurve: colors("#ffe9a0", "#ff8a30"),
    }),
  ],
  Smoke: [
    layer({
      name: "Smoke",
      rate: 4,
      life: { min: 2.4, max: 3.4 },
      speed: { min: 7, max: 11 },
      spread: 20,
      wind: 3,
      area: area(2, 0),
      size: { min: 7, max: 11 },
      sizeCurve: curve([0, 0.3], [1, 1]),
      alphaCurve: curve([0, 0.2], [0.15, 0.65], [1, 0]),
      colorCurve: colors("#b8b4c4", "#eeeaf2"),
    }),
  ],
  Rain: [
    layer({
      name: "Drops",
      shape: "streak",
      aligned: true,
      rate: 50,
      life: { min: 0.25, max: 0.35 },
      speed: { min: 150, max: 190 },
      angle: 255,
      spread: 0,
      area: area(96, 96, -24),
      size: { min: 7, max: 9 },
      alphaCurve: curve([0, 0], [0.3, 0.8], [1, 0.8]),
      colorCurve: colors("#c4dcff"),
    }),
    layer({
      name: "Splashes",
      shape: "star",
      rate: 24,
      life: { min: 0.15, max: 0.25 },
      speed: { min: 0, max: 0 },
      area: area(96, 96),
      size: { min: 3, max: 3 },
      alphaCurve: curve([0, 0.7], [1, 0]),
      colorCurve: colors("#dcecff"),
    }),
  ],
  Sparkle: [
    layer({
      name: "Sparkles",
      shape: "star",
      glows: true,
      rate: 14,
      duration: 0.6,
      life: { min: 0.5, max: 0.9 },
      speed: { min: 0, max: 6 },
      spread: 360,
      rise: 10,
      area: { ...area(26, 22), round: true },
      size: { min: 4, max: 7 },
      sizeCurve: curve([0, 0.2], [0.4, 1], [1, 0.2]),
      alphaCurve: curve([0, 1], [0.7, 1], [1, 0]),
      colorCurve: colors("#ffffff", "#ffe27a"),
    }),
  ],
  Burst: [
    layer({
      name: "Shards",
      shape: "square",
      rate: 0,
      burst: 16,
      duration: 0.6,
      life: { min: 0.25, max: 0.5 },
      speed: { min: 40, max: 90 },
      spread: 360,
      gravity: 160,
      size: { min: 2, max: 3 },
      sizeCurve: curve([0, 1], [1, 0.4]),
      alphaCurve: curve([0, 1], [0.7, 1], [1, 0]),
      colorCurve: colors("#ffffff", "#ffc857"),
    }),
  ],
  Plain: [plain],
};

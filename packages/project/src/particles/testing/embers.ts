const value = (min: number, max: number, ...curve: number[]) =>
  [`lowMin: 0|lowMax: 0|highMin: ${min}|highMax: ${max}|relative: false`]
    .concat(
      curve.map(
        (share, index) => `scaling${index}: ${share}|timeline${index}: ${index / (curve.length - 1)}`,
      ),
    )
    .join("|");

/** A libGDX particle effect of one emitter. */
export const EMBERS = [
  "Embers|- Delay -|active: false|- Duration - |lowMin: 500|lowMax: 500|- Count - |min: 3|max: 99",
  `- Emission - |${value(20, 20)}|- Life - |${value(400, 600)}|- Spawn Shape - |shape: ellipse`,
  `- Spawn Width - |${value(8, 8)}|- Spawn Height - |${value(4, 4)}|- X Scale - |${value(10, 10, 1, 0.5)}`,
  `- Velocity - |active: true|${value(5, 15)}|- Angle - |active: true|${value(60, 120)}`,
  `- Wind - |active: false|${value(9, 9)}|- Gravity - |active: true|${value(-7, -7)}`,
  "- Tint - |colors0: 1|colors1: 0|colors2: 0.2|timeline0: 0",
  `- Transparency - |${value(1, 1, 1, 0)}|- Options - |continuous: false|additive: true`,
  "- Image Paths -|C:\\My art\\dot.png|",
]
  .join("|")
  .replaceAll("|", "\n");

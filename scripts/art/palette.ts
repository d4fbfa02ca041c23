/** Every colour of the sample's art, by the letter that stands for it in pixel rows. A dot is clear. */
export const palette: Readonly<Record<string, string>> = {
  // Ink, stone and white
  k: "#211a30",
  K: "#3b3352",
  s: "#5d5a7a",
  S: "#8a8aa3",
  l: "#b9bdcc",
  w: "#f8f3e6",
  // Greens
  f: "#1e4745",
  F: "#2f6e4d",
  g: "#4f9a51",
  G: "#6db356",
  h: "#a2d067",
  // Wood, earth and sand
  b: "#4b2d35",
  B: "#7b4b3a",
  n: "#aa7245",
  N: "#d1a269",
  y: "#ebd09a",
  // Fire
  r: "#862f45",
  R: "#c54a42",
  o: "#ea8046",
  Y: "#f7c64b",
  e: "#fff1ab",
  // Water
  u: "#2a3f78",
  U: "#3669ad",
  a: "#4a97d1",
  A: "#9bdbea",
  // Flowers and skin
  p: "#5c3880",
  P: "#9b62b5",
  i: "#ee92a3",
  c: "#f9d0aa",
  C: "#dd9b76",
  // A shadow that lets the ground show through
  _: "#211a3045",
};

const [LIT, SHADED] = ["KsSlwfFgGhBnNyRoYUaA", "kKsSlkfFgGbBnNrRouUa"];

/** The colour that a letter turns in shadow. */
export const shadowed = (letter: string): string => SHADED[LIT.indexOf(letter)] ?? letter;

/** Nine-slice frames with corners of 4 pixels, in the letters of the palette in skin.ts. */
export const frames = {
  panel: `
    ..ooooo..
    .obbbbbo.
    obbsssbbo
    obspppsbo
    obspppsbo
    obspppsbo
    odbsssbdo
    .odddddo.
    ..ooooo..`,
  button: `
    .ooooooo.
    ohhhhhhho
    olllllllo
    olllllllo
    olllllllo
    olllllllo
    olllllllo
    ossssssso
    .ooooooo.`,
  lit: `
    .aaaaaaa.
    aahhhhhaa
    allllllla
    allllllla
    allllllla
    allllllla
    allllllla
    aalllllaa
    .aaaaaaa.`,
  well: `
    .ooooooo.
    ossssssso
    ossssssso
    ossssssso
    ossssssso
    ossssssso
    ossssssso
    ossssssso
    .lllllll.`,
};

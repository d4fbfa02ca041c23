export { exportLibgdx } from "./export";
export { HINT_TOPICS, readLibgdxHints, type LibgdxHints } from "./hints";
export { importLibgdx, type LibgdxImport } from "./import";
export { NOTE_HEADINGS, type ImportQuestion } from "./read/session";
export { readLibgdxGame, type LibgdxFolder, type LibgdxGame } from "./source/game";

export { exportLibgdx, type LibgdxExport } from "./export";
export { HINT_TOPICS, readLibgdxHints, type HintTopic, type LibgdxHints } from "./hints";
export { importLibgdx, type LibgdxImport } from "./import";
export { NOTE_HEADINGS, type ImportNote, type ImportQuestion } from "./read/session";
export { readLibgdxGame, type LibgdxFolder, type LibgdxGame } from "./source/game";

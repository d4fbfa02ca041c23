import type { Editor } from "../../support/editor";

export const VIEWPORT = { width: 1440, height: 900 };

export type Chapter = readonly [map: string, dialog: string, quest: string];

/** Three files of the large game. */
export const chapter = (number: number): Chapter => [
  `maps/map${number}.tmx`,
  `dialogs/talk${number}-3.json`,
  `quests/quest${number}.json`,
];

const DRAWN: Record<string, string> = {
  maps: '[aria-label="Map"][aria-busy=false]',
  dialogs: '[aria-label="Dialog graph"] .react-flow__node',
  quests: '[aria-label="Quest graph"] .react-flow__node',
};

/** Opens a map, a dialog or a quest from the palette. The tab before it must be of another of these kinds. */
export async function openDrawn(editor: Editor, path: string) {
  await editor.open(path);
  await editor.page.locator(DRAWN[path.split("/")[0]]).first().waitFor();
}

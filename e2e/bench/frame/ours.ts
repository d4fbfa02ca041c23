import { mountGame } from "@questloom/runtime";
import { sceneContent } from "./content";
import { actorCells, type View } from "./scene";

export async function start(view: View) {
  const game = await mountGame(document.body, {
    content: sceneContent(actorCells(200), view),
    assetUrl: String,
    skipTitle: true,
    seed: 1,
  });
  game.focus();
}

import { mountGame } from "@questloom/runtime";
import { sceneContent } from "./content";

export async function start() {
  const game = await mountGame(document.body, {
    content: sceneContent(200),
    assetUrl: String,
    skipTitle: true,
    seed: 1,
  });
  game.focus();
}

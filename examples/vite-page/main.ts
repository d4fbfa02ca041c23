// First put the sample's bundle in place: questloom export <the sample> --to bundle --out public/game
import { mountGame } from "questloom/runtime";
import type { Ids } from "./public/game/ids";

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

const game = await mountGame<Ids>(byId("game"), {
  bundle: "game",
  skipTitle: true,
  // For "Send an event to the host game" with the words `tint gold`.
  effects: { tint: (color) => (document.body.style.background = color) },
});
game.on("questStarted", ({ quest }) => (byId("news").textContent = `Started ${quest}`));
byId("quest").onclick = () => {
  game.startQuest("moonleaf");
  game.focus();
};
game.focus();

import { rehearse } from "@questloom/core";
import type { Hud } from "../hud/hud";

/** Plays the title screen's cutscene in a game of its own, which is never saved, and then calls `done`. */
export function watchIntro(hud: Hud, done: () => void): void {
  const { session } = hud;
  const { content, state } = session;
  session.load(rehearse(content, content.settings.intro, 0, state.language));
  hud.show();
  const stops = [
    // There is no game yet for a menu to be about.
    session.onAction(({ action }) => action === "pause" || action === "bag" || action === "quests"),
    session.subscribe(() => {
      if (session.state.cutscene || session.state.cutsceneQueue.length > 0) return;
      for (const stop of stops) stop();
      done();
    }),
  ];
}

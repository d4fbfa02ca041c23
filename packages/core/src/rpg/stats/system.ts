import type { System } from "../../game/system";
import { warningIn } from "../problem";
import { statsEffects } from "./effects";
import { levelKind } from "./fields";
import { changeHero } from "./fighters";
import { levelTable } from "./levels";
import { statsQueries } from "./queries";

export const statsSystem: System = {
  effects: statsEffects,
  queries: statsQueries,
  holdsPlayer: (state) => state.gameOver,

  reconcile(step) {
    const { spells, statuses } = step.content;
    step.state.party.forEach((hero, index) => {
      const known = {
        spells: hero.spells.filter((spell) => spells.has(spell)),
        statuses: hero.statuses.filter(({ status }) => statuses.has(status)),
      };
      changeHero(step, known, index);
    });
  },

  *check(content) {
    const table = levelTable(content);
    for (const [index, { id, xp }] of table.entries()) {
      if (index === 0 && xp > 0) {
        const message = `The lowest level needs ${xp} XP, but the hero starts at it all the same. Add a level that needs 0 XP.`;
        yield warningIn(levelKind, id, ["xp"], "first-level-needs-xp", message);
      } else if (table[index + 1]?.xp === xp) {
        const message = `Two levels need ${xp} XP, so the hero skips this one.`;
        yield warningIn(levelKind, id, ["xp"], "level-skipped", message);
      }
    }
  },
};

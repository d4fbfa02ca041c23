import { field } from "../../content/field";
import type { Step } from "../../game/step";
import type { System } from "../../game/system";
import { defineEffect } from "../../logic/effect";
import { warningIn } from "../problem";
import { refuse } from "../refuse";
import { changeFighter, HERO } from "../stats/fighters";
import { obstacleToAction, perform } from "./actions";
import { monsterKind, spellKind, zoneKind } from "./fields";
import { changeBattle, decide, leaveBattle } from "./outcome";
import { riskBattle, startBattle } from "./start";
import { advanceBattle, beginTurn, chooseAction } from "./turns";

const startBattleEffect = defineEffect({
  kind: "startBattle",
  label: "Start a battle",
  category: "Battle",
  description: "Starts a turn-based battle. Put what should follow it under “On winning”.",
  fields: {
    monsters: field.list(field.ref("monster")),
    zone: field.ref("zone", { help: "Gives the backdrop, and picks the monsters if none are listed." }),
    canRun: field.boolean({ label: "The hero can run", default: true }),
    onWin: field.effects({ label: "On winning" }),
    onLose: field.effects({
      label: "On losing",
      help: "With none, losing is game over. With some, the hero gets up with 1 HP.",
    }),
  },
  summary: ({ monsters, zone }, nameOf) =>
    monsters.length > 0
      ? `Fight ${monsters.map((monster) => nameOf("monster", monster)).join(", ")}`
      : `Fight monsters of ${nameOf("zone", zone)}`,
  run: (step, { monsters, zone, canRun, onWin, onLose }, scope) =>
    startBattle(step, monsters, { zone, canRun, onWin, onLose, scope }),
});

function castOutsideBattle(step: Step, spell: string): void {
  const action = { kind: "spell", spell, target: 0 } as const;
  const obstacle = obstacleToAction(step, step.state.party[0], action);
  if (obstacle) refuse(step, obstacle);
  else perform(step, HERO, action);
}

function mendBattle(step: Step): void {
  const { battle } = step.state;
  if (!battle) return;
  const monsters = battle.monsters.filter(({ monster }) => step.content.monsters.has(monster));
  changeBattle(step, { monsters });
  monsters.forEach((foe, index) => {
    const statuses = foe.statuses.filter(({ status }) => step.content.statuses.has(status));
    changeFighter(step, { side: "monsters", index }, { statuses });
  });
  if (monsters.length === battle.monsters.length || battle.result) return;
  step.emit({ type: "warning", message: "A monster of this battle no longer exists, so it has left." });
  if (monsters.length === 0) decide(step, "escaped");
  else beginTurn(step, HERO);
}

export const battleSystem: System = {
  effects: [startBattleEffect],
  holdsPlayer: (state) => state.battle !== null,
  update: advanceBattle,
  reconcile: mendBattle,

  input(step, input) {
    const { battle, bag, gameOver } = step.state;
    if (input.type === "battleAction") chooseAction(step, input.action);
    else if (input.type === "leaveBattle") leaveBattle(step);
    else if (input.type === "useItem" && battle) {
      chooseAction(step, { kind: "item", item: bag[input.slot]?.item ?? "", target: 0 });
    } else if (input.type === "castSpell" && !battle && !gameOver) castOutsideBattle(step, input.spell);
  },

  react(step, event) {
    if (event.type === "walkedInZone") riskBattle(step, event.zone);
  },

  *check({ zones, monsters, spells }) {
    for (const [id, zone] of zones) {
      if (zone.monsters.length === 0) {
        yield warningIn(
          zoneKind,
          id,
          ["monsters"],
          "zone-without-monsters",
          "This zone has no monsters, so no battle starts in it.",
        );
      } else if (zone.fewest > zone.most) {
        const message = `“Fewest at once” is above “Most at once”, so every battle has ${zone.fewest} monsters.`;
        yield warningIn(zoneKind, id, ["fewest"], "zone-size-reversed", message);
      }
    }
    for (const [id, monster] of monsters) {
      for (const [index, { spell }] of monster.spells.entries()) {
        const cost = spells.get(spell)?.mpCost ?? 0;
        if (cost <= monster.stats.maxMp) continue;
        const message = `This monster has ${monster.stats.maxMp} MP, so it can never cast "${spell}", which costs ${cost}.`;
        yield warningIn(monsterKind, id, ["spells", index], "spell-too-costly", message);
      }
    }
    for (const [id, { power, status, cures }] of spells) {
      if (power.trim() === "" && !status && cures.length === 0) {
        yield warningIn(
          spellKind,
          id,
          ["power"],
          "spell-does-nothing",
          "This spell has no power, status or cure.",
        );
      }
    }
  },
};

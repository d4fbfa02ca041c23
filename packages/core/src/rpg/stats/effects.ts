import { field } from "../../content/field";
import { defineEffect } from "../../logic/effect";
import { statLabels } from "./fields";
import { changeHero, HERO, hurtFighter, restore } from "./fighters";
import { giveGold, giveXp, spellsOf } from "./progress";
import { cureStatus, giveStatus } from "./statuses";

const category = "Hero";
const amount = field.integer({ min: 0, default: 10 });
const pointLabels = { hp: "HP", mp: "MP", both: "HP and MP" };

export const statsEffects = [
  defineEffect({
    kind: "giveGold",
    label: "Give gold",
    category,
    description: "Adds to the hero's gold.",
    fields: { amount },
    summary: ({ amount }) => `Give ${amount} gold`,
    run: (step, { amount }) => giveGold(step, amount),
  }),
  defineEffect({
    kind: "takeGold",
    label: "Take gold",
    category,
    description: "Takes gold, or all there is. To ask a price, add a condition such as gold >= 10.",
    fields: { amount },
    summary: ({ amount }) => `Take ${amount} gold`,
    run: (step, { amount }) => giveGold(step, -amount),
  }),
  defineEffect({
    kind: "giveXp",
    label: "Give XP",
    category,
    description: "Adds experience, which may bring a new level.",
    fields: { amount },
    summary: ({ amount }) => `Give ${amount} XP`,
    run: (step, { amount }) => giveXp(step, amount),
  }),
  defineEffect({
    kind: "heal",
    label: "Heal",
    category,
    description: "Gives back HP or MP, up to the maximum.",
    fields: {
      points: field.choice(pointLabels, { label: "Restores" }),
      amount: field.optional(field.integer({ min: 0, default: 10, help: "Leave it out to heal fully." })),
    },
    summary: ({ points, amount }) => `Restore ${amount ?? "all"} ${pointLabels[points]}`,
    run(step, { points, amount = Infinity }) {
      if (points !== "mp") restore(step, HERO, "hp", amount);
      if (points !== "hp") restore(step, HERO, "mp", amount);
    },
  }),
  defineEffect({
    kind: "hurt",
    label: "Hurt",
    category,
    description: "Takes HP, as a trap does. At 0 HP the game is over.",
    fields: { amount },
    summary: ({ amount }) => `Take ${amount} HP`,
    run: (step, { amount }) => hurtFighter(step, HERO, amount),
  }),
  defineEffect({
    kind: "changeStat",
    label: "Change a stat",
    category,
    description: "Raises or lowers one of the hero's stats for good.",
    fields: { stat: field.choice(statLabels), amount: field.integer({ label: "By", default: 1 }) },
    summary: ({ stat, amount }) =>
      `${amount < 0 ? "Lower" : "Raise"} ${statLabels[stat]} by ${Math.abs(amount)}`,
    run(step, { stat, amount }) {
      const { bonus } = step.state.party[0];
      changeHero(step, { bonus: { ...bonus, [stat]: bonus[stat] + amount } });
    },
  }),
  defineEffect({
    kind: "learnSpell",
    label: "Teach a spell",
    category,
    description: "The hero can cast it from now on.",
    fields: { spell: field.ref("spell", { writes: true }) },
    summary: ({ spell }, nameOf) => `Teach ${nameOf("spell", spell)}`,
    run(step, { spell }) {
      const [hero] = step.state.party;
      if (!step.content.spells.has(spell) || spellsOf(step.content, hero).includes(spell)) return;
      changeHero(step, { spells: [...hero.spells, spell] });
      step.emit({ type: "spellLearned", spell });
    },
  }),
  defineEffect({
    kind: "giveStatus",
    label: "Give a status",
    category,
    description: "Gives the hero a status. Outside battle, it waits for the next one.",
    fields: { status: field.ref("status", { writes: true }) },
    summary: ({ status }, nameOf) => `Give the status ${nameOf("status", status)}`,
    run: (step, { status }) => giveStatus(step, HERO, status),
  }),
  defineEffect({
    kind: "cureStatus",
    label: "Cure a status",
    category,
    description: "Takes a status off the hero.",
    fields: { status: field.ref("status") },
    summary: ({ status }, nameOf) => `Cure ${nameOf("status", status)}`,
    run: (step, { status }) => cureStatus(step, HERO, status),
  }),
];

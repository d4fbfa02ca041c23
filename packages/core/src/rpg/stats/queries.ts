import { field } from "../../content/field";
import type { Game } from "../../game/step";
import { defineQuery, type QueryDefinition } from "../../logic/query";
import { statLabels } from "./fields";
import { statsOf } from "./fighters";
import { levelAt } from "./levels";
import { spellsOf } from "./progress";

const category = "Hero";

const numberQuery = (
  name: string,
  label: string,
  description: string,
  ask: (game: Game) => number,
): QueryDefinition =>
  defineQuery({
    name,
    label,
    category,
    description,
    fields: {},
    returns: "number",
    summary: () => label,
    ask,
  });

export const statsQueries = [
  numberQuery("gold", "Gold", "How much gold the hero has.", ({ state }) => state.gold),
  numberQuery("level", "Level", "The hero's level, from 1.", ({ content, state }) =>
    levelAt(content, state.party[0].xp),
  ),
  numberQuery("xp", "XP", "All the experience that the hero has gained.", ({ state }) => state.party[0].xp),
  numberQuery("hp", "HP", "The health that the hero has left.", ({ state }) => state.party[0].hp),
  numberQuery("mp", "MP", "The magic points that the hero has left.", ({ state }) => state.party[0].mp),
  defineQuery({
    name: "stat",
    label: "Stat",
    category,
    description: "One of the hero's stats, with equipment and statuses.",
    fields: { stat: field.choice(statLabels) },
    returns: "number",
    summary: ({ stat }) => statLabels[stat],
    ask: ({ content, state }, { stat }) => statsOf(content, state.party[0])[stat],
  }),
  defineQuery({
    name: "knows",
    label: "Knows a spell",
    category,
    description: "Whether the hero has learned the spell.",
    fields: { spell: field.ref("spell") },
    returns: "boolean",
    summary: ({ spell }, nameOf) => `knows ${nameOf("spell", spell)}`,
    ask: ({ content, state }, { spell }) => spellsOf(content, state.party[0]).includes(spell),
  }),
  defineQuery({
    name: "hasStatus",
    label: "Has a status",
    category,
    description: "Whether the hero has the status now.",
    fields: { status: field.ref("status") },
    returns: "boolean",
    summary: ({ status }, nameOf) => `has the status ${nameOf("status", status)}`,
    ask: ({ state }, { status }) => state.party[0].statuses.some((each) => each.status === status),
  }),
];

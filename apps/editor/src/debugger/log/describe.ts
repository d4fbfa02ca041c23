import { labelOf, nameOf, targetAt, type Content, type GameEvent, type Place } from "@questloom/core";
import { contentPath } from "@questloom/project";

/** From the least to the most pressing. */
export const LEVELS = ["detail", "info", "warning"] as const;
export type Level = (typeof LEVELS)[number];

export interface Description {
  readonly level: Level;
  readonly text: string;
  readonly place?: Place;
}

/** What a player would notice. Any other event is a detail, also one that a later system adds. */
const NOTABLE = new Set<GameEvent["type"]>([
  "variableChanged",
  "dialogStarted",
  "lineShown",
  "choiceMade",
  "questStarted",
  "questCompleted",
  "questFailed",
  "taskStarted",
  "taskCompleted",
  "taskFailed",
  "hostEvent",
  "gameEnded",
  "mapEntered",
  "actorDefeated",
  "message",
  "itemGained",
  "itemLost",
  "itemUsed",
  "goldChanged",
  "xpGained",
  "levelReached",
  "spellLearned",
  "refused",
  "shopOpened",
  "bought",
  "sold",
  "battleStarted",
  "battleEnded",
  "gameOver",
]);

/** Events name content under the name of its kind. The first of these that one has is what it links to. */
const LINKED = [
  "dialog",
  "quest",
  "variable",
  "item",
  "shop",
  "spell",
  "status",
  "monster",
  "actor",
  "emitter",
  "cutscene",
];

type Values = Readonly<Record<string, unknown>>;

function placeOf(content: Content, values: Values): Place | undefined {
  const { node, task, object, map } = values as Partial<Record<string, string>>;
  const kind = LINKED.find((each) => typeof values[each] === "string");
  if (kind) return { file: contentPath(kind, String(values[kind])), part: node ?? task };
  if (object) return { file: object.replace(/#\d+$/, ""), part: object.replace(/^.*#/s, "") };
  return map && content.maps.has(map) ? { file: map } : undefined;
}

/** Content is quoted by its id in warnings: The dialog “smith” …. */
function placeInWarning(content: Content, message: string): Place | undefined {
  const [, kind = "", id] = /\b(dialog|quest|variable|item|shop) [“"]([^”"]+)/.exec(message) ?? [];
  const place = placeOf(content, { [kind]: id, map: /^\S+/.exec(message)?.[0] });
  return place && targetAt(content, place) && place;
}

const signed = (amount: number): string => (amount > 0 ? `+${amount}` : `${amount}`);

function wordsOf(content: Content, event: GameEvent, subject: string): string {
  switch (event.type) {
    case "warning":
      return event.message;
    case "lineShown":
      return [event.speaker, event.text || "(choices)"].filter(Boolean).join(": ");
    case "choiceMade": {
      const node = content.dialogs.get(event.dialog)?.nodes.find(({ id }) => id === event.node);
      const choice = node?.kind === "line" && node.choices.find(({ id }) => id === event.choice);
      return choice ? `Chose “${choice.text}”` : `Way taken: ${subject}`;
    }
    case "variableChanged":
      return `${event.variable} = ${JSON.stringify(event.value)}`;
    case "goldChanged":
      return `Gold ${signed(event.amount)}`;
    case "xpGained":
      return `XP ${signed(event.amount)}`;
    case "battleStarted":
      return `Battle started: ${event.monsters.map((id) => nameOf(content)("monster", id)).join(", ")}`;
    default: {
      const { count, amount, damage, level, area, outcome, reason, phase, text, sound, music } =
        event as Values;
      const what = [
        count === undefined ? subject : `${String(count)} × ${subject}`,
        amount,
        damage,
        level,
        area,
      ];
      const details = [...what, outcome, reason && labelOf(String(reason)), phase, text, sound, music];
      return [labelOf(event.type), details.filter(Boolean).join(", ")].filter(Boolean).join(": ");
    }
  }
}

/** An event in words, with the content that it is about. Undefined for one that comes on every tick of a walk. */
export function describeEvent(content: Content, event: GameEvent): Description | undefined {
  if (event.type === "walkedInZone") return undefined;
  const isWarning = event.type === "warning";
  const place = isWarning ? placeInWarning(content, event.message) : placeOf(content, event as Values);
  const subject = (place && targetAt(content, place)?.label) ?? "";
  const level = isWarning ? "warning" : NOTABLE.has(event.type) ? "info" : "detail";
  return { level, text: wordsOf(content, event, subject), place };
}

import { findDialogNode, type Content } from "@questloom/core";
import type { Unit } from "../analysis/unit";
import { cached } from "../collections";
import { unitsOf, type Answer, type Move } from "../model/move";
import type { Remark } from "./report";
import { capitalised, itemName, mapName, monsterName, questName, thingAt } from "./words";

const USES: Readonly<Record<string, string>> = {
  item: "pick up",
  chest: "open",
  door: "open",
  sign: "read",
  switch: "flip",
};

function actText(content: Content, { act, outcome }: Move, unit: Unit): string {
  const { kind, thing, subject } = unit;
  const item = itemName(content, subject);
  if (!thing) {
    const hour = Math.floor((outcome.state.clock / 3600) % 24);
    const texts = {
      discard: `throw away ${item}`,
      equip: `${act.detail ? "take off" : "equip"} ${item}`,
      wait: `wait until ${hour}:00`,
    };
    return kind in texts ? texts[kind as keyof typeof texts] : `use ${item}`;
  }
  const { object } = thing;
  const actor = object.role === "actor" ? content.actors.get(object.fields.actor) : undefined;
  const use = actor ? (actor.pickup ? "pick up" : "talk to") : (USES[object.role] ?? "use");
  const verbs: Partial<Record<Unit["kind"], string>> = {
    defeat: object.role === "breakable" ? "break" : object.role === "spawner" ? "defeat one from" : "defeat",
    catch: "meet",
    portal: "take",
    enter: object.role === "item" ? "pick up" : "walk into",
    fight: "walk about in",
    guard: "stand guard over",
  };
  return `${verbs[kind] ?? use} ${thingAt(content, thing)}`;
}

function answerText(content: Content, answer: Answer): string | undefined {
  if (answer.kind === "battle") {
    const verb = { won: "beat", escaped: "run from", lost: "lose to" }[answer.outcome];
    return `${verb} ${answer.monsters.map((monster) => monsterName(content, monster)).join(" and ")}`;
  }
  if (answer.kind === "trade")
    return "item" in answer.input
      ? `${answer.input.type} ${itemName(content, answer.input.item)}`
      : undefined;
  if (answer.kind === "chance") return "let chance fall that way";
  const node = findDialogNode(content.dialogs.get(answer.dialog), answer.node);
  if (node?.kind !== "line") return undefined;
  return answer.kind === "leave"
    ? `walk away at “${node.text}”`
    : `choose “${node.choices.find(({ id }) => id === answer.choice)?.text}”`;
}

function stepOf(content: Content, move: Move): Remark | undefined {
  const { act, outcome } = move;
  const [unit] = unitsOf(act);
  const answers = outcome.answers.flatMap((answer) => answerText(content, answer) ?? []);
  const map = content.maps.get(outcome.state.world.map);
  const walk = act.cell && map && `walk on in ${mapName(map)}`;
  const start = unit ? actText(content, move, unit) : (walk ?? (answers.length > 0 && "as the game begins"));
  if (!start) return undefined;
  const results = [
    ...outcome.completed.map((id) => ` This completes ${questName(content, id)}.`),
    outcome.end === "ending"
      ? " The game ends."
      : outcome.end === "stuck"
        ? " The dialog now has no way out."
        : "",
  ];
  const spoken = outcome.answers.findLast((answer) => answer.kind === "choice" || answer.kind === "leave");
  return {
    text: `${capitalised([start, ...answers].join(", "))}.${results.join("")}`.replace(/([.!?…]”)\./g, "$1"),
    place:
      spoken && "node" in spoken ? { file: `dialogs/${spoken.dialog}.json`, part: spoken.node } : unit?.place,
  };
}

/** Plans that begin alike share their moves. */
const known = new WeakMap<Move, Remark | undefined>();
const TRAINING: Remark = { text: "Grow stronger: collect, win battles, shop and rest." };

/** A plan in words. `trained` are the moves before which the hero had to grow stronger. */
export const stepsOf = (content: Content, plan: readonly Move[], trained: ReadonlySet<number>): Remark[] =>
  plan.flatMap((move, index) =>
    [trained.has(index) ? TRAINING : undefined, cached(known, move, () => stepOf(content, move))].filter(
      (step) => step !== undefined,
    ),
  );

import { field, type Fields, type ValueOf, type Values } from "../../content/field";
import { formerIdsField } from "../../content/former-ids";
import { defineKind } from "../../content/kind";
import { canvasFields, idField } from "../graph";

const before = {
  id: idField,
  text: field.text({ label: "What to do", shown: true, help: "As the quest log lists it." }),
};
const after = {
  /** The edges: the ids of the tasks that it waits for. */
  after: field.list(field.text(), { hidden: true }),
  needs: field.choice({ all: "All the tasks before it", any: "Any one of them" }, { label: "Starts after" }),
  optional: field.boolean({ help: "The quest can be finished without it." }),
  failWhen: field.condition({ label: "Fails when", help: "Left empty, no condition fails it." }),
  journal: field.text({ shown: true, multiline: true, help: "Added to the journal when it is done." }),
  onStart: field.effects({ label: "When it starts" }),
  onComplete: field.effects({ label: "When it is done" }),
};

const taskKind = <F extends Fields>(label: string, description: string, fields: F) => ({
  label,
  description,
  fields: { ...before, ...fields, ...after },
});

const count = field.integer({ min: 1 });
const place = {
  map: field.ref("map"),
  area: field.ref("area", { within: "map", help: "Left empty, anywhere on the map." }),
};
const by = field.choice(
  { talking: "Talking to them", effect: "The effect “Advance a quest”" },
  { label: "Done by", help: "Talking counts when the conversation ends." },
);

/** The kinds of task, with their fields. */
export const taskKinds = {
  talk: taskKind("Talk", "Talk to someone.", { actor: field.ref("actor"), by }),
  fetch: taskKind("Fetch", "Have some of an item.", {
    item: field.ref("item"),
    count,
    handOver: field.boolean({ default: true, help: "A return task needs the items, and takes them." }),
  }),
  kill: taskKind("Kill", "Defeat monsters in battle, or an actor on the map.", {
    monster: field.ref("monster", { help: "With no monster and no actor, any monster counts." }),
    actor: field.ref("actor", { label: "Or actor" }),
    count,
  }),
  discover: taskKind("Discover", "Reach a place.", place),
  return: taskKind("Return", "Go back to the quest's giver, with what was fetched.", {
    actor: field.ref("actor", { help: "Left empty, whoever gave the quest." }),
    by,
  }),
  deliver: taskKind("Deliver", "Bring items to someone, who takes them.", {
    item: field.ref("item"),
    count,
    actor: field.ref("actor", { label: "To" }),
    by,
  }),
  escort: taskKind("Escort", "Lead someone to a place. It fails if they are defeated.", {
    actor: field.ref("actor"),
    ...place,
    follows: field.boolean({
      label: "Follows the player",
      default: true,
      help: "From the task's start to its end.",
    }),
  }),
  guard: taskKind("Guard", "Keep someone alive. It fails if they are defeated.", {
    actor: field.ref("actor"),
    seconds: field.number({
      label: "For",
      default: 30,
      min: 0,
      unit: "seconds",
      help: "Counted while the player is on their map and free to move.",
    }),
    until: field.condition({ label: "And until", help: "Left empty, the time alone decides." }),
  }),
  condition: taskKind("Condition", "Anything that a condition can ask.", {
    condition: field.condition({ label: "Done when", help: "Left empty, only an effect completes it." }),
  }),
};

const task = field.variants(taskKinds);
export type Task = ValueOf<typeof task>;
export type TaskOf<Kind extends Task["kind"]> = Extract<Task, { kind: Kind }>;

export const questKind = defineKind({
  name: "quest",
  folder: "quests",
  label: "Quest",
  plural: "Quests",
  description: "Tasks for the player, the order they come in, and the reward.",
  fields: {
    title: field.text({ shown: true }),
    description: field.text({ shown: true, multiline: true, help: "The first entry in its journal." }),
    requires: field.list(field.ref("quest"), { label: "Quests to finish first" }),
    when: field.condition({ label: "Can start only if" }),
    automatic: field.boolean({
      label: "Starts by itself",
      help: "As soon as it can, with no effect to start it.",
    }),
    repeatable: field.boolean({ help: "An effect can start it again once it is done or has failed." }),
    failWhen: field.condition({ label: "Fails when", help: "Left empty, no condition fails it." }),
    rewards: field.group({
      gold: field.integer({ min: 0 }),
      xp: field.integer({ min: 0, label: "XP" }),
      items: field.list(field.group({ item: field.ref("item", { writes: true }), count })),
    }),
    onStart: field.effects({ label: "When it starts" }),
    onComplete: field.effects({ label: "When it is done" }),
    onFail: field.effects({ label: "When it fails" }),
    formerIds: formerIdsField,
    tasks: field.list(task, { hidden: true }),
    ...canvasFields,
  },
  starter: (title) => ({ title }),
});
export type Quest = Values<typeof questKind.fields>;

/** What a task names in a field. Undefined if its kind has no such field, whatever keys its file has kept. */
export const taskTarget = (
  task: Task,
  key: "item" | "monster" | "actor" | "map" | "area",
): string | undefined =>
  key in taskKinds[task.kind].fields ? String((task as Readonly<Record<string, unknown>>)[key]) : undefined;

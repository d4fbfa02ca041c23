import {
  defaultsOf,
  dialogKind,
  dialogNodeKinds,
  nameOf,
  questKind,
  type Actor,
  type DialogChoice,
  type DialogNodeOf,
  type FieldOf,
  type NameOf,
  type Task,
} from "@questloom/core";
import { contentPath, type Doc } from "@questloom/project";
import { currentContent, edit, edited, newId, newThing } from "../store";
import { newTask } from "./edits";
import { describeTarget } from "./targets";

export interface QuestPlan {
  readonly title: string;
  /** An actor's id, or "". */
  readonly giver: string;
  readonly task: Task;
  readonly gold: number;
  /** Whether to write the giver's dialogs. */
  readonly dialogs: boolean;
}

const verbs: Readonly<Record<Task["kind"], string>> = {
  talk: "Talk",
  fetch: "Find",
  kill: "Defeat",
  discover: "Go to",
  return: "Return",
  deliver: "Bring",
  escort: "Lead",
  guard: "Guard",
  condition: "",
};

function worded(task: Task, names: NameOf): Task {
  const target = task.kind === "condition" ? undefined : describeTarget(task, names);
  return target
    ? { ...task, text: `${verbs[task.kind]} ${target.replace(/^To /, "to ").replace(/^1 × /, "")}` }
    : task;
}

const lineFields = dialogNodeKinds.line.fields;
const choiceFields = ((lineFields.choices as FieldOf<"list">).of as FieldOf<"group">).fields;

const line = (text: string, more?: Partial<DialogNodeOf<"line">>): DialogNodeOf<"line"> => ({
  kind: "line",
  ...defaultsOf(lineFields),
  id: newId(),
  text,
  ...more,
});
const choice = (text: string, more: Partial<DialogChoice>): DialogChoice => ({
  ...(defaultsOf(choiceFields) as DialogChoice),
  id: newId(),
  text,
  ...more,
});

/** The giver's dialogs in the order that they are tried, each with the query that says when it is due. */
function giverDialogs(
  quest: string,
  wanted: string,
): { name: string; query: string; nodes: DialogNodeOf<"line">[] }[] {
  const [agreed, refused] = [
    line("Thank you. Come back to me when it is done."),
    line("Come back if you change your mind."),
  ];
  const offer = line(`I need your help. ${wanted}`.trim(), {
    choices: [
      choice("I will do it.", { effects: [{ kind: "startQuest", quest }], next: agreed.id }),
      choice("Not now.", { next: refused.id }),
    ],
  });
  return [
    { name: "thanks", query: "questReady", nodes: [line("You did it! Thank you.")] },
    { name: "reminder", query: "questActive", nodes: [line(`Don't forget. ${wanted}`.trim())] },
    { name: "offer", query: "questAvailable", nodes: [offer, agreed, refused] },
  ];
}

/** Makes a quest, and its giver's dialogs if they are wanted, as one undo step. Gives the quest's path. */
export function createQuest({ title, giver, task, gold, dialogs }: QuestPlan): string {
  const content = currentContent();
  const hasGiver = content.actors.has(giver);
  const first = worded(task, nameOf(content));
  const back = { ...newTask("return", [first.id]), actor: giver } as Task;
  const tasks = hasGiver && first.kind !== "return" ? [first, worded(back, nameOf(content))] : [first];
  const layout = Object.fromEntries(tasks.map(({ id }, index) => [id, { x: index * 264, y: 0 }]));
  const quest = newThing(questKind, title, { tasks, layout, rewards: { gold, xp: 0, items: [] } });
  const changes = new Map<string, Doc>([[quest.path, quest.doc]]);

  if (hasGiver && dialogs) {
    const entries = giverDialogs(quest.id, first.text && `${first.text}.`).map(({ name, query, nodes }) => {
      // Cut short, or a long title would leave no room for the word that tells the three apart.
      const dialog = newThing(dialogKind, `${[...quest.id].slice(0, 24).join("")} ${name}`, {
        start: nodes[0]?.id,
        nodes,
        layout: {},
      });
      changes.set(dialog.path, dialog.doc);
      return { dialog: dialog.id, when: `${query}(${JSON.stringify(quest.id)})` };
    });
    const path = contentPath("actor", giver);
    const withDialogs = (actor: Actor): Actor => {
      const others = (actor.talk?.dialogs ?? []).filter(({ dialog }) => dialog);
      return { ...actor, talk: { quest: "", ...actor.talk, dialogs: [...entries, ...others] } };
    };
    changes.set(
      path,
      edited<Actor>(path, () => withDialogs(content.actors.get(giver) as Actor)),
    );
  }
  edit("New quest", changes, { place: { file: quest.path } });
  return quest.path;
}

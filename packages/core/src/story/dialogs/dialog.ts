import { field, OWN, type ValueOf, type Values } from "../../content/field";
import { formerIdsField } from "../../content/former-ids";
import { defineKind } from "../../content/kind";
import { pictureField } from "../../rpg";
import { canvasFields, idField } from "../graph";

/** An edge: the id of a node of the same dialog. Empty ends the dialog, or returns from a call. */
const next = field.text({ hidden: true });
const tags = field.optional(
  field.list(field.text(), { help: "Words for your own tools, as Yarn's #hashtags." }),
);
const note = field.optional(
  field.text({ multiline: true, help: "For writers and translators. Players never see it." }),
);
const when = field.condition({ label: "Only if" });
const once = field.boolean({ label: "Only once" });

const choice = field.group({
  id: idField,
  text: field.text({ shown: true }),
  when,
  once,
  unavailable: field.choice({ hide: "Hide it", disable: "Grey it out" }, { label: "When not available" }),
  effects: field.effects({ label: "When chosen" }),
  close: field.boolean({ label: "Closes the dialog", help: "Even if the choice leads on, or was called." }),
  tags,
  note,
  next,
});

const destination = {
  dialog: field.ref("dialog", { help: "Left empty, this dialog." }),
  node: field.ref("node", { within: "dialog", help: "Left empty, the dialog's start." }),
  computed: field.optional(
    field.expression({ returns: "text", label: "Work out the node", help: "Gives a section's name." }),
  ),
};

/** The kinds of node, with their fields. */
export const dialogNodeKinds = {
  line: {
    label: "Line",
    description: "Someone speaks, and the player may answer.",
    fields: {
      id: idField,
      speaker: field.ref("actor", { own: true, default: OWN, help: "Left empty, the narrator." }),
      name: field.optional(
        field.text({ label: "Shown name", shown: true, help: "In place of the actor's." }),
      ),
      portrait: field.optional(pictureField({ help: "In place of the actor's." })),
      text: field.text({ shown: true, multiline: true, help: "{gold} shows a variable or any expression." }),
      when: field.optional({ ...when, help: "Otherwise the line and its choices are passed over." }),
      once: field.optional(once),
      choices: field.list(choice),
      tags,
      note,
      /** With choices, taken when none of them is available. */
      next,
    },
  },
  branch: {
    label: "Branch",
    description: "Takes the first way whose condition holds.",
    fields: { id: idField, cases: field.list(field.group({ id: idField, when, once, next })), note, next },
  },
  random: {
    label: "Random",
    description: "Takes one of the ways whose conditions hold.",
    fields: {
      id: idField,
      pick: field.choice(
        { chance: "By chance", fresh: "The least seen first" },
        { help: "Of those seen least, the one with the most conditions comes first." },
      ),
      cases: field.list(
        field.group({ id: idField, weight: field.number({ default: 1, min: 0 }), when, once, next }),
      ),
      note,
      next,
    },
  },
  effects: {
    label: "Effects",
    description: "Changes the game: sets a variable, gives an item, starts a quest…",
    fields: { id: idField, effects: field.effects(), note, next },
  },
  jump: {
    label: "Jump",
    description: "Goes on at another node, in this dialog or another.",
    fields: {
      id: idField,
      ...destination,
      leavesCalls: field.boolean({ label: "Never return", help: "Forgets the calls that led here." }),
      note,
    },
  },
  call: {
    label: "Call",
    description: "Plays another dialog or section, then comes back.",
    fields: { id: idField, ...destination, note, next },
  },
  section: {
    label: "Section",
    description: "Names a part of the dialog, to jump to or call. It counts as visited once it is left.",
    fields: {
      id: idField,
      name: field.text(),
      counted: field.boolean({ label: "Count visits", default: true }),
      /** Yarn's other headers, each as `key: value`. */
      headers: field.optional(field.list(field.text(), { hidden: true })),
      note,
      next,
    },
  },
  end: {
    label: "End",
    description: "Closes the dialog, even from inside a call.",
    fields: { id: idField, note },
  },
};

const node = field.variants(dialogNodeKinds);
export type DialogNode = ValueOf<typeof node>;
export type DialogNodeOf<Kind extends DialogNode["kind"]> = Extract<DialogNode, { kind: Kind }>;
export type DialogChoice = ValueOf<typeof choice>;

export const dialogKind = defineKind({
  name: "dialog",
  folder: "dialogs",
  label: "Dialog",
  plural: "Dialogs",
  description: "A conversation: lines, the player's choices, and what comes of them.",
  fields: {
    description: field.text({ multiline: true, help: "For writers and translators. Players never see it." }),
    canLeave: field.boolean({ label: "The player can walk away", default: true }),
    markup: field.boolean({
      label: "Read [tags] as markup",
      help: "As Yarn Spinner does: [plural] and [select] pick words, and other tags are left out.",
    }),
    formerIds: formerIdsField,
    /** Empty for the first node. */
    start: next,
    nodes: field.list(node, { hidden: true }),
    ...canvasFields,
  },
  starter: () => ({
    start: "start",
    nodes: [{ ...node.default, id: "start" }],
    layout: { start: { x: 0, y: 0 } },
  }),
});
export type Dialog = Values<typeof dialogKind.fields>;

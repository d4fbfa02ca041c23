import type { Content } from "../../content/content";
import { OWN, type Fields } from "../../content/field";
import { fieldHolders } from "../../content/holders";
import type { Problem } from "../../content/kind";
import { walkFields } from "../../content/walk";
import { expressionReferences } from "../../logic/expression/references";
import { bareQuery } from "../../logic/vocabulary";
import { cyclesIn, memoised, reachedFrom } from "../graph";
import { describeCycle } from "../quests/dependencies";
import { checkDialogs } from "./dialogs";
import { checkQuests } from "./quests";

interface Openings {
  readonly quests: string[];
  /** An empty dialog is the one that holds the jump or call. */
  readonly dialogs: { readonly dialog: string; readonly node: string }[];
}

/** What a thing starts, jumps to or calls. Remembered, since the editor checks after every edit. */
const openingsOf = memoised((fields: Fields) =>
  memoised((thing: object): Openings => {
    const found: Openings = { quests: [], dialogs: [] };
    walkFields(fields, thing, ({ field, value, siblings }) => {
      if (field.type !== "ref") return;
      if (field.to === "quest" && field.writes) found.quests.push(String(value));
      if (field.to === "dialog")
        found.dialogs.push({ dialog: String(value), node: String(siblings.node ?? "") });
    });
    return found;
  }),
);

function* checkVariables({ variables }: Content): Generator<Problem> {
  const fileOf = (id = ""): string => `variables/${id}.json`;
  const inputs = (id: string): string[] => {
    const value = variables.get(id)?.value;
    const references = expressionReferences(value?.kind === "formula" ? value.formula : "");
    return references.filter(({ kind }) => kind === "variable").map((each) => each.id);
  };
  for (const cycle of cyclesIn(variables.keys(), inputs)) {
    yield {
      severity: "error",
      code: "formula-cycle",
      file: fileOf(cycle[0]),
      message: describeCycle(cycle, "depends on"),
    };
  }
  for (const [id, { value }] of variables) {
    if (value.kind === "formula" && !value.formula.trim()) {
      yield {
        severity: "error",
        code: "empty-formula",
        file: fileOf(id),
        message: `“${id}” has no formula.`,
      };
    }
    if (!bareQuery(id)) continue;
    const message = `In conditions, ${id} means the game's own value. Write $${id} for this variable, or rename it.`;
    yield { severity: "warning", code: "variable-name-taken", file: fileOf(id), message };
  }
}

/**
 * What is wrong with the shape of dialogs, quests and formulas. It reads the whole vocabulary, which is made
 * of the systems, so it cannot be a system's own `check`.
 */
export function* checkStory(content: Content): Generator<Problem> {
  const started = new Set<string>();
  const entries = new Map<string, Set<string>>();
  const byDialog = new Map<string, Openings>();
  const byActor = new Map<string, Openings>();
  let ownAnywhere = false;
  for (const { kind, id, fields, value } of fieldHolders(content)) {
    const openings = openingsOf(fields)(value);
    if (kind === "dialog") byDialog.set(id, openings);
    else if (kind === "actor") byActor.set(id, openings);
    for (const quest of openings.quests) started.add(quest);
    ownAnywhere ||= kind !== "dialog" && openings.quests.includes(OWN);
    for (const { dialog, node } of openings.dialogs) {
      const target = dialog || (kind === "dialog" ? id : "");
      entries.set(target, (entries.get(target) ?? new Set<string>()).add(node));
    }
  }
  // An actor's own quest is started if one of its dialogs, or one that those lead to, starts "the speaker's".
  const openers = new Map<string, string[]>();
  for (const [id, { dialogs }] of byDialog) {
    for (const { dialog } of dialogs) if (!openers.get(dialog)?.push(id)) openers.set(dialog, [id]);
  }
  const direct = [...byDialog].filter(([, { quests }]) => quests.includes(OWN)).map(([id]) => id);
  const offering = reachedFrom(direct, (id) => openers.get(id) ?? []);
  for (const [id, { dialogs }] of byActor) {
    const offers = ownAnywhere || dialogs.some(({ dialog }) => offering.has(dialog));
    if (offers) started.add(content.actors.get(id)?.talk?.quest ?? "");
  }
  yield* checkDialogs(content, entries);
  yield* checkQuests(content, started);
  yield* checkVariables(content);
}

import type { Dialog, DialogChoice, DialogNodeOf } from "@questloom/core";
import { outletId, storedIn, visit, type Outlet } from "../graph";
import { asOneStep } from "../store";
import { notify } from "../ui";
import { addNode, addWay, changeNode, connect, nodeIn, remove, removeWay } from "./edits";
import { exitsOf, ONWARD } from "./ways";

type Line = DialogNodeOf<"line">;

const MOST_PASTED = 300;

/** Choices that the writer has said lead nowhere, which are then not offered again. */
const ended = new Set<string>();

const isBlank = (line: Line): boolean =>
  line.text === "" && line.choices.length === 0 && !line.when && !line.note;
const isBlankChoice = ({ text, when, effects }: DialogChoice): boolean =>
  !text && !when && effects.length === 0;

/** The first way into a node. */
function wayInto(file: string, id: string): Outlet | undefined {
  for (const node of storedIn<Dialog>(file).nodes) {
    const exit = node.id === id ? undefined : exitsOf(node).find(({ to }) => to === id);
    if (exit) return { from: node.id, port: exit.port };
  }
}

const visitOutlet = (file: string, { from, port }: Outlet): void =>
  visit(file, from, port === ONWARD ? "text" : port);

/** Puts the caret in the nearest choice before `end` that has no answer yet; failing that, at `end`. */
function visitOpenChoice(file: string, end: Outlet): void {
  ended.add(file + outletId(end.from, end.port));
  const seen = new Set<string>();
  for (let at: Outlet | undefined = end; at && !seen.has(at.from); at = wayInto(file, at.from)) {
    const { from } = at;
    const node = nodeIn(file, from);
    const choices = node?.kind === "line" ? node.choices : [];
    const open = choices.find(
      ({ id, next, close }) => !next && !close && !ended.has(file + outletId(from, id)),
    );
    if (open) return visit(file, from, open.id);
    seen.add(from);
  }
  visitOutlet(file, end);
}

/** Enter in a line: its first choice, or a new line. In a blank line, it ends the branch. */
export function enterInLine(file: string, line: Line): void {
  const [choice] = line.choices;
  if (choice) return visit(file, line.id, choice.id);
  if (!isBlank(line)) return void addNode(file, "line", undefined, { from: line.id, port: ONWARD });
  const before = wayInto(file, line.id);
  if (!before) return;
  remove(file, [line.id]);
  if (line.next) visit(file, line.next, "text");
  else visitOpenChoice(file, before);
}

/** Enter in a choice: the line that answers it, which is made if there is none. */
export function enterInChoice(file: string, line: Line, choice: DialogChoice): void {
  if (isBlankChoice(choice) && !choice.next) {
    removeWay(file, line, choice);
    visitOpenChoice(file, { from: line.id, port: ONWARD });
  } else if (choice.next) visit(file, choice.next, "text");
  else if (choice.close) visitOpenChoice(file, { from: line.id, port: choice.id });
  else addNode(file, "line", undefined, { from: line.id, port: choice.id });
}

/** The fields of a line, from the top. */
const fieldsOf = (line: Line): string[] => ["text", ...line.choices.map(({ id }) => id)];

/** Moves the caret up or down a line's fields. False if there is none that way. */
export function stepField(file: string, line: Line, field: string, by: number): boolean {
  const next = fieldsOf(line)[fieldsOf(line).indexOf(field) + by];
  if (next !== undefined) visit(file, line.id, next);
  return next !== undefined;
}

/** Tab: the next choice, which is made if there is none. */
export function tabInLine(file: string, line: Line, field: string): void {
  const last = line.choices.at(-1);
  if (!stepField(file, line, field, 1) && !(last && isBlankChoice(last))) addWay(file, line);
}

/** Shift+Tab: the field above, or from the top one, what leads to this line. */
export function tabBackInLine(file: string, line: Line, field: string): boolean {
  if (stepField(file, line, field, -1)) return true;
  const before = wayInto(file, line.id);
  if (before) visitOutlet(file, before);
  return before !== undefined;
}

/** Backspace in a blank line or choice deletes it. False if it is not blank. */
export function backspaceInLine(file: string, line: Line, choice?: DialogChoice): boolean {
  if (choice) {
    if (!isBlankChoice(choice)) return false;
    removeWay(file, line, choice);
    return stepField(file, line, choice.id, -1);
  }
  const before = isBlank(line) ? wayInto(file, line.id) : undefined;
  if (!before) return false;
  remove(file, [line.id]);
  visitOutlet(file, before);
  return true;
}

/** Leads an outlet to a node that exists, which ends the branch. A blank line gives way to the link. */
export function join(file: string, outlet: Outlet, to: string): void {
  const node = nodeIn(file, outlet.from);
  const before =
    node?.kind === "line" && isBlank(node) && to !== node.id ? wayInto(file, node.id) : undefined;
  asOneStep(() => {
    if (before) remove(file, [outlet.from]);
    connect(file, { ...(before ?? outlet), to });
  });
  visitOpenChoice(file, before ?? outlet);
}

/** Several lines of text, pasted into a blank line, become a line each. False for any other paste. */
export function pasteLines(file: string, line: Line, pasted: string): boolean {
  const [first = "", ...rest] = pasted
    .split(/\r\n?|\n/)
    .map((text) => text.trim())
    .filter(Boolean);
  if (!isBlank(line) || rest.length === 0) return false;
  if (rest.length >= MOST_PASTED) {
    notify(`At most ${MOST_PASTED} lines can be pasted at once. Import a longer script as Yarn.`, {
      error: true,
    });
    return true;
  }
  asOneStep(() => {
    changeNode(file, { ...line, text: first });
    let from = line.id;
    for (const text of rest) {
      from = addNode(file, "line", undefined, { from, port: ONWARD });
      changeNode(file, { ...(nodeIn(file, from) as Line), text }, "Paste lines");
    }
  });
  return true;
}

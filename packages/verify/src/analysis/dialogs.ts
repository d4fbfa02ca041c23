import {
  dialogExits,
  dialogWays,
  findDialogNode,
  type Dialog,
  type DialogNode,
  type Effect,
} from "@questloom/core";
import { addAll, closure } from "../collections";
import { readExpression, readOffer } from "./conditions";
import { readEffects } from "./effects";
import { DEADLOCK, Demand, fact, UNFORESEEN, type Fact } from "./facts";
import { Footprint, type Reading } from "./footprint";

type Way = ReturnType<typeof dialogWays>[number];

const effectsOf = (node: DialogNode): readonly Effect[] =>
  node.kind === "effects" ? node.effects : dialogWays(node).flatMap(({ effects = [] }) => effects);

/** Whether a node offers some choice whatever the state. */
const hasFreeChoice = (node: DialogNode): boolean =>
  node.kind === "line" && node.choices.some(({ when, once }) => !when.trim() && !once);

/** The ids of the nodes of the same dialog that can come straight after this one. */
function nodesAfter(id: string, dialog: Dialog, node: DialogNode): string[] {
  const next = dialogExits(node).map(({ to }) => to);
  if ((node.kind === "jump" || node.kind === "call") && (node.dialog || id) === id) {
    next.push(
      ...(node.computed
        ? dialog.nodes.map((each) => each.id)
        : [findDialogNode(dialog, node.node)?.id ?? ""]),
    );
  }
  return next.filter(Boolean);
}

/** The nodes from which the player is sure to find a way out, whatever the conditions say. */
function escapableNodes(id: string, dialog: Dialog): Set<string> {
  const safe = new Set(["", ...(dialog.canLeave ? dialog.nodes.map((node) => node.id) : [])]);
  const leadsOut = ({ next, close }: Way): boolean => Boolean(close) || safe.has(next);
  const isSafe = (node: DialogNode): boolean => {
    if (node.kind === "jump" && (node.dialog || id) !== id) return false;
    const sure =
      node.kind === "branch" ? [] : dialogWays(node).filter(({ when, once }) => !when.trim() && !once);
    const mayBeSkipped = node.kind === "line" && (node.when?.trim() || node.once);
    if (sure.some(leadsOut) && !mayBeSkipped) return true;
    return nodesAfter(id, dialog, node).every((next) => safe.has(next));
  };
  for (let size = 0; size < safe.size;) {
    size = safe.size;
    for (const node of dialog.nodes.toReversed()) if (!safe.has(node.id) && isSafe(node)) safe.add(node.id);
  }
  return safe;
}

/** Reads one dialog. Conditions that choose only between words are left out, so that small talk costs no states. */
class DialogReader {
  private readonly changes: ReadonlyMap<string, Set<Fact>>;
  /** Ending early in a called dialog skips what its caller would do next, so there every condition counts. */
  private readonly isCalled: boolean;

  constructor(
    private readonly reading: Reading,
    private readonly id: string,
    private readonly dialog: Dialog,
    called: ReadonlySet<string>,
  ) {
    this.isCalled = called.has(id);
    this.changes = new Map(dialog.nodes.map((node) => [node.id, this.changesAt(node)]));
    const safe = escapableNodes(id, dialog);
    for (const [node, changes] of this.changes)
      if (!safe.has(node)) for (const side of [changes, reading.into.writes]) side.add(DEADLOCK);
  }

  read(): void {
    const { id, reading } = this;
    for (const node of this.dialog.nodes) {
      const here = { ...reading, place: { file: `dialogs/${id}.json`, part: node.id } };
      readEffects(here, effectsOf(node));
      if (reading.askedVisits.has(fact.visit(id, node.id))) reading.into.writes.add(fact.visit(id, node.id));
      if (node.kind === "jump" || node.kind === "call") reading.into.dialogs.add(node.dialog || id);
      const ahead = this.changesFrom([node.id]);
      if (ahead.size === 0 && !this.isCalled) continue;
      if ("computed" in node) readExpression(here, node.computed);
      if (node.kind === "line") {
        readExpression(here, node.when);
        this.guard(here, node.id, node, `The line “${node.text}”`, ahead);
      }
      if (node.kind === "random" && node.pick === "fresh") this.remember(fact.turn(id, node.id));
      for (const way of dialogWays(node)) {
        const behind = new Set([
          ...this.changesBy(way.effects),
          ...this.changesFrom(way.close ? [] : [way.next], node.id),
        ]);
        if (behind.size === 0 && this.isSmallTalk(node, way)) continue;
        (hasFreeChoice(node) ? readOffer : readExpression)(here, way.when);
        const label = way.text === undefined ? "A branch" : `The choice “${way.text}”`;
        this.guard(here, `${node.id}/${way.id}`, way, label, behind);
      }
    }
  }

  private guard(
    here: Reading,
    key: string,
    way: Partial<Way>,
    label: string,
    writes: ReadonlySet<Fact>,
  ): void {
    const { when: condition = "", once } = way;
    if (once) this.remember(fact.visit(this.id, key));
    if (condition.trim())
      here.into.guards.push({ condition, scope: here.scope, place: here.place, label, writes });
  }

  private remember(name: Fact): void {
    this.reading.into.reads.add(name);
    this.reading.into.writes.add(name);
  }

  /** Whether a choice that changes nothing is also never the only way on, nor the only way out. */
  private isSmallTalk(node: DialogNode, way: Way): boolean {
    if (!hasFreeChoice(node) || this.isCalled) return false;
    if (this.dialog.canLeave) return true;
    const chain = closure([way.close ? "" : way.next], (id) => {
      const line = id && id !== node.id ? findDialogNode(this.dialog, id) : undefined;
      return line?.kind === "line" && line.choices.length === 0 ? [line.next] : [];
    });
    return chain.has(node.id);
  }

  private changesBy(effects: readonly Effect[] = []): Set<Fact> {
    if (effects.length === 0) return new Set();
    const into = new Footprint();
    readEffects({ ...this.reading, into, demand: new Demand() }, effects);
    return into.dialogs.size > 0 ? into.writes.add(UNFORESEEN) : into.writes;
  }

  private changesAt(node: DialogNode): Set<Fact> {
    const changes = this.changesBy(effectsOf(node));
    const visit = fact.visit(this.id, node.id);
    if (this.reading.askedVisits.has(visit)) changes.add(visit);
    if ((node.kind === "jump" || node.kind === "call") && (node.dialog || this.id) !== this.id)
      changes.add(UNFORESEEN);
    return changes;
  }

  private changesFrom(starts: readonly string[], stop = ""): Set<Fact> {
    const isOpen = (id: string): boolean => id !== "" && id !== stop;
    const nodes = closure(starts.filter(isOpen), (id) => {
      const node = findDialogNode(this.dialog, id);
      return node ? nodesAfter(this.id, this.dialog, node).filter(isOpen) : [];
    });
    const changes = new Set<Fact>();
    for (const id of nodes) addAll(changes, this.changes.get(id) ?? []);
    // Passing a node whose visits are asked about a second time is a change too.
    if (this.reading.askedVisits.has(fact.visit(this.id, stop))) changes.add(fact.visit(this.id, stop));
    return changes;
  }
}

/** Reads the dialogs that the footprint lists, and those that they open. `called` are the targets of call nodes. */
export function readDialogs(reading: Reading, called: ReadonlySet<string>): void {
  for (const id of reading.into.dialogs) {
    const dialog = reading.content.dialogs.get(id);
    if (dialog) new DialogReader(reading, id, dialog, called).read();
  }
}

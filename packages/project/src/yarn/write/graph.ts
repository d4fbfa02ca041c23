import { dialogWays, findDialogNode, type Dialog, type DialogNode, type DialogNodeOf } from "@questloom/core";
import { EDGE_COMMENT, MARK, markTag } from "../marks";
import { comments, nest, type Block } from "./block";
import { writeEffects } from "./effects";
import type { ExportNames } from "./names";
import { writeExpression, writeGuard, type WordsWriter } from "./words";

export interface WrittenNode {
  readonly headers: readonly string[];
  readonly body: Block;
}

/** A place in the script from which play must get to the node `to`, on behalf of some of its edges. */
interface Loose {
  readonly to: string;
  readonly edges: number;
  readonly out: Block;
}
/** How play leaves a statement: from inside its `arms`, or by running `through` it, to that node. */
interface Exits {
  readonly arms?: readonly Loose[];
  readonly through?: string | undefined;
}
type Line = DialogNodeOf<"line">;
type Random = DialogNodeOf<"random">;

/** Deeper than this, a script goes on in another node. */
const MAX_DEPTH = 12;

const isGuarded = ({ when = "", once }: { when?: string; once?: boolean }): boolean =>
  Boolean(when.trim() || once);

/** A node's own `next`, if it can ever be taken. */
function throughOf(node: DialogNode): string | undefined {
  if (node.kind === "jump" || node.kind === "end") return undefined;
  const stops =
    (node.kind === "line" && !isGuarded(node) && !node.choices.every(isGuarded)) ||
    (node.kind === "random" && node.cases.some((each) => !isGuarded(each) && each.weight > 0));
  return stops ? undefined : node.next;
}

const edgesOf = (node: DialogNode): string[] => [
  ...dialogWays(node).flatMap(({ close, next }) => (close ? [] : next)),
  ...[throughOf(node) ?? []].flat(),
];

/**
 * Writes a graph as nested blocks. A node is written in place once all the edges into it have met there; any
 * other begins a Yarn node of its own, and is jumped to.
 */
export class GraphWriter {
  private readonly written: WrittenNode[] = [];
  private readonly done = new Set<DialogNode>();
  private readonly incoming = new Map<string, number>();

  constructor(
    private readonly id: string,
    private readonly dialog: Dialog,
    private readonly names: ExportNames,
    private readonly words: WordsWriter,
  ) {
    for (const to of dialog.nodes.flatMap(edgesOf)) this.incoming.set(to, (this.incoming.get(to) ?? 0) + 1);
  }

  write(): WrittenNode[] {
    const { id, dialog, names } = this;
    const start = findDialogNode(dialog);
    const entries = dialog.nodes.filter((node) => names.has(id, node, "entry"));
    for (const node of [...(start ? [start] : []), ...entries, ...dialog.nodes])
      if (!this.done.has(node)) this.entry(node);
    for (const node of dialog.nodes)
      if (names.has(id, node, "seen")) this.begin([`title: ${names.title(id, node, "seen")}`]);
    return this.written;
  }

  private begin(headers: readonly string[]): Block {
    const body = { lines: [] };
    this.written.push({ headers, body });
    return body;
  }

  private entry(node: DialogNode): void {
    const title = `title: ${this.names.title(this.id, node)}`;
    if (node.kind !== "section")
      return this.finish(this.sequence(node, this.begin([title, `${MARK}: edge`]), 0));
    this.done.add(node);
    const headers = [
      ...comments(node.note),
      title,
      ...(node.headers ?? []),
      ...(node.counted ? [] : ["tracking: never"]),
    ];
    const first = this.inPlace(node.next, 1);
    const isGroup =
      first?.kind === "random" && !first.next && first.cases.length > 0 && !this.isAskedAbout(first);
    if (isGroup) this.nodeGroup(first, headers);
    else this.finish(this.arm(node.next, this.begin(headers), 0));
  }

  private isAskedAbout(node: DialogNode): boolean {
    return this.names.has(this.id, node, "seen") || this.names.has(this.id, node, "pick");
  }

  /** At a Yarn node's end, play returns by itself. */
  private finish(loose: readonly Loose[]): void {
    for (const { to, out } of loose) if (to) this.goTo(this.titleOf(this.id, to), out);
  }

  private titleOf(dialog: string, id: string): string {
    const node = this.names.node(dialog, id);
    if (!node)
      this.names.warnings.add(`The dialog “${this.id}” leads to “${id || dialog}”, which does not exist.`);
    return node ? this.names.title(dialog, node) : (id || dialog).replace(/\W|^(?=\d)/g, "_");
  }

  private goTo(target: string, out: Block): void {
    const { hasCalls } = this.names;
    out.lines.push(
      `<<${hasCalls ? "detour" : "jump"} ${target}>> // ${EDGE_COMMENT}`,
      ...(hasCalls ? ["<<return>>"] : []),
    );
  }

  private inPlace(id: string, edges: number): DialogNode | undefined {
    const node = id ? findDialogNode(this.dialog, id) : undefined;
    const free = node && !this.done.has(node) && !this.names.has(this.id, node, "entry");
    return free && this.incoming.get(id) === edges ? node : undefined;
  }

  private arm(to: string, out: Block, depth: number): readonly Loose[] {
    const node = depth < MAX_DEPTH && this.inPlace(to, 1);
    return node ? this.sequence(node, out, depth) : [{ to, edges: 1, out }];
  }

  private sequence(first: DialogNode, out: Block, depth: number): readonly Loose[] {
    for (let node = first; ;) {
      this.done.add(node);
      const { arms = [], through } = this.statement(node, out, depth + 1);
      const edges = new Map(through === undefined ? [] : [[through, 1]]);
      for (const arm of arms) edges.set(arm.to, (edges.get(arm.to) ?? 0) + arm.edges);
      const follow = through ?? [...edges].find(([to, count]) => this.inPlace(to, count))?.[0];
      if (follow === undefined) return arms;
      for (const arm of arms.filter(({ to }) => to !== follow)) {
        if (arm.to) this.finish([arm]);
        else arm.out.lines.push("<<return>>");
      }
      const next = this.inPlace(follow, edges.get(follow) ?? 0);
      if (!next) return [{ to: follow, edges: edges.get(follow) ?? 0, out }];
      node = next;
    }
  }

  private markSeen(node: DialogNode, out: Block): void {
    if (this.names.has(this.id, node, "seen"))
      out.lines.push(`<<detour ${this.names.title(this.id, node, "seen")}>>`);
  }

  private statement(node: DialogNode, out: Block, depth: number): Exits {
    const through = throughOf(node);
    out.lines.push(...comments(node.note));
    if (node.kind !== "line") this.markSeen(node, out);
    switch (node.kind) {
      case "line":
        return { arms: this.line(node, out, depth), through };
      case "branch":
        return { arms: this.branch(node, out, depth) };
      case "random":
        return { arms: this.random(node, out, depth), through };
      case "effects":
        writeEffects(this.names, node.effects, out);
        return { through };
      case "jump":
      case "call": {
        const dialog = node.dialog || this.id;
        this.names.include(dialog);
        this.names.hasCalls ||= node.kind === "call";
        const target = node.computed
          ? `{${writeExpression(this.names, node.computed)}}`
          : this.titleOf(dialog, node.node);
        if (node.kind === "jump" && !node.leavesCalls) this.goTo(target, out);
        else out.lines.push(`<<${node.kind === "call" ? "detour" : "jump"} ${target}>>`);
        return { through };
      }
      default:
        out.lines.push("<<stop>>");
        return {};
    }
  }

  /** Yarn would read two lists in a row as one, but for a blank line. */
  private separate(out: Block): void {
    const last = out.lines.findLast((line) => typeof line !== "string" || !line.startsWith("//"));
    if (typeof last === "object") out.lines.splice(out.lines.lastIndexOf(last) + 1, 0, "");
  }

  private line(node: Line, outer: Block, depth: number): Loose[] {
    const guard = writeGuard(this.names, node);
    const wrapped = guard && (node.choices.length > 0 || this.isAskedAbout(node));
    if (wrapped) outer.lines.push(`<<${guard}>>`);
    const out = wrapped ? nest(outer) : outer;
    if (wrapped) outer.lines.push(node.once ? "<<endonce>>" : "<<endif>>");
    this.markSeen(node, out);
    if (node.text || node.name)
      out.lines.push(this.words.line(node, this.dialog.markup, wrapped ? "" : guard));
    else this.separate(out);
    return node.choices.flatMap((choice) => {
      out.lines.push(...comments(choice.note), this.words.option(choice, this.dialog.markup));
      const body = nest(out);
      writeEffects(this.names, choice.effects, body);
      if (choice.close) body.lines.push("<<stop>>");
      return choice.close ? [] : this.arm(choice.next, body, depth);
    });
  }

  private branch({ cases, next }: DialogNodeOf<"branch">, outer: Block, depth: number): Loose[] {
    const arms: Loose[] = [];
    let out = outer;
    for (const [index, each] of cases.entries()) {
      const guard = writeGuard(this.names, each) || "if true";
      // Only a plain `if` can be continued by `elseif`.
      out.lines.push(`<<${index > 0 && !each.once && !cases[index - 1]?.once ? "else" : ""}${guard}>>`);
      arms.push(...this.arm(each.next, nest(out), depth));
      if (!each.once && cases[index + 1]?.once === false) continue;
      const otherwise = nest(out, "<<else>>");
      out.lines.push(each.once ? "<<endonce>>" : "<<endif>>");
      out = otherwise;
    }
    return [...arms, ...this.arm(next, out, depth)];
  }

  private random(node: Random, out: Block, depth: number): Loose[] {
    const { id, names } = this;
    const lines = node.cases.map(({ next }) => this.inPlace(next, 1));
    const isPlain = (line: DialogNode | undefined): line is Line =>
      line?.kind === "line" &&
      line.text !== "" &&
      line.choices.length === 0 &&
      !isGuarded(line) &&
      !this.isAskedAbout(line);
    if (lines.every(isPlain) && !names.has(id, node, "pick")) {
      this.separate(out);
      return node.cases.flatMap((each, index) => {
        const line = lines[index] as Line;
        const weight = node.pick === "chance" ? [markTag("weight", String(each.weight))] : [];
        this.done.add(line);
        out.lines.push(
          ...comments(line.note),
          `=> ${this.words.line(line, this.dialog.markup, writeGuard(names, each), weight)}`,
        );
        return this.arm(line.next, nest(out), depth);
      });
    }
    const title = names.title(id, node, "pick");
    const mayBeEmpty = throughOf(node) !== undefined;
    if (mayBeEmpty) out.lines.push(`<<if has_any_content("${title}")>>`);
    this.goTo(title, mayBeEmpty ? nest(out) : out);
    if (mayBeEmpty) out.lines.push("<<endif>>");
    this.nodeGroup(node, [`title: ${title}`, `${MARK}: edge`], depth);
    return [];
  }

  private nodeGroup(node: Random, headers: readonly string[], depth = 0): void {
    this.done.add(node);
    for (const each of node.cases) {
      const when = writeGuard(this.names, each).replace(/^if /, "") || "always";
      const weight = node.pick === "chance" ? [`weight: ${each.weight}`] : [];
      this.finish(this.arm(each.next, this.begin([...headers, `when: ${when}`, ...weight]), depth));
    }
  }
}

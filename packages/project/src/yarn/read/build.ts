import type { DialogNode, DialogNodeOf, Effect } from "@questloom/core";
import { EDGE_COMMENT, isMarkTag, MARK, readMark } from "../marks";
import { effectOf } from "./effects";
import type { Clause, Guard, Reporter, Statement, Words, YarnNode } from "./script";
import type { Translator } from "./translator";
import { tagValue } from "./validate";

/** Nodes are changed until the graph is whole. */
type Draft<T> = { -readonly [Key in keyof T]: T[Key] };
type Node<Kind extends DialogNode["kind"]> = Draft<DialogNodeOf<Kind>>;
/** The edges that wait for whatever comes next. Those still waiting at a node's end stay empty. */
type Loose = readonly { next: string }[];

const noteOf = (...notes: (string | undefined)[]): { note?: string } => {
  const note = notes.filter(Boolean).join("\n");
  return note ? { note } : {};
};

function tagsOf(words: Words): { tags?: string[] } {
  const tags = words.tags.filter((tag) => !isMarkTag(tag));
  return tags.length > 0 ? { tags } : {};
}

/** FNV-1a. */
function hash(text: string): string {
  let value = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  return (value >>> 0).toString(36);
}

/** Turns Yarn's nodes into one graph, with a section for each. */
export class GraphBuilder {
  readonly nodes: DialogNode[] = [];
  private readonly uses = new Map<string, number>();
  /** Where the nodes that an export made up begin, and the edges that lead to them. */
  private readonly entrances = new Map<string, { next: string }>();
  private readonly edges: { readonly from: Loose; readonly title: string }[] = [];
  private title = "";

  constructor(
    private readonly titles: ReadonlySet<string>,
    private readonly translator: Translator,
    private readonly report: Reporter,
  ) {}

  /** Adds one node, or all the members of a node group. */
  add(members: readonly [YarnNode, ...YarnNode[]]): void {
    const [first] = members;
    this.title = first.title;
    const entrance = first.headers.has(MARK) ? { next: "" } : this.section(first.title, first, !first.guard);
    if (first.headers.has(MARK)) this.entrances.set(first.title, entrance);
    if (!first.guard) return void this.block(first.body, [entrance]);
    const ways = members.map((member, index) => ({
      ...this.way({ ...member.guard, line: member.line }, member.headers.get("subtitle") ?? `${index}`),
      weight: Math.max(0, Number(member.headers.get("weight")) || Number(!member.headers.has("weight"))),
    }));
    const pick = members.some(({ headers }) => headers.has("weight")) ? "chance" : "fresh";
    // With no section, the pick itself takes the title, for `has_any_content`.
    const id = first.headers.has(MARK) ? first.title : this.id("group");
    this.place({ kind: "random", id, pick, cases: ways, next: "" }, [entrance]);
    members.forEach((member, index) => {
      const way = ways.slice(index, index + 1);
      const subtitle = member.headers.get("subtitle");
      if (!subtitle) return void this.block(member.body, way);
      // Called, so that the group itself counts as visited only afterwards.
      const node = `${member.title}.${subtitle}`;
      this.place({ kind: "call", id: this.id(node), dialog: "", node, next: "" }, way);
      this.block(member.body, [this.section(node, member, true)]);
    });
  }

  /** Joins the edges that an export wrote as jumps. Gives the id of the node that `start` stands for. */
  finish(start: string): string {
    const targets = new Map<{ next: string }, string>();
    for (const { from, title } of this.edges) for (const edge of from) targets.set(edge, title);
    const resolve = (first: string): string => {
      let title = first;
      // A made-up node may hold nothing but another edge. The count ends a ring of them.
      for (let count = 0; count <= this.entrances.size; count++) {
        const entrance = this.entrances.get(title);
        const further = entrance && targets.get(entrance);
        if (!further) return entrance ? entrance.next : title;
        title = further;
      }
      return "";
    };
    for (const [edge, title] of targets) edge.next = resolve(title);
    // Only an edge can lead nowhere; elsewhere an empty id means the dialog's start.
    const nodeFor = (title: string): string =>
      resolve(title) || this.place({ kind: "effects", id: this.id("nothing"), effects: [], next: "" }, []).id;
    for (const node of this.nodes as Node<"call" | "jump" | "line">[]) {
      if ("node" in node && !node.dialog && node.node) node.node = nodeFor(node.node);
    }
    return nodeFor(start);
  }

  /** An id made from what a thing says, so that importing the script again keeps saves and translations. */
  private id(seed: string, words?: Words): string {
    const lineId = words && tagValue(words, "line");
    const base = `n${hash(lineId ?? `${this.title}\n${seed}`)}`;
    const count = this.uses.get(base) ?? Number(this.titles.has(base));
    this.uses.set(base, count + 1);
    return count === 0 ? base : `${base}_${count}`;
  }

  private place<T extends DialogNode>(node: T, loose: Loose): Draft<T> {
    for (const edge of loose) edge.next = node.id;
    this.nodes.push(node);
    return node;
  }

  private section(name: string, source: YarnNode, withHeaders: boolean): Node<"section"> {
    const counted = source.headers.get("tracking") !== "never";
    const kept = [...source.headers].filter(
      ([key, value]) => value && !["tracking", "subtitle"].includes(key),
    );
    const headers = withHeaders &&
      kept.length > 0 && { headers: kept.map(([key, value]) => `${key}: ${value}`) };
    return this.place(
      { kind: "section", id: name, name, counted, ...headers, ...noteOf(source.note), next: "" },
      [],
    );
  }

  private way({ when, once = false, line }: Guard & { line: number }, seed: string, words?: Words) {
    return {
      id: this.id(`way ${seed}`, words),
      when: this.translator.expression(when, line),
      once,
      next: "",
    };
  }

  private line(words: Words, loose: Loose, guarded: boolean): Node<"line"> {
    const { translator } = this;
    const { line, spoken, tags } = words;
    const actor = [readMark(tags, "actor")].find((id) => id && translator.hasActor(id));
    const name = actor === undefined && spoken && translator.template(spoken.speaker, line);
    const text = translator.template((spoken ?? words).text, line);
    const node = {
      kind: "line",
      id: this.id(text, words),
      speaker: actor ?? readMark(tags, "speaker") ?? "",
      ...(name && { name }),
      text,
      ...(guarded && words.when && { when: translator.expression(words.when, line) }),
      ...(guarded && words.once && { once: true }),
      choices: [],
      ...tagsOf(words),
      ...noteOf(words.note),
      next: "",
    } as const;
    return this.place(node, loose);
  }

  /** The last node, if everything that waits comes straight from it, so that it can take more. */
  private extendable(loose: Loose): Draft<DialogNode> | undefined {
    const last = this.nodes.at(-1);
    return loose.length === 1 && loose[0] === last ? last : undefined;
  }

  private bodies(ways: Loose, clauses: readonly Clause[]): Loose {
    return clauses.flatMap(({ body }, index) => this.block(body, ways.slice(index, index + 1)));
  }

  private options(items: readonly (Words & Clause)[], loose: Loose): Loose {
    const choices = items.map((item) => {
      const text = this.translator.template(item.text, item.line);
      const { id, when, once, next } = this.way(item, text, item);
      const unavailable =
        readMark(item.tags, "hide") === undefined ? ("disable" as const) : ("hide" as const);
      const rest = { unavailable, effects: [], close: false, ...tagsOf(item), ...noteOf(item.note), next };
      return { id, text, when, once, ...rest };
    });
    const last = this.extendable(loose);
    const line: Node<"line"> =
      last?.kind === "line" && last.choices.length === 0 && !last.when && !last.once
        ? last
        : this.place(
            { kind: "line", id: this.id("options"), speaker: "", text: "", choices: [], next: "" },
            loose,
          );
    line.choices = choices;
    return [
      ...this.bodies(choices, items),
      ...(choices.every(({ when, once }) => when || once) ? [line] : []),
    ];
  }

  private lineGroup(items: readonly (Words & Clause)[], loose: Loose): Loose {
    const weights = items.map(({ tags }) => readMark(tags, "weight"));
    const cases = items.map((item, index) => ({
      ...this.way(item, this.translator.template(item.text, item.line)),
      weight: Math.max(0, Number(weights[index] ?? 1) || 0),
    }));
    const pick = weights.some(Boolean) ? "chance" : "fresh";
    const node = this.place({ kind: "random", id: this.id("group"), pick, cases, next: "" }, loose);
    const ends = items.flatMap((item, index) =>
      this.block(item.body, [this.line(item, cases.slice(index, index + 1), false)]),
    );
    return cases.every(({ when, once, weight }) => when || once || !weight) ? [...ends, node] : ends;
  }

  private effect(effect: Effect, note: string | undefined, loose: Loose): Loose {
    const last = this.extendable(loose);
    if (last?.kind !== "effects") {
      return [
        this.place(
          { kind: "effects", id: this.id("effects"), effects: [effect], ...noteOf(note), next: "" },
          loose,
        ),
      ];
    }
    (last.effects as Effect[]).push(effect);
    return [Object.assign(last, noteOf(last.note, note))];
  }

  private travel({ kind, target, line, note }: Statement & { kind: "jump" | "detour" }, loose: Loose): Loose {
    if (note?.endsWith(EDGE_COMMENT) && typeof target === "string" && this.titles.has(target)) {
      this.edges.push({ from: loose, title: target });
      return [];
    }
    const where =
      typeof target === "string"
        ? this.translator.destination(target, line)
        : { dialog: "", node: "", computed: this.translator.expression(target, line) };
    const common = { id: this.id(`${kind} ${where.node}`), ...where };
    if (kind === "detour") return [this.place({ kind: "call", ...common, ...noteOf(note), next: "" }, loose)];
    this.place({ kind, ...common, leavesCalls: true, ...noteOf(note) }, loose);
    return [];
  }

  private statement(statement: Statement, loose: Loose): Loose {
    const { note } = statement;
    switch (statement.kind) {
      case "line":
        return [this.line(statement, loose, true)];
      case "options":
        return this.options(statement.items, loose);
      case "lineGroup":
        return this.lineGroup(statement.items, loose);
      case "if": {
        const cases = statement.clauses.map((clause) =>
          this.way(clause, this.translator.expression(clause.when, clause.line)),
        );
        const node = this.place(
          { kind: "branch", id: this.id(`if ${cases[0]?.when}`), cases, ...noteOf(note), next: "" },
          loose,
        );
        return [...this.bodies(cases, statement.clauses), ...this.block(statement.otherwise, [node])];
      }
      case "set":
      case "call":
      case "command": {
        const tags = "tags" in statement ? statement.tags.map((tag) => `#${tag}`) : [];
        return this.effect(
          effectOf(statement, this.translator, this.report),
          noteOf(note, ...tags).note,
          loose,
        );
      }
      case "jump":
      case "detour":
        return this.travel(statement, loose);
      case "stop":
        this.place({ kind: "end", id: this.id("stop"), ...noteOf(note) }, loose);
        return [];
      case "return":
        return [];
      case "declare":
      case "enum":
        return loose;
    }
  }

  private block(body: readonly Statement[], loose: Loose): Loose {
    return body.reduce((waiting, statement) => this.statement(statement, waiting), loose);
  }
}

import { findDialogNode, type Content, type DialogNode } from "@questloom/core";

/** Hands out Yarn's names, each once. */
class NamePool {
  private readonly taken = new Set<string>();
  readonly given = new Map<string, string>();

  nameFor(key: string, wish: string): string {
    const known = this.given.get(key);
    if (known) return known;
    const base = wish.replace(/[^\p{L}\p{So}\p{N}\p{M}_]+/gu, "_").replace(/^(?=[\p{N}\p{M}]|$)/u, "_");
    let name = base;
    for (let count = 2; this.taken.has(name); count++) name = `${base}_${count}`;
    this.taken.add(name);
    this.given.set(key, name);
    return name;
  }
}

/** Why a Yarn node exists: to be gone to, to hold a random pick's ways, or to count visits to a node. */
type Purpose = "entry" | "pick" | "seen";

/** What a script must hold, and what each thing is called in it. It grows as the script is written. */
export class ExportNames {
  readonly dialogs = new Set<string>();
  readonly warnings = new Set<string>();
  /** Whether anything is called. A `jump` would then forget the caller, so edges are written as detours. */
  hasCalls = false;
  private readonly titles = new NamePool();
  private readonly variablePool = new NamePool();

  constructor(readonly content: Content) {}

  /** By id, their names without the `$`. */
  get variables(): ReadonlyMap<string, string> {
    return this.variablePool.given;
  }

  /** Changes whenever something is learned that could alter what has been written. */
  get version(): number {
    return this.titles.given.size + this.variables.size + Number(this.hasCalls);
  }

  variable(id: string): string {
    return this.variablePool.nameFor(id, id);
  }

  node(dialog: string, id = ""): DialogNode | undefined {
    return findDialogNode(this.content.dialogs.get(dialog), id);
  }

  include(dialog: string): void {
    if (this.dialogs.has(dialog)) return;
    this.dialogs.add(dialog);
    for (const node of this.content.dialogs.get(dialog)?.nodes ?? [])
      if (node.kind === "section") this.title(dialog, node);
  }

  title(dialog: string, node: DialogNode, purpose: Purpose = "entry"): string {
    this.include(dialog);
    const [main] = this.dialogs;
    const isStart = node === this.node(dialog);
    const made = isStart ? (dialog === main ? "Start" : dialog) : `${dialog}_${node.id}`;
    const wish = node.kind === "section" ? node.name || node.id : made;
    return this.titles.nameFor(
      keyOf(dialog, node, purpose),
      purpose === "entry" ? wish : `${wish}_${purpose}`,
    );
  }

  has(dialog: string, node: DialogNode, purpose: Purpose): boolean {
    return this.titles.given.has(keyOf(dialog, node, purpose));
  }
}

const keyOf = (dialog: string, { id }: DialogNode, purpose: Purpose): string => `${purpose}/${dialog}/${id}`;

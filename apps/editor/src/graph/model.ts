import type { Point, Size } from "@questloom/tiled";
import type { LucideIcon } from "lucide-react";

/** Where nodes are stored as lying. Only frames have a stored size. */
export type Layout = Readonly<Record<string, Point & Partial<Size>>>;

/** One of a node's ways out. */
export interface Outlet {
  readonly from: string;
  readonly port: string;
}
export interface Link extends Outlet {
  readonly to: string;
  /** It follows from something else, so it is dashed, and cannot be selected. */
  readonly implied?: boolean;
}

/** A colour of the theme. */
export type Tone = "accent" | "info" | "good" | "warning" | "danger" | "muted";

/** Keep one object for as long as `value` is the same: the canvas draws again only what is new. */
export interface GraphNode<T = unknown> {
  readonly id: string;
  readonly value: T;
  /** What lists and screen readers call it. */
  readonly label: string;
  /** More words that a search finds it by. */
  readonly words?: string;
  readonly tone: Tone;
  /** The width is exact. The height is a guess, which stands until the node has been drawn. */
  readonly size: Size;
  /** Its ways out, from top to bottom. */
  readonly ports: readonly string[];
  /** The links that it stores, whichever way they point. */
  readonly links: readonly Link[];
  /** Nothing can lead to it. */
  readonly noInlet?: boolean;
  /** It is a resizable backdrop, which takes along the nodes that lie on it. */
  readonly frame?: boolean;
  /** It keeps to one side of all the other nodes, and cannot be moved or copied. */
  readonly side?: "left" | "right";
}

export interface Graph<T = unknown> {
  /** The tab that shows it. */
  readonly file: string;
  readonly nodes: readonly GraphNode<T>[];
  readonly layout: Layout;
}

export interface NodeKind {
  readonly kind: string;
  readonly label: string;
  readonly description: string;
  readonly icon: LucideIcon;
  /** No link can lead to it. */
  readonly noInlet?: boolean;
}

/** What the canvas asks of the document behind it. Each call is one undo step. */
export interface GraphEdits {
  /** Stores these places, and leaves the others. */
  place(layout: Layout, label: string): void;
  /** What it throws is shown as the reason for refusing. */
  connect(link: Link): void;
  remove(nodes: readonly string[], links: readonly Link[]): void;
  add?(kind: string, at: Point, after?: Outlet): void;
  /** Nodes can be pasted into any graph with the same `format`. */
  readonly clipboard?: {
    readonly format: string;
    /** Adds copies, and gives their ids. */
    paste(nodes: readonly GraphNode[], layout: Layout): readonly string[];
  };
}

export const linkId = ({ from, port, to }: Link): string => JSON.stringify([from, port, to]);

/** The links whose two ends exist. */
export function linksOf({ nodes }: Pick<Graph, "nodes">): Link[] {
  const ids = new Set(nodes.map(({ id }) => id));
  return nodes.flatMap(({ links }) => links.filter(({ from, to }) => ids.has(from) && ids.has(to)));
}

/** Makes `describe` run once for each value. */
export function oncePerValue<T extends object, R>(describe: (value: T) => R): (value: T) => R {
  const known = new WeakMap<T, R>();
  return (value) => {
    let result = known.get(value);
    if (result === undefined) known.set(value, (result = describe(value)));
    return result;
  };
}

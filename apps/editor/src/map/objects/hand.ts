import type { ObjectRole } from "@questloom/core";
import { create } from "zustand";
import type { Copied } from "./model/clipboard";

export type Snap = "grid" | "fine" | "pixel";
export type ShapeKind = "rectangle" | "ellipse" | "capsule" | "point" | "polygon" | "polyline" | "text";

interface ObjectOptions {
  readonly snap: Snap;
  readonly labels: boolean;
  readonly unreachable: boolean;
}

export const useObjectOptions = create<ObjectOptions>(() => ({
  snap: "grid",
  labels: true,
  unreachable: false,
}));

interface ObjectHand {
  /** What "More objects" places. */
  readonly role: ObjectRole;
  /** By role, and under "" for the plain shape tool. */
  readonly shapes: Readonly<Record<string, ShapeKind>>;
  /** By role: the actor, item or zone to place. */
  readonly things: Readonly<Record<string, string>>;
  readonly template?: string;
  readonly clipboard?: Copied;
}

/** What the object tools put down. It goes with the user from map to map. */
export const useObjectHand = create<ObjectHand>(() => ({ role: "chest", shapes: {}, things: {} }));

export const shapeInHand = (role: ObjectRole | undefined): ShapeKind =>
  useObjectHand.getState().shapes[role ?? ""] ?? (role === "path" ? "polyline" : "rectangle");

export const takeShape = (role: ObjectRole | undefined, shape: ShapeKind): void =>
  useObjectHand.setState(({ shapes }) => ({ shapes: { ...shapes, [role ?? ""]: shape } }));

export const takeThing = (role: ObjectRole, id: string): void =>
  useObjectHand.setState(({ things }) => ({ things: { ...things, [role]: id } }));

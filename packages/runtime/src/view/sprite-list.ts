import type { Matrix } from "@questloom/tiled";
import type { Texture } from "pixi.js";
import type { Blend } from "../atmosphere/painter";

/** One picture to draw, by the map pixel of its top left corner, or by a matrix. */
export interface Drawing {
  readonly texture: Texture;
  readonly x: number;
  readonly y: number;
  readonly scale?: number;
  readonly flip?: boolean;
  readonly matrix?: Matrix;
  readonly alpha?: number;
  readonly blend?: Blend;
}

/** Takes what a frame draws, back to front. */
export interface SpriteList {
  add(drawing: Drawing): void;
}

/** A canvas that frames are drawn on. */
export interface Renderer extends SpriteList {
  readonly name: "webgl" | "canvas";
  readonly canvas: HTMLCanvasElement;
  resize(width: number, height: number): void;
  /** Starts a frame whose top left is this pixel of the map. */
  begin(left: number, top: number, background: string): void;
  finish(): void;
  destroy(): void;
}

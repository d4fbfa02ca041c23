import type { Matrix } from "@questloom/tiled";
import { Container, Matrix as PixiMatrix, Sprite, Texture } from "pixi.js";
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

const scratch = new PixiMatrix();

/** What a frame draws, back to front. Its sprites are reused, so there are never more than have been in view. */
export class SpriteList {
  readonly container = new Container({ isRenderGroup: true });
  private used = 0;

  add({ texture, x, y, scale = 1, flip, matrix, alpha = 1, blend = "normal" }: Drawing): void {
    const sprite = (this.container.children[this.used++] ?? this.container.addChild(new Sprite())) as Sprite;
    sprite.texture = texture;
    sprite.alpha = alpha;
    sprite.blendMode = blend;
    sprite.visible = true;
    if (matrix) return sprite.setFromMatrix(scratch.set(...matrix));
    sprite.position.set(flip ? x + texture.width * scale : x, y);
    sprite.scale.set(flip ? -scale : scale, scale);
    sprite.skew.set(0, 0);
    sprite.rotation = 0;
  }

  /** Hides the sprites that this frame did not need, and starts the next. */
  finish(): void {
    const sprites = this.container.children as Sprite[];
    for (let sprite = sprites[this.used]; sprite?.visible; sprite = sprites[++this.used]) {
      sprite.visible = false;
      sprite.texture = Texture.EMPTY;
    }
    this.used = 0;
  }
}

import { Container, Matrix, Sprite, Texture, WebGLRenderer } from "pixi.js";
// Despite its name, this lets Pixi run where a page's security policy forbids eval.
import "pixi.js/unsafe-eval";
import type { Renderer } from "./sprite-list";

/** Draws with Pixi. Its sprites are reused, so there are never more than have been in view. */
export async function webGlRenderer(): Promise<Renderer> {
  const pixi = new WebGLRenderer();
  await pixi.init({ width: 1, height: 1, antialias: false, skipExtensionImports: true });
  const stage = new Container();
  const list = stage.addChild(new Container({ isRenderGroup: true }));
  const sprites = list.children as Sprite[];
  const scratch = new Matrix();
  let used = 0;

  return {
    name: "webgl",
    canvas: pixi.canvas,
    resize: (width, height) => pixi.resize(width, height),
    begin(left, top, background) {
      used = 0;
      list.position.set(-left, -top);
      pixi.background.color = background;
    },
    add({ texture, x, y, scale = 1, flip, matrix, alpha = 1, blend = "normal" }) {
      const sprite = sprites[used++] ?? list.addChild(new Sprite());
      sprite.texture = texture;
      sprite.alpha = alpha;
      sprite.blendMode = blend;
      sprite.visible = true;
      if (matrix) return sprite.setFromMatrix(scratch.set(...matrix));
      sprite.position.set(flip ? x + texture.width * scale : x, y);
      sprite.scale.set(flip ? -scale : scale, scale);
      sprite.skew.set(0, 0);
      sprite.rotation = 0;
    },
    finish() {
      for (let sprite = sprites[used]; sprite?.visible; sprite = sprites[++used]) {
        sprite.visible = false;
        sprite.texture = Texture.EMPTY;
      }
      pixi.render(stage);
    },
    destroy() {
      stage.destroy({ children: true });
      pixi.destroy({ removeView: true });
    },
  };
}

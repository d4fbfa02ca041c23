import { actorFrames, type ActorLook, type Facing } from "@questloom/core";
import type { Texture } from "pixi.js";
import type { Images } from "./images";

interface Frame {
  /** Undefined while its image loads, and if that is missing or too small. */
  readonly texture: Texture | undefined;
  readonly flip: boolean;
  readonly isLoading: boolean;
}
type Cycles = Partial<Record<Facing, readonly Frame[]>>;

/** Actors' animations as textures, worked out again only when a look or an image changes. */
export class Looks {
  private known = new WeakMap<ActorLook, { readonly walking: Cycles; readonly standing: Cycles }>();
  private version = -1;

  constructor(readonly images: Images) {}

  frameAt(look: ActorLook, facing: Facing, moving: boolean, time: number): Frame | undefined {
    if (this.version !== this.images.version)
      [this.known, this.version] = [new WeakMap(), this.images.version];
    let cycles = this.known.get(look);
    if (!cycles) this.known.set(look, (cycles = { walking: {}, standing: {} }));
    const frames = ((moving ? cycles.walking : cycles.standing)[facing] ??= this.cycle(look, facing, moving));
    return frames[Math.floor(time / 1000 / look.frameSeconds) % frames.length];
  }

  /** One cell of the look's own sheet. */
  cell({ image, frameWidth: width, frameHeight: height }: ActorLook, column: number, row: number): Frame {
    const { images } = this;
    const bitmap = image ? images.get(image) : undefined;
    const texture = bitmap && images.texture(bitmap, { x: column * width, y: row * height, width, height });
    return { texture, flip: false, isLoading: image !== "" && images.isLoading(image) };
  }

  private cycle(look: ActorLook, facing: Facing, moving: boolean): Frame[] {
    const { images } = this;
    const sheet = (look.image && images.get(look.image)) || { width: 0, height: 0 };
    return actorFrames(look, facing, moving, sheet).map((frame) => {
      const bitmap = frame.image ? images.get(frame.image) : undefined;
      const isLoading = frame.image !== "" && images.isLoading(frame.image);
      return { texture: bitmap && images.texture(bitmap, frame), flip: frame.flip, isLoading };
    });
  }
}

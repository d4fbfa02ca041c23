import {
  combatOf,
  feetOf,
  objectKey,
  SWING_TICKS,
  type Game,
  type GameMap,
  type GameObject,
  type Picture,
  type Spot,
} from "@questloom/core";
import type { Rect } from "@questloom/tiled";
import type { Texture } from "pixi.js";
import { ART_TILE, builtInProp } from "../view/built-in-art";
import type { Bitmap, Images } from "../view/images";
import type { Drawing } from "../view/sprite-list";
import { bulletArt, crateArt, gemArt, silhouetteOf, swingArt } from "./art";

/** Attacks travel between hitboxes, which are at the feet. They are drawn this many tiles higher. */
export const LIFT_TILES = 0.25;
const FLASH_TICKS = 5;
const BLINK_TICKS = 12;
const BOB_TICKS = 20;
const LARGEST_SWING = 64;
const HOSTILE = "#ff6b5e";

type Placed = Drawing & { readonly depth: number };

/** What real-time combat adds to one frame. All of it follows from the state, so a rewind shows it too. */
export class FightFigures {
  private readonly scale: number;

  constructor(
    private readonly game: Game,
    private readonly map: GameMap,
    private readonly images: Images,
    private readonly view: Rect,
  ) {
    this.scale = Math.max(1, Math.round(map.tileWidth / ART_TILE));
  }

  /** Something that has just been hit is white. */
  flashed<T extends Drawing>(key: string, figure: T): T {
    const { tick, world } = this.game.state;
    const isHit = tick - (world.objects[key]?.hurtTick ?? -Infinity) < FLASH_TICKS;
    return isHit ? { ...figure, texture: this.texture(silhouetteOf(figure.texture)) } : figure;
  }

  /** The player blinks for as long as they cannot be hurt. */
  blinking<T extends Drawing>(figure: T): T {
    const { state } = this.game;
    const left = combatOf(state).safeUntil - state.tick;
    return left > 0 && left % BLINK_TICKS >= BLINK_TICKS / 2 ? { ...figure, alpha: 0.35 } : figure;
  }

  /** A breakable or a booster. `tile` is its own tile, if it is a tile object. */
  object(object: GameObject, tile: Placed | undefined): Placed | undefined {
    const feet = feetOf(object.shape);
    if (object.role === "booster") return tile ?? this.booster(object.fields.booster, feet);
    if (object.role !== "breakable") return tile;
    const { left, top, right, bottom } = object.shape;
    const crate: Placed = {
      ...this.stand(undefined, crateArt(), feet),
      matrix: [(right - left) / ART_TILE, 0, 0, (bottom - top) / ART_TILE, left, top],
    };
    const { picture } = object.fields;
    const figure = picture?.image ? this.stand(picture, crateArt(), feet) : (tile ?? crate);
    return this.flashed(objectKey(this.map.path, object.id), figure);
  }

  drops(): Placed[] {
    const { content, state } = this.game;
    return combatOf(state).drops.flatMap((drop) =>
      drop.item
        ? this.stand(content.items.get(drop.item)?.icon, builtInProp("item"), drop)
        : (this.booster(drop.booster, drop) ?? []),
    );
  }

  /** Swings and projectiles, which go over the actors. */
  *attacks(): Iterable<Drawing> {
    const { content, state } = this.game;
    const { swings, projectiles } = combatOf(state);
    for (const swing of swings) {
      const radius = Math.max(2, Math.min(LARGEST_SWING, Math.round(swing.radius)));
      const art = swingArt(
        content.weapons.get(swing.weapon)?.color || HOSTILE,
        radius,
        Math.round(swing.arc),
      );
      const alpha = Math.max(0, 1 - (state.tick - swing.tick) / SWING_TICKS);
      yield { ...this.turned(this.texture(art), swing, swing.toward, swing.radius / radius), alpha };
    }
    const { x, y, width, height } = this.view;
    const margin = this.map.tileWidth * 2;
    for (const shot of projectiles) {
      if (shot.x < x - margin || shot.x > x + width + margin) continue;
      if (shot.y < y - margin || shot.y > y + height + margin) continue;
      const weapon = content.weapons.get(shot.force.weapon);
      const own = this.picture(weapon?.projectile);
      const speed = Math.hypot(shot.dx, shot.dy);
      yield own
        ? this.turned(own, shot, { x: shot.dx / speed, y: shot.dy / speed }, 1)
        : this.turned(this.texture(bulletArt(weapon?.color || HOSTILE)), shot, { x: 1, y: 0 }, this.scale);
    }
  }

  private texture(bitmap: Bitmap) {
    return this.images.texture(bitmap) as Texture;
  }

  private picture(picture: Picture | undefined) {
    const bitmap = picture?.image ? this.images.get(picture.image) : undefined;
    return bitmap && this.images.texture(bitmap, picture);
  }

  private stand(picture: Picture | undefined, fallback: Bitmap, feet: Spot): Placed {
    const own = this.picture(picture);
    const [texture, scale] = own ? [own, 1] : [this.texture(fallback), this.scale];
    const x = Math.round(feet.x - (texture.width * scale) / 2);
    return { texture, scale, x, y: Math.round(feet.y) - texture.height * scale, depth: feet.y };
  }

  private booster(id: string, { x, y }: Spot) {
    const booster = this.game.content.boosters.get(id);
    const bob = (1 + (Math.floor(this.game.state.tick / BOB_TICKS) % 2)) * this.scale;
    return booster && this.stand(booster.icon, gemArt(booster.color), { x, y: y - bob });
  }

  /** A picture round a point, with its right side towards `way`. */
  private turned(texture: Texture, at: Spot, way: Spot, scale: number): Drawing {
    const [cos, sin] = [way.x * scale, way.y * scale];
    const [across, down] = [texture.width / 2, texture.height / 2];
    const x = Math.round(at.x - cos * across + sin * down);
    const y = Math.round(at.y - LIFT_TILES * this.map.tileWidth - sin * across - cos * down);
    return { texture, x, y, matrix: [cos, sin, -sin, cos, x, y] };
  }
}

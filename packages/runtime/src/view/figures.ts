import {
  feetOf,
  focusOf,
  heroWeapon,
  objectKey,
  PLAYER_KEY,
  playerIsHeld,
  tilesetsOfMap,
  type Box,
  type Entity,
  type Game,
  type GameMap,
  type GameObject,
  type ObjectTile,
  type Picture,
  type Pose,
  type Spot,
  type StagedGame,
  type Walker,
} from "@questloom/core";
import { multiplyMatrices, tileAtTime, tileMatrix, type Rect } from "@questloom/tiled";
import type { Texture } from "pixi.js";
import { FightFigures } from "../combat/fight-figures";
import { ART_TILE, builtInFigure, builtInProp, type PropName } from "./built-in-art";
import type { Images } from "./images";
import type { Looks } from "./looks";
import type { Drawing } from "./sprite-list";

/** Something that stands on the map. Those further down it are drawn later. */
interface Figure extends Drawing {
  readonly depth: number;
}

const BELOW_ALL = -1e9;
const ABOVE_ALL = 1e9;
const BUILT_IN_STEP_MS = 130;
const BOB_MS = 350;
/** Pictures are taller and wider than the feet that they are culled by. */
const CULL_TILES = 4;

const DRAWN_ROLES: readonly string[] = ["item", "chest", "door", "sign", "switch", "breakable", "booster"];

const drawn = new WeakMap<GameMap, readonly GameObject[]>();
/** An actor's or a spawn's tile is only its mark in the editor. */
function drawnObjects(map: GameMap) {
  const objects =
    drawn.get(map) ??
    map.objects.filter(
      ({ role, tile }) =>
        DRAWN_ROLES.includes(role) || (tile && role !== "actor" && role !== "spawn" && role !== "spawner"),
    );
  drawn.set(map, objects);
  return objects;
}

/** Works out one frame's actors, objects and markers. */
export class Figures {
  private readonly images: Images;
  private readonly fight: FightFigures;
  private readonly scale: number;
  private readonly near: Box;
  private readonly markers: Drawing[] = [];
  /** The top of each thing that was drawn, by its key, for the marker over it. */
  private readonly tops = new Map<string, number>();

  constructor(
    private readonly game: Game,
    private readonly map: GameMap,
    private readonly looks: Looks,
    private readonly view: Rect,
    private readonly time: number,
  ) {
    this.images = looks.images;
    this.fight = new FightFigures(game, map, looks.images, view);
    this.scale = Math.max(1, Math.round(map.tileWidth / ART_TILE));
    const margin = map.tileWidth * CULL_TILES;
    this.near = {
      left: view.x - margin,
      top: view.y - margin,
      right: view.x + view.width + margin,
      bottom: view.y + view.height + margin,
    };
  }

  /** Back to front. */
  standing({ stage, showsPlayer }: StagedGame): Drawing[] {
    const { content, state } = this.game;
    const { player, entities, absent } = state.world;
    const { left, top, right, bottom } = this.near;
    const figures: (Figure | undefined)[] = this.fight.drops();

    for (const object of drawnObjects(this.map)) {
      const { shape } = object;
      if (shape.right < left || shape.left > right || shape.bottom < top || shape.top > bottom) continue;
      if (!absent.includes(object.id)) figures.push(this.object(object));
    }
    for (const entity of entities) {
      if (entity.x > left && entity.x < right && entity.y > top && entity.y < bottom)
        figures.push(this.entity(entity));
    }
    const hero = showsPlayer && this.walker(player, content.settings.player.actor, true);
    if (hero) figures.push(this.fight.blinking(hero));
    for (const pose of stage?.poses ?? []) if (pose.map === this.map.path) figures.push(this.performer(pose));
    return figures
      .filter((figure): figure is Figure => figure !== undefined && this.isInView(figure))
      .sort((a, b) => a.depth - b.depth);
  }

  /** What goes over every layer. Call after `standing`. */
  overlay(): Drawing[] {
    const { state } = this.game;
    if (playerIsHeld(state)) return this.markers;
    for (const attack of this.fight.attacks()) this.markers.push(attack);
    const { path, goal } = state.world.player;
    const end = goal === null && path.at(-1);
    if (end) this.markers.push(this.prop("goal", end));
    const focus = focusOf(this.game);
    if (focus && !(focus.verb === "strike" && heroWeapon(this.game))) {
      const y =
        (this.tops.get(focus.key) ?? focus.box.top) - (1 + (Math.floor(this.time / BOB_MS) % 2)) * this.scale;
      this.markers.push(this.prop(focus.verb, { x: feetOf(focus.box).x, y }));
    }
    return this.markers;
  }

  private isInView({ x, y, texture, scale = 1, matrix }: Figure) {
    const { view } = this;
    const isAcross = x < view.x + view.width && x + texture.width * scale > view.x;
    return (
      matrix !== undefined || (isAcross && y < view.y + view.height && y + texture.height * scale > view.y)
    );
  }

  private stand(texture: Texture, feet: Spot, scale = 1, flip = false, lower = 0): Figure {
    const x = Math.round(feet.x) - Math.round((texture.width * scale) / 2);
    return { texture, x, y: Math.round(feet.y + lower) - texture.height * scale, scale, flip, depth: feet.y };
  }

  private prop(name: PropName, feet: Spot) {
    return this.stand(this.images.texture(builtInProp(name)) as Texture, feet, this.scale);
  }

  private picture(picture: Picture | undefined, feet: Spot) {
    const bitmap = picture?.image ? this.images.get(picture.image) : undefined;
    const texture = bitmap && this.images.texture(bitmap, picture);
    return texture && this.stand(texture, feet);
  }

  private walker(
    walker: Omit<Walker, "path"> & Pick<Pose, "frame">,
    actor: string,
    isPlayer = false,
  ): Figure | undefined {
    const { facing, moving } = walker;
    const { look, pickup } = this.game.content.actors.get(actor) ?? {};
    const cell = look && walker.frame && this.looks.cell(look, walker.frame.column, walker.frame.row);
    const frame = cell?.texture ? cell : look && this.looks.frameAt(look, facing, moving, this.time);
    if (look && frame?.texture) return this.stand(frame.texture, walker, 1, frame.flip, look.offsetY);
    if (frame?.isLoading) return undefined;
    if (pickup) return this.item(pickup.item, walker);
    const figure = builtInFigure(
      isPlayer ? undefined : actor,
      facing,
      moving ? Math.floor(this.time / BUILT_IN_STEP_MS) : undefined,
    );
    return this.stand(this.images.texture(figure) as Texture, walker, this.scale, facing === "left");
  }

  /** A member of a cutscene's cast, grown from its feet. */
  private performer(pose: Pose): Figure | undefined {
    const figure = this.walker(pose, pose.actor, pose.key === PLAYER_KEY);
    if (!figure) return undefined;
    const [x, y] = [Math.round(pose.x), Math.round(pose.y)];
    return {
      ...figure,
      x: Math.round(x + (figure.x - x) * pose.scale),
      y: Math.round(y + (figure.y - y) * pose.scale - pose.lift * this.map.tileHeight),
      scale: (figure.scale ?? 1) * pose.scale,
      alpha: pose.opacity,
    };
  }

  private entity(entity: Entity) {
    const figure = this.walker(entity, entity.actor);
    if (!figure) return undefined;
    const damage = this.game.state.world.objects[entity.key]?.damage;
    const maxHp = damage && this.game.content.actors.get(entity.actor)?.stats?.maxHp;
    if (maxHp) this.healthBar({ x: entity.x, y: figure.y }, 1 - damage / maxHp);
    this.tops.set(entity.key, figure.y - (maxHp ? 4 * this.scale : 0));
    return this.fight.flashed(entity.key, figure);
  }

  private healthBar(head: Spot, fraction: number) {
    const { scale } = this;
    const [x, y] = [Math.round(head.x) - 7 * scale, head.y - 4 * scale];
    const filled = Math.max(1, Math.round(12 * fraction));
    this.markers.push(
      { ...this.prop("wound", head), matrix: [14 * scale, 0, 0, 3 * scale, x, y] },
      { ...this.prop("health", head), matrix: [filled * scale, 0, 0, scale, x + scale, y + scale] },
    );
  }

  private item(item: string, feet: Spot) {
    return this.picture(this.game.content.items.get(item)?.icon, feet) ?? this.prop("item", feet);
  }

  private tile({ gid, box, matrix, opacity, tint, depth }: ObjectTile, feet: Spot): Figure | undefined {
    const tile = tilesetsOfMap(this.map).tile(gid);
    const shown = tile && tileAtTime(tile, this.time);
    const bitmap = shown && this.images.tinted(shown.image, tint);
    const texture = bitmap && this.images.texture(bitmap, shown.rect);
    if (!texture || opacity === 0) return undefined;
    const [a, b, c, d, x, y] = multiplyMatrices(matrix, tileMatrix(shown, gid, box));
    const layer = depth === "ground" ? BELOW_ALL : depth === "above" ? ABOVE_ALL : 0;
    return {
      texture,
      x,
      y,
      matrix: [a, b, c, d, Math.round(x), Math.round(y)],
      alpha: opacity,
      depth: layer + feet.y,
    };
  }

  private object(object: GameObject): Figure | undefined {
    const { content, state } = this.game;
    const feet = feetOf(object.shape);
    const tile = object.tile && this.tile(object.tile, feet);
    if (object.role === "item")
      return (
        tile ?? (content.items.has(object.fields.item) ? this.item(object.fields.item, feet) : undefined)
      );
    if (
      object.role !== "chest" &&
      object.role !== "door" &&
      object.role !== "sign" &&
      object.role !== "switch"
    )
      return this.fight.object(object, tile);
    if (!object.fields.drawn) return undefined;
    const own = this.picture(object.fields.picture, feet) ?? tile;
    if (object.role === "sign" || !state.world.objects[objectKey(this.map.path, object.id)]?.used)
      return own ?? this.prop(object.role, feet);
    const used = this.picture(object.fields.usedPicture, feet);
    // A door's closed picture would still look shut.
    if (used || own) return used ?? (object.role === "door" ? undefined : own);
    return this.prop(`${object.role}Used`, feet);
  }
}

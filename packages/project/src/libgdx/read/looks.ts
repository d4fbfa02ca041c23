import { FACINGS, type ActorFrame, type ActorLook, type Picture } from "@questloom/core";
import type { JsonObject } from "../../json/values";
import type { SourceRecord } from "../source/game";
import { asCount, asList, asNumber, asRecord, asText } from "../source/values";
import { pngSize, type Size } from "./pictures";
import type { Session } from "./session";

type Frame = ActorFrame & { readonly image: string; readonly sheet?: Size };

interface Animation {
  readonly frames: readonly Frame[];
  readonly seconds: number;
  /** Some games state it; the book has one size for all, in its Java. */
  readonly size?: Size;
}
/** By `animationType`. */
export type Animations = ReadonlyMap<string, Animation>;

const MAX_FRAME = 1024;
const square = (side: number): Size => ({ width: side, height: side });
const isFrameSize = ({ width, height }: Size): boolean =>
  [width, height].every((side) => Number.isInteger(side) && side >= 1 && side <= MAX_FRAME);

function statedSize({ frameWidth, frameHeight }: JsonObject): Size | undefined {
  const size = { width: asCount(frameWidth), height: asCount(frameHeight) };
  return isFrameSize(size) ? size : undefined;
}

/** Reads an entity's animations, and copies their sheets. */
export async function readAnimations(session: Session, { file, record }: SourceRecord): Promise<Animations> {
  const animations = new Map<string, Animation>();
  for (const config of asList(record.animationConfig).map(asRecord)) {
    const sheets: { image: string; sheet?: Size }[] = [];
    for (const written of asList(config.texturePaths).map(asText)) {
      const image = session.game.find(written);
      const bytes = image && (await session.copy(image));
      if (image && bytes) sheets.push({ image, sheet: pngSize(bytes) });
      else session.note("warning", file, `The image ${written} is not in the folder.`);
    }
    // In the book, x is the row and y the column.
    const points = asList(config.gridPoints)
      .map(asRecord)
      .map(({ x, y }) => ({ row: asCount(x), column: asCount(y) }));
    const frames = sheets.flatMap((sheet) =>
      (sheets.length > 1 ? points.slice(0, 1) : points).map((point) => ({ ...point, ...sheet })),
    );
    const seconds = Math.max(0.02, asNumber(config.frameDuration) ?? 0.25);
    const size = statedSize(config) ?? statedSize(record);
    if (frames.length > 0)
      animations.set(asText(config.animationType).toUpperCase(), { frames, seconds, size });
  }
  return animations;
}

const framesOf = (animations: Animations): Frame[] =>
  [...animations.values()].flatMap(({ frames }) => frames);

const fits = (animations: Animations, { width, height }: Size): boolean =>
  framesOf(animations).every(
    ({ column, row, sheet }) =>
      !sheet || ((column + 1) * width <= sheet.width && (row + 1) * height <= sheet.height),
  );

/** The size of a frame if the walking frames fill their sheet, as those of a sheet for one character do. */
function fillingSize(animations: Animations): Size | undefined {
  const first = animations.get("WALK_DOWN")?.frames[0];
  if (!first?.sheet) return undefined;
  const frames = framesOf(animations).filter(({ image }) => image === first.image);
  const span = (key: "column" | "row"): number =>
    frames.reduce((most, frame) => Math.max(most, frame[key]), 0) + 1;
  const size = { width: first.sheet.width / span("column"), height: first.sheet.height / span("row") };
  return isFrameSize(size) && size.width <= size.height && size.height <= 2 * size.width ? size : undefined;
}

/** The size that fits the sheets of the most entities. */
export function askFrameSize(
  session: Session,
  all: readonly Animations[],
  player: Animations | undefined,
  tile: number,
): Size {
  const candidates = [(player && fillingSize(player)) ?? [], square(tile), square(16), square(32)]
    .flat()
    .filter(isFrameSize);
  const misfits = (size: Size): number => all.filter((animations) => !fits(animations, size)).length;
  const [guess = square(16)] = candidates.sort((a, b) => misfits(a) - misfits(b));
  const question = { topic: "game", key: "frameSize", label: "Size of a sprite's frame" } as const;
  const answer = session.ask(question, `${guess.width}x${guess.height}`);
  const [width = 0, height = width] = answer.match(/\d+/g)?.map(Number) ?? [];
  if (isFrameSize({ width, height })) return { width, height };
  session.note("warning", "", `“${answer}” is no frame size. Write it as 16x16.`);
  return guess;
}

export const canWalk = (animations: Animations): boolean =>
  FACINGS.some((way) => animations.has(`WALK_${way.toUpperCase()}`));

/** An entity's look, and its first frame as a picture. One that `walks` stands on its first walking frame. */
export function lookOf(
  animations: Animations,
  walks: boolean,
  usual: Size,
): { look: Partial<ActorLook>; picture: Picture } | undefined {
  const still = animations.get("IMMOBILE") ?? animations.get("IDLE");
  const main = (walks ? animations.get("WALK_DOWN") : still) ?? still ?? [...animations.values()][0];
  const first = main?.frames[0];
  if (!main || !first) return undefined;
  const { width, height } =
    main.size ?? (fits(animations, usual) ? usual : (fillingSize(animations) ?? usual));
  // A look has one frame size, so an animation with another is left out.
  const framesIn = (animation?: Animation): ActorFrame[] =>
    (animation?.size?.width === main.size?.width && animation?.size?.height === main.size?.height
      ? (animation?.frames ?? [])
      : []
    ).map(({ column, row, image }) => ({ column, row, ...(image !== first.image && { image }) }));
  const fourWays = (prefix: string, otherwise?: Animation): ActorLook["walk"] => {
    const way = (name: string): ActorFrame[] => framesIn(animations.get(`${prefix}_${name}`));
    const down = way("DOWN").length > 0 ? way("DOWN") : framesIn(otherwise);
    return down.length > 0 ? { down, left: way("LEFT"), right: way("RIGHT"), up: way("UP") } : undefined;
  };
  return {
    look: {
      image: first.image,
      frameWidth: width,
      frameHeight: height,
      frameSeconds: main.seconds,
      walk: fourWays("WALK", main),
      idle: fourWays("IDLE", main === still ? main : undefined),
    },
    picture: { image: first.image, x: first.column * width, y: first.row * height, width, height },
  };
}

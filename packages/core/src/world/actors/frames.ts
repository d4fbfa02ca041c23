import { FACINGS, type Facing } from "../geometry/facing";
import type { ActorFrame, ActorLook } from "./actor";

/** A rectangle of a sprite sheet. */
export interface SpriteFrame {
  readonly image: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly flip: boolean;
}

type Size = { readonly width: number; readonly height: number };

const picked = (ways: ActorLook["walk"], facing: Facing) =>
  [ways?.[facing], ways?.down].find((frames) => frames?.length);

/** A row for each way where the sheet has four; otherwise one row for all. */
function fromRows(look: ActorLook, facing: Facing, sheet: Size): ActorFrame[] {
  const hasFourRows = sheet.height >= (look.row + FACINGS.length) * look.frameHeight;
  const row = look.row + (hasFourRows ? FACINGS.indexOf(facing) : 0);
  const inSheet = Math.max(1, Math.floor(sheet.width / look.frameWidth) - look.column);
  return Array.from({ length: Math.min(look.frameCount || inSheet, inSheet) }, (_, index) => ({
    column: look.column + index,
    row,
  }));
}

/** The frames that an actor loops through, at least one. `sheet` is the size of `look.image`. */
export function actorFrames(look: ActorLook, facing: Facing, moving: boolean, sheet: Size): SpriteFrame[] {
  const walking = picked(look.walk, facing) ?? fromRows(look, facing, sheet);
  const frames = moving ? walking : (picked(look.idle, facing) ?? walking.slice(0, 1));
  const { frameWidth: width, frameHeight: height } = look;
  return frames.map(({ column, row, image, flip = false }) => ({
    image: image || look.image,
    x: column * width,
    y: row * height,
    width,
    height,
    flip,
  }));
}

import { nth, Picture, pixels, sheet } from "../lib/picture";
import { arms, beard, hairStyles, hats, head, legs, outfits } from "./person-parts";

/** Colours are palette letters, from light to dark. */
export type Person = {
  readonly hair: readonly [style: keyof typeof hairStyles, colours: string];
  readonly outfit: readonly [style: keyof typeof outfits, shirt: string, trousers: string];
  readonly trim: string;
  readonly skin: string;
  readonly hat?: keyof typeof hats;
  readonly bearded?: boolean;
  readonly child?: boolean;
};

const [DOWN, LEFT, UP] = [0, 1, 2];
const WALK = [0, 1, 0, 2];

function coloured({ hair, outfit, skin, trim }: Person, picture: Picture): Picture {
  return picture.recoloured("0123456789", hair[1] + outfit[1] + outfit[2] + skin + trim);
}

function figure(person: Person, facing: number, pose: number): Picture {
  // A stride lifts the body by a pixel, and a child's head sits lower.
  const top = pose === 0 ? 1 : 0;
  const neck = top + (person.child ? 2 : 0);
  const picture = new Picture(16, 24)
    .stamp(nth(nth(legs, facing), pose), 3, 19 + top)
    .stamp(nth(outfits[person.outfit[0]], facing), 3, 15 + top)
    .stamp(nth(nth(arms, facing), pose), 3, 15 + top)
    .stamp(nth(head, facing), 2, 6 + neck)
    .stamp(nth(hairStyles[person.hair[0]], facing), 2, 5 + neck);
  if (person.bearded) picture.stamp(nth(beard, facing), 2, 12 + neck);
  if (person.hat) picture.stamp(nth(hats[person.hat], facing), 1, 2 + neck);
  return picture;
}

/** Four frames of 16 × 24 across, the first standing still; rows face down, left, right and up. */
export function walkingSheet(person: Person): Picture {
  const row = (facing: number): Picture[] =>
    WALK.map((pose) =>
      coloured(person, figure(person, facing, pose))
        .outlined()
        .shadow(8, 22.5, 6, 2),
    );
  return sheet([row(DOWN), row(LEFT), row(LEFT).map((frame) => frame.flipped()), row(UP)]);
}

const eye = pixels("kkkk wkwk wkkk .KK.");

/** A 32 × 32 bust: the figure at twice the size, with a finer face. */
export function portrait(person: Person): Picture {
  const bust = figure({ ...person, child: false }, DOWN, 0)
    .recoloured("k", "6")
    .cropped(0, 3, 16, 16)
    .doubled();
  bust.stamp(eye, 9, 17).stamp(eye, 19, 17).rect(15, 21, 2, 1, "7");
  if (!person.bearded) bust.stamp(pixels("r..r .rr."), 14, 23).rect(8, 22, 3, 1, "i").rect(21, 22, 3, 1, "i");
  return coloured(person, bust).outlined();
}

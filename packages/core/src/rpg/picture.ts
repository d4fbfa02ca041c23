import { field, type Field, type Values } from "../content/field";

const pictureFields = {
  image: field.file("image"),
  x: field.integer({ min: 0, unit: "px" }),
  y: field.integer({ min: 0, unit: "px" }),
  width: field.integer({ min: 0, unit: "px", help: "0 takes the whole image." }),
  height: field.integer({ min: 0, unit: "px", help: "0 takes the whole image." }),
};
export type Picture = Values<typeof pictureFields>;

/** A rectangle of an image: an icon, a portrait, a monster. With no image, there is no picture. */
export const pictureField = (options: { label?: string; help?: string } = {}): Field<Picture> =>
  field.group(pictureFields, options);

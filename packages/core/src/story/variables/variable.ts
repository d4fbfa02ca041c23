import { field, type Values } from "../../content/field";
import { formerIdsField } from "../../content/former-ids";
import { defineKind } from "../../content/kind";
import { entryOf } from "../../game/record";
import type { GameState } from "../../game/state";
import type { Value } from "../../logic/query";

const initial = { label: "Starts as", help: "Its value in a new game." };

export const variableKind = defineKind({
  name: "variable",
  folder: "variables",
  label: "Variable",
  plural: "Variables",
  description: "Something the game remembers, such as whether the player has met the smith.",
  fields: {
    description: field.text({ help: "What it stands for. Players never see this." }),
    value: field.variants(
      {
        boolean: { label: "True or false", fields: { initial: field.boolean(initial) } },
        number: { label: "Number", fields: { initial: field.number(initial) } },
        text: { label: "Text", fields: { initial: field.text(initial) } },
        formula: {
          label: "Formula",
          fields: {
            formula: field.expression({ help: "Worked out whenever it is read. It cannot be set." }),
          },
        },
      },
      { label: "Holds" },
    ),
    formerIds: formerIdsField,
  },
});
export type Variable = Values<typeof variableKind.fields>;

export const storedValue = (state: GameState, name: string, initial: Value): Value =>
  entryOf(state.variables, name) ?? initial;

import { describe, expect, it } from "vitest";
import { z } from "zod";
import { contentKinds, settingsFields } from "./content";
import { defaultsOf, field } from "./field";
import { schemaOf } from "./schema";
import { walkFields } from "./walk";

const fields = {
  count: field.integer({ min: 1 }),
  look: field.optional(field.color()),
  effects: field.effects(),
};

describe("fields", () => {
  it("are filled with defaults, inside effects too, and keep unknown keys", () => {
    expect(
      schemaOf(fields).parse({ mine: 1, effects: [{ kind: "if", then: [{ kind: "giveItem" }] }] }),
    ).toEqual({
      mine: 1,
      count: 1,
      effects: [{ kind: "if", condition: "", then: [{ kind: "giveItem", item: "", count: 1 }], else: [] }],
    });
  });

  it.each([{ count: 0 }, { count: 1.5 }, { look: "red" }, { effects: [{ kind: "explode" }] }])(
    "refuse %j",
    (value) => {
      expect(schemaOf(fields).safeParse(value).error?.issues[0]?.path[0]).toBe(Object.keys(value)[0]);
    },
  );

  it("of every kind accept their own defaults, and have a JSON Schema", () => {
    for (const each of [settingsFields, ...contentKinds.map((kind) => kind.fields)]) {
      expect(schemaOf(each).parse(defaultsOf(each))).toEqual(defaultsOf(each));
      expect(Object.keys(z.toJSONSchema(schemaOf(each), { io: "input" }).properties!)).toEqual(
        Object.keys(each),
      );
    }
  });

  it("are walked into effects", () => {
    const refs: unknown[] = [];
    const value = { effects: [{ kind: "if", else: [{ kind: "failQuest", quest: "q", task: "t" }] }] };
    walkFields(fields, value, ({ field, path, siblings }) => {
      if (field.type === "ref" && field.within) refs.push([path, siblings[field.within]]);
    });
    expect(refs).toEqual([[["effects", 0, "else", 0, "task"], "q"]]);
  });
});

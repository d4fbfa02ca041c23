import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { defaultsOf } from "../content/field";
import { gameSystems } from "../game/systems";
import { testGame } from "../testing";
import { currentLogicPage, LOGIC_PAGE } from "./testing/tables";
import { typeOfValue } from "./value";
import { effectDefinitions, queryDefinitions } from "./vocabulary";

it("docs/logic.md lists every query and effect", async () => {
  expect(readFileSync(LOGIC_PAGE, "utf8"), "Run `npm run docs`.").toBe(await currentLogicPage());
});

it("no two systems claim one name", () => {
  expect(gameSystems.flatMap(({ effects = [] }) => effects)).toHaveLength(effectDefinitions.size);
  expect(gameSystems.flatMap(({ queries = [] }) => queries)).toHaveLength(queryDefinitions.size);
});

it("every effect, left as its form starts, keeps the state plain data", () => {
  for (const kind of effectDefinitions.keys()) {
    const { state } = testGame().run({ kind }).wait(2);
    expect(JSON.parse(JSON.stringify(state)), kind).toEqual(state);
  }
});

it("every query gives the type that it promises", () => {
  for (const query of queryDefinitions.values()) {
    if (query.name === "bool") continue;
    expect(typeOfValue(query.ask(testGame().game, defaultsOf(query.fields), {})), query.name).toBe(
      query.returns,
    );
  }
});

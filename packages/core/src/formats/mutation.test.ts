import { decodeText, FileError } from "@questloom/tiled";
import { expect, test } from "vitest";
import { frozenFiles } from "../../../../e2e/formats/frozen";
import { exercise } from "../../../../e2e/formats/exercise";
import { expectToSurviveMutation } from "../../../../e2e/support/mutate";
import {
  BUNDLE_FILE,
  decodeContent,
  gameOf,
  newGame,
  parseJson,
  readReplay,
  readSave,
  runReplay,
  withTiles,
  writeSave,
} from "..";
import {
  checkExpression,
  checkTemplate,
  completeExpression,
  parseExpression,
  printExpression,
} from "../logic";
import { applyMarkup } from "../story/languages/markup";
import { fillTemplate } from "../story/languages/text";

const frozen = frozenFiles();
const bundle = frozen[`bundle/${BUNDLE_FILE}`];
const content = decodeContent(bundle.toString());
const replay = readReplay(frozen["replay.json"].toString(), "replay.json");
const game = gameOf(content, newGame(content, 1));
const textOf = (bytes, file) => decodeText(bytes, file).text;

test("mutated conditions", () => {
  const files = {
    a: 'has("key") and not (gold >= 10 * steps or $motto == "On \\"we\\" go") xor rich',
    b: 'round_places(-steps / 3 % 2.5, 1) < dice(6) && inArea("town", "well") || string(met) + "!" != motto',
  };
  return expectToSurviveMutation(files, 100, (bytes) => {
    const source = bytes.toString();
    const { expression, error } = parseExpression(source);
    checkExpression(content, source);
    completeExpression(content, source, source.length >> 1);
    game.evaluate(source);
    if (error) throw new FileError("condition", undefined, error.message);
    expect(parseExpression(printExpression(expression)).error).toBeUndefined();
  });
});

test("mutated texts with holes and markup", () => {
  const files = {
    a: 'Hi {motto + "}"} \\{ [b]{steps}[/b] [plural value={steps} one="% task" other="% tasks"/][br/]',
    b: '[nomarkup][a][/nomarkup] [select value=f m="he" f="she" /] \\[ [ordinal value=2 two="%nd"/] [wave=2 size = 3]x[/]',
  };
  return expectToSurviveMutation(files, 150, (bytes) => {
    checkTemplate(content, bytes.toString());
    expect(applyMarkup(fillTemplate(game, bytes.toString()), "en")).toBeTypeOf("string");
  });
});

test("mutated saves", () =>
  expectToSurviveMutation(frozenFiles("saves"), 60, (bytes) => readSave(content, bytes.toString())));

test("mutated states, saved with a right checksum", () => {
  const saves = Object.entries(frozenFiles("saves"));
  const states = saves.map(([name, save]) => [
    name,
    JSON.stringify(JSON.parse(`${save}`).data.state, null, 1),
  ]);
  return expectToSurviveMutation(Object.fromEntries(states), 40, (bytes, file) => {
    const state = parseJson(textOf(bytes, file), file);
    const reading = readSave(content, writeSave(content, { profile: "", savedAt: 0, state }));
    if ("fault" in reading) throw new FileError(file, undefined, reading.cause);
    exercise(content, replay, parseInt(file), reading.save.state);
  });
});

test("mutated replays", () =>
  expectToSurviveMutation({ "replay.json": frozen["replay.json"] }, 20, (bytes, file) => {
    const read = readReplay(textOf(bytes, file), file);
    runReplay(content, { ...read, ticks: Math.min(read.ticks, replay.ticks) });
  }));

test("mutated bundles", () =>
  expectToSurviveMutation({ [BUNDLE_FILE]: bundle }, 20, (bytes, file) =>
    exercise(decodeContent(textOf(bytes, file)), replay),
  ));

test("mutated tiles files", () => {
  const map = content.maps.get("maps/town.tmx");
  return expectToSurviveMutation({ [map.tilesFile]: frozen[`bundle/${map.tilesFile}`] }, 100, (bytes, file) =>
    withTiles(map, textOf(bytes, file)),
  );
});

import { createTileLayer, FLIP_HORIZONTAL, TileGrid } from "@questloom/tiled";
import { expect, test } from "vitest";
import { testContent } from "../testing";
import { decodeContent, encodeContent } from "./bundle";
import { everySystem } from "./testing/every-system";
import { worldSpec } from "./testing/maps";

test("content comes back from a bundle as it went in", () => {
  const content = everySystem();
  expect(decodeContent(encodeContent(content))).toEqual(content);
});

test("flipped tiles and negative cells survive, and maps share one copy of a tileset", () => {
  const grid = TileGrid.empty
    .edit()
    .set(-33, -1, (2 | FLIP_HORIZONTAL) >>> 0)
    .done();
  const plan = { rows: ["@#"], infinite: true, layers: [createTileLayer({ id: 1, grid })] };
  const content = testContent(worldSpec({ one: plan, two: plan }));
  expect(decodeContent(encodeContent(content)).maps).toEqual(content.maps);
  expect(JSON.parse(encodeContent(content)).tilesets).toHaveLength(1);
});

test("a field that a bundle lacks, as an older one lacks a newer field, has its default at any depth", () => {
  const content = everySystem();
  const text = encodeContent(content);
  const older = text.replaceAll(/,"(when|journal)":""|,"(hidden|close)":false/g, "");
  expect(older.length).toBeLessThan(text.length - 100);
  expect(decodeContent(older)).toEqual(content);
});

test("ids that Tiled would never write are kept, and a layout of the wrong type is refused", () => {
  const file = JSON.parse(encodeContent(everySystem()));
  const [map] = file.maps;
  [map.objects[0].id, map.layers[0].id] = [0.5, -1];
  const read = decodeContent(JSON.stringify(file)).maps.get(map.path);
  expect([read.objects[0].id, read.layers[0].id]).toEqual([0.5, -1]);
  map.renderOrder = 1;
  expect(() => decodeContent(JSON.stringify(file))).toThrow("maps[0].renderOrder: expected string");
});

test.each([
  ["<!doctype html>", "not a Questloom bundle"],
  ['{"format":"questloom-content","formatVersion":1}', "settings: expected object"],
  ['{"format":"questloom-content","formatVersion":2}', "newer"],
  ['{"format":"questloom-bundle","formatVersion":1}', "not a Questloom bundle"],
])("%s is refused: %s", (text, cause) => {
  expect(() => decodeContent(text)).toThrow(new RegExp(`^content.json.*${cause}`));
});

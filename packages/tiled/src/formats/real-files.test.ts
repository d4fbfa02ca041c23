import { deepStrictEqual } from "node:assert";
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { dataPath, hasData } from "../../../../e2e/support/data";
import * as tiled from "../index";
import { plain } from "../testing/files";

const codecs = {
  map: [tiled.readMap, tiled.writeMap, ".tmx", ".tmj"],
  tileset: [tiled.readTileset, tiled.writeTileset, ".tsx", ".tsj"],
  template: [tiled.readTemplate, tiled.writeTemplate, ".tx", ".tj"],
  world: [tiled.readWorld, tiled.writeWorld, ".world"],
  project: [tiled.readProjectTypes, tiled.writeProjectTypes, ".tiled-project"],
};

describe.skipIf(!hasData("tiled-examples"))("files from real projects", () => {
  const files = () =>
    readdirSync(dataPath(), { recursive: true, encoding: "utf8" })
      .filter((name) => /\.(tmx|tsx|tx|world|tiled-project|json)$/.test(name))
      .map((name) => ({ name, bytes: readFileSync(dataPath(name)) }))
      .flatMap((file) => {
        const kind = tiled.tiledFileKind(file.name, file.bytes);
        return kind ? [{ ...file, codec: codecs[kind] }] : [];
      });

  test("each is written back byte for byte", async () => {
    expect(files().length).toBeGreaterThan(100);
    for (const {
      name,
      bytes,
      codec: [read, write],
    } of files()) {
      const written = await write({ ...(await read(bytes, name)) }, name);
      expect(bytes.equals(written), name).toBe(true);
    }
  });

  test("each keeps its content through every format, printed afresh", async () => {
    for (const {
      name,
      bytes,
      codec: [read, write, ...extensions],
    } of files()) {
      const original = await read(bytes, name);
      const content = plain(original);
      let document = extensions.length > 1 ? original : { ...original, stored: undefined };
      for (const extension of [...extensions, extensions[0]]) {
        document = await read(await write(document, name + extension), name + extension);
        deepStrictEqual(plain(document), content, name + extension);
      }
    }
  });
});

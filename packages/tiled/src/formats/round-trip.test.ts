import fc from "fast-check";
import { expect, test } from "vitest";
import { readMap, writeMap } from "../index";
import { anyMap, ENCODINGS } from "../testing/arbitrary";
import { plain } from "../testing/files";

const through = async (map, path) => readMap(await writeMap(map, path), path);

test.each(ENCODINGS)("any map survives XML and JSON with its layers as %s", (encoding) =>
  fc.assert(
    fc.asyncProperty(anyMap(encoding), async (map) => {
      let read = map;
      for (const path of ["a.tmx", "a.tmj", "a.tmx"]) {
        const bytes = await writeMap(read, path);
        read = await readMap(bytes, path);
        expect(plain(read)).toEqual(plain(map));
        expect(Buffer.compare(await writeMap(read, path), bytes)).toBe(0);
      }
    }),
    { numRuns: 15 },
  ),
);

/** `target`'s content, as if it had been reached by editing `source`: each part takes the stored text at its place. */
function editedInto(source, target) {
  if (Array.isArray(target)) return target.map((item, index) => editedInto(source?.[index], item));
  if (target?.constructor !== Object && Object.getPrototypeOf(target ?? 0) !== null) return target;
  const fields = Object.entries(target).map(([key, value]) => [key, editedInto(source?.[key], value)]);
  return { ...Object.fromEntries(fields), stored: source?.kind === target.kind ? source?.stored : undefined };
}

test.each(["a.tmx", "a.tmj"])("patching %s from any map into any other gives the other", (path) => {
  const map = fc.constantFrom(...ENCODINGS).chain(anyMap);
  return fc.assert(
    fc.asyncProperty(map, map, fc.boolean(), async (before, after, reversed) => {
      const read = await through(before, path);
      const source = reversed ? { ...read, layers: read.layers.toReversed() } : read;
      expect(plain(await through(editedInto(source, after), path))).toEqual(plain(after));
    }),
    { numRuns: 60 },
  );
});

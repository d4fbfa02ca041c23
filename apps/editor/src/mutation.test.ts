import { collectionOf, contentKinds } from "@questloom/core";
import { contentOf, memoryStore, readProject } from "@questloom/project";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { frozenFiles } from "../../../e2e/formats/frozen";
import { expectToSurviveMutation } from "../../../e2e/support/mutate";
import { exportTable, importTable } from "./database/table-csv";
import { readProjectZip } from "./welcome/project-zip";

const frozen = frozenFiles("project");

test("mutated database tables", async () => {
  const content = contentOf((await readProject(memoryStore(frozen))).project);
  const kinds = contentKinds.filter(({ name }) =>
    ["item", "actor", "monster", "variable", "shop"].includes(name),
  );
  const tables = kinds.map((kind) => [`${kind.name}.csv`, exportTable(kind, collectionOf(content, kind))]);
  await expectToSurviveMutation(Object.fromEntries(tables), 100, (bytes, file) =>
    importTable(
      kinds.find(({ name }) => file === `${name}.csv`),
      new Map(),
      bytes,
      file,
    ),
  );
});

test("mutated project zips", () => {
  const files = {
    "game/questloom.json": frozen["questloom.json"],
    "game/items/herb.json": frozen["items/herb.json"],
  };
  const zipAt = (level) => zipSync(files, { level, mtime: new Date(2000, 0, 1, 12) });
  return expectToSurviveMutation({ "packed.zip": zipAt(6), "stored.zip": zipAt(0) }, 200, (bytes, file) => {
    for (const path of readProjectZip(bytes, file).keys()) expect(path).not.toMatch(/^\/|(^|\/)\.\.(\/|$)/);
  });
});

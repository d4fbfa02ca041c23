import { fileURLToPath } from "node:url";
import { exportProject, readProject } from "@questloom/project";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { diskStore } from "./disk/disk-store";

test("the sample's bundle fits its own JSON Schemas, which refuse what does not", async () => {
  const sample = await readProject(diskStore(fileURLToPath(new URL("../../../assets", import.meta.url))));
  const { files } = await exportProject(sample);
  const read = (path: string) => JSON.parse(new TextDecoder().decode(files.get(path)));
  const inFolder = (folder: string) => [...files.keys()].filter((path) => path.startsWith(`${folder}/`));
  const ajv = new Ajv({ code: { optimize: false }, inlineRefs: false });
  for (const path of inFolder("schemas")) ajv.addSchema(read(path), path.slice("schemas/".length));
  const faults = (schema: string, value: unknown) =>
    ajv.validate(`${schema}.schema.json`, value) ? "" : ajv.errorsText();

  const content = read("content.json");
  expect([faults("manifest", read("manifest.json")), faults("content", content)]).toEqual(["", ""]);
  for (const folder of ["strings", "tiles"])
    expect(new Set(inFolder(folder).map((path) => faults(folder, read(path))))).toEqual(new Set([""]));
  expect(content.maps.map(({ tilesFile }) => tilesFile).sort()).toEqual(inFolder("tiles"));

  content.things.items.potion.name = 7;
  expect(faults("content", content)).toBe("data/things/items/potion/name must be string");
  expect(faults("tiles", { ...read(inFolder("tiles")[0]), layers: [{ id: 1 }] })).toContain(
    "required property 'chunks'",
  );
});

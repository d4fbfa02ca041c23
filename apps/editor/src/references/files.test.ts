import { currentId } from "@questloom/core";
import { expect, test } from "vitest";
import { currentContent, workspace } from "../store";
import { openTestProject } from "../testing/editor";
import { duplicateFile } from "./files";
import { renameTo } from "./rename";

const map = '<map orientation="orthogonal" width="1" height="1" tilewidth="16" tileheight="16"/>';

test("a copy does not answer to the original's former ids", async () => {
  await openTestProject({ "items/a.json": '{ "name": "Key" }', "a.tmx": map });
  await duplicateFile((await renameTo({ file: "items/a.json" }, "b")).file);
  await duplicateFile((await renameTo({ file: "a.tmx" }, "b.tmx")).file);
  const { items, maps } = currentContent();
  expect([items.get("b-copy").name, currentId(items, "a")]).toEqual(["Key", "b"]);
  expect([maps.get("b.tmx").fields.formerIds, maps.get("b-copy.tmx").fields.formerIds]).toEqual([
    ["a.tmx"],
    undefined,
  ]);
  workspace().close();
});

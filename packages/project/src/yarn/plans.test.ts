import { readdirSync, readFileSync } from "node:fs";
import { checkContent } from "@questloom/core";
import { FileError } from "@questloom/tiled";
import { describe, expect, it } from "vitest";
import { dataPath, hasData } from "../../../../e2e/support/data";
import { importYarn } from "./import";
import { exportedAndImported, imported, runPlan } from "./testing/play";

const present = hasData("yarn");
const files = present ? readdirSync(dataPath("yarn"), { recursive: true, encoding: "utf8" }).sort() : [];
const read = (file: string) => readFileSync(dataPath("yarn", file));
const scriptOf = (plan: string) => read(plan.replace(/testplan$/, "yarn"));

/** These call functions that only Yarn Spinner's own test program has. */
const needsHost = /\/(Functions|Inference-FunctionsAndVarsInheritType|Enums-FunctionsReturningString\w+)\./;
const plans = files.filter((file) => file.endsWith(".testplan"));
/** Its fault is against the signature of such a function. */
const faulty = files.filter(
  (file) =>
    /ParseFailures.+yarn$|DuplicateLineTags|InvalidNodeTitle/.test(file) && !/FunctionsAccepting/.test(file),
);

describe.skipIf(!present)("Yarn Spinner's own tests", () => {
  it.each(plans.filter((plan) => !needsHost.test(plan)))("%s passes, and again after an export", (plan) => {
    const content = imported(scriptOf(plan));
    for (const each of [content, exportedAndImported(content)]) {
      const { actual, expected } = runPlan(each, read(plan).toString());
      expect(actual).toEqual(expected);
    }
    const errors = checkContent(content).filter(
      ({ severity, file }) => severity === "error" && file !== "questloom.json",
    );
    if (importYarn(scriptOf(plan), "story.yarn").warnings.length === 0) expect(errors).toEqual([]);
  });

  it.each(plans.filter((plan) => needsHost.test(plan)))(
    "%s is imported, with its functions reported",
    (plan) => {
      expect(importYarn(scriptOf(plan), "story.yarn").warnings[0]?.message).toMatch(
        /is a function of the game/,
      );
    },
  );

  it.each(faulty)("%s is refused with its line", (file) => {
    expect(() => importYarn(read(file), "story.yarn")).toThrow(FileError);
    expect(() => importYarn(read(file), "story.yarn")).toThrow(/^story\.yarn:\d+: /);
  });

  it.each(files.filter((file) => /\.yarn$/.test(file) && !/TestCases|Invalid/.test(file)))(
    "%s is imported",
    (file) => {
      expect(importYarn(read(file), "story.yarn").dialog.nodes.length).toBeGreaterThan(0);
    },
  );
});

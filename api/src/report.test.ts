import { readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";

// After a change that is meant, and that breaks no caller: npm run build && npx vitest run api --update
test.each(["core", "runtime", "types", "tiled"])("%s.d.ts declares what its report says", async (name) => {
  const built = readFileSync(new URL(`../dist/${name}.d.ts`, import.meta.url), "utf8");
  const file = ts.createSourceFile(`${name}.d.ts`, built, ts.ScriptTarget.Latest);
  const report = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed }).printFile(file);
  await expect(report).toMatchFileSnapshot(`../reports/${name}.api.txt`);
});

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { marked } from "marked";
import { expect, test } from "vitest";
import { anchorOf, contents } from "./pages";

const root = resolve(import.meta.dirname, "../../../..");
const pages = readdirSync(resolve(root, "docs")).filter((name) => name.endsWith(".md"));

function tokensOf(file: string) {
  const tokens = [];
  marked.walkTokens(marked.lexer(readFileSync(file, "utf8")), (token) => void tokens.push(token));
  return tokens;
}

function resolves(from: string, href: string) {
  const [path, anchor] = href.split("#");
  const file = path ? resolve(dirname(from), path) : from;
  if (!existsSync(file)) return false;
  return !anchor || tokensOf(file).some(({ type, text }) => type === "heading" && anchorOf(text) === anchor);
}

test("every link, anchor and picture in the README and the manual leads somewhere", () => {
  const links = ["README.md", "assets/README.md", ...pages.map((page) => `docs/${page}`)].flatMap((file) =>
    tokensOf(resolve(root, file))
      .filter(({ type, href }) => (type === "link" || type === "image") && !/^https?:/.test(href))
      .map(({ href }) => ({ file, href })),
  );
  expect(links.length).toBeGreaterThan(pages.length);
  expect(links.filter(({ file, href }) => !resolves(resolve(root, file), href))).toEqual([]);
});

test("the README's table, which is the manual's contents in the editor, lists each page once", () => {
  expect(contents.flatMap((group) => group.pages.map((page) => `${page}.md`)).sort()).toEqual(
    pages.toSorted(),
  );
});

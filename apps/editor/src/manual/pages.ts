import { Marked } from "marked";
import readme from "../../../../README.md?raw";
import { manualAddress } from "../welcome/address";

const DOCS = "../../../../docs/";
const texts = import.meta.glob<string>("../../../../docs/*.md", {
  eager: true,
  query: "?raw",
  import: "default",
});
const images = import.meta.glob<string>("../../../../docs/images/**", {
  eager: true,
  query: "?url",
  import: "default",
});

const textOf = (page: string): string | undefined => texts[`${DOCS}${page}.md`];

export const titleOf = (page: string): string | undefined => /^# (.+)/.exec(textOf(page) ?? "")?.[1];

/** The pages in groups, as the README's table has them. */
export const contents: readonly { heading: string; pages: string[] }[] = Array.from(
  readme.slice(readme.indexOf("## Manual")).matchAll(/^\|([^|]+)\|(.*\(docs\/.*)$/gm),
  ([, heading = "", links = ""]) => ({
    heading: heading.trim(),
    pages: Array.from(links.matchAll(/\(docs\/([\w-]+)\.md\)/g), ([, page = ""]) => page),
  }),
);

/** A heading's anchor, as code hosts make it. */
export const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

const markdown = new Marked({
  walkTokens(token) {
    if (token.type === "image") token.href = images[DOCS + token.href] ?? token.href;
  },
  renderer: {
    heading({ tokens, depth, text }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
    },
    link({ href, tokens }) {
      const [, page, anchor = ""] = /^([\w-]+)\.md(#.*)?$/.exec(href) ?? [];
      const words = this.parser.parseInline(tokens);
      if (page) return `<a href="${manualAddress(page)}${anchor}">${words}</a>`;
      // The repository's other files are not beside the editor.
      return /^(#|https:)/.test(href) ? false : words;
    },
  },
});

/** Only the manual's own pages are ever rendered, never a user's text. */
export function htmlOf(page: string): string {
  return markdown.parse(textOf(page) ?? "# There is no such page", { async: false });
}

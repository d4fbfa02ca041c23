import { allStatements, type Reporter, type Script, type Words } from "./script";

function checkTitles({ nodes }: Script, report: Reporter): void {
  const firsts = new Map<string, (typeof nodes)[number]>();
  for (const node of nodes) {
    const first = firsts.get(node.title);
    if (first && !(first.guard && node.guard)) {
      report.fail(
        node.line,
        `Line ${first.line} has a node “${node.title}” too. To share a title, each needs a “when” header.`,
      );
    }
    const subtitle = node.headers.get("subtitle");
    const fullName = `${node.title}.${subtitle}`;
    if (subtitle && firsts.has(fullName))
      report.fail(node.line, `“${node.title}” has the subtitle “${subtitle}” twice.`);
    firsts.set(node.title, first ?? node).set(fullName, node);
  }
}

/** The rest of the first hashtag that begins `name:`. */
export const tagValue = ({ tags }: Pick<Words, "tags">, name: string): string | undefined =>
  tags.find((tag) => tag.startsWith(`${name}:`))?.slice(name.length + 1);

function checkLineIds({ nodes }: Script, report: Reporter): void {
  const lines = nodes
    .flatMap(({ body }) => [...allStatements(body)])
    .flatMap((each): readonly Words[] => (each.kind === "line" ? [each] : "items" in each ? each.items : []));
  const byId = new Map<string, Words>();
  for (const words of lines) {
    const id = tagValue(words, "line");
    if (id === undefined) continue;
    if (byId.has(id)) report.fail(words.line, `Line ${byId.get(id)?.line} has the id #line:${id} too.`);
    byId.set(id, words);
  }
  for (const words of lines) {
    const id = tagValue(words, "shadow");
    if (id === undefined) continue;
    const source =
      byId.get(id) ?? report.fail(words.line, `No line has the id #line:${id} for this one to shadow.`);
    if (words.text.some((part) => typeof part !== "string"))
      report.fail(words.line, "A shadow line cannot hold {…}.");
    if (source.text.join("") !== words.text.join(""))
      report.fail(words.line, `A shadow line must say the same as line ${source.line}.`);
  }
}

/** The rules about titles and line ids. */
export function validateScript(script: Script, report: Reporter): void {
  checkTitles(script, report);
  checkLineIds(script, report);
}

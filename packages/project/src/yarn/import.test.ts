import { dialogKind, schemaOf } from "@questloom/core";
import { testContent } from "@questloom/core/testing";
import { FileError } from "@questloom/tiled";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { importYarn } from "./import";
import { INN } from "./testing/inn";
import { exportedAndImported, imported, start, transcript } from "./testing/play";

const play = (body: string, ...choices: number[]) => transcript(imported(start(body)), ...choices);

describe("importing Yarn", () => {
  it("plays a script with most of the language in it", () => {
    expect(transcript(imported(INN), 1)).toEqual([
      "line: Ada: A bed, traveller?",
      "option: Yes",
      "option: No",
      "command: lights dim 10",
      "line: Zzz.",
      "line: Ada: 1 night in the suite.",
    ]);
  });

  it("keeps speakers, tags, comments, headers and declarations", () => {
    const { dialog, variables } = importYarn(INN, "inn.yarn");
    expect(schemaOf(dialogKind.fields).parse(dialog)).toEqual(dialog);
    expect(dialog.description).toBe("#chapter_one");
    expect(dialog.nodes.slice(0, 2)).toMatchObject([
      { kind: "section", id: "Start", headers: ["mood: warm"] },
      {
        name: "Ada",
        tags: ["line:bed", "smile"],
        note: "She is polishing a cup.",
        choices: [{ when: "not regular" }, { once: true }],
      },
    ]);
    expect(Object.fromEntries(variables)).toEqual({
      nights: { description: "How many nights were paid for", value: { kind: "number", initial: 0 } },
      regular: { description: "", value: { kind: "formula", formula: "nights >= 2" } },
      room: { description: '"attic" is Attic, "suite" is Suite', value: { kind: "text", initial: "attic" } },
    });
  });

  it("gives every node a place of its own, from left to right", () => {
    const { nodes, layout } = importYarn(INN, "inn.yarn").dialog;
    expect(new Set(nodes.map(({ id }) => `${layout[id]!.x},${layout[id]!.y}`)).size).toBe(nodes.length);
    expect(layout[nodes[1]!.id]!.x).toBeGreaterThan(layout.Start!.x);
  });

  it("keeps a line's id when lines are added before it", () => {
    const idOf = (body: string) => importYarn(start(body), "a.yarn").dialog.nodes.at(-1)!.id;
    expect(idOf("New\nOld")).toBe(idOf("Old"));
    expect(idOf("Reworded #line:a")).toBe(idOf("Old #line:a"));
  });

  it.each([
    ["{true or false and false}", "False"],
    ["{not true == false} {7 % 4 gte 3} {1 neq 2 xor true}", "True True False"],
    ["<<set $n = 8>><<set $n /= 2>><<set $n *= 1 + 2>><<set $n %= 7>><<set $n-=1>>{$n}", "4"],
    ['<<set $gold to 3>><<set $not = "x">>{$gold}{$not}{gold()}', "3x0"],
    ["<<set $实验 = 1>><<set $🧶 = 2>>{$实验 + $🧶}", "3"],
    ["{1 / 3} {0.1 + 0.2} {-2 - -3}", "0.33333334 0.3 1"],
    ['{"a>>b}" + "\\"#//"}', 'a>>b}"#//'],
    ["<<if(1 > 0)>>a:b >:( <3 1/2 } :\\\\{1}\n<<endif>>", "a:b >:( <3 1/2 } :\\1"],
    ["A:  [wave/] two [nomarkup][b][/nomarkup] [sic!]", "A:  two [b] [sic!]"],
  ])("shows %s", (body, line) => {
    expect(play(body)).toEqual([`line: ${line}`]);
    expect(transcript(exportedAndImported(imported(start(body))))).toEqual([`line: ${line}`]);
  });

  it("ends a list of options at a blank line, but not at one inside an option", () => {
    expect(play("-> a\n\n-> b", 1, 1)).toEqual(["option: a", "option: b"]);
    expect(play("-> a\n  x\n\n  y\n-> b", 2)).toEqual(["option: a", "option: b"]);
    expect(play("-> a\n  x\n  \n-> b\n  y", 2)).toEqual(["option: a", "option: b", "line: y"]);
  });

  it("lets a node detour to itself", () => {
    const body = '<<set $n += 1>>\n<<if $n < 3>>\n<<detour Start>>\n<<endif>>\n{visited_count("Start")}';
    expect(play(body)).toEqual(["line: 0", "line: 1", "line: 2"]);
  });

  it("tells of a failed assertion", () => {
    expect(play("<<call assert(1 < 2)>>\n<<call assert(2 < 1)>>")).toEqual([
      "command: assert failed on line 4",
    ]);
  });

  it("uses the variables and sections that the project has", () => {
    const base = imported(
      "title: Far\n---\nFar {$met}\n===",
      testContent({ variables: { met: true } }),
      "far.yarn",
    );
    const content = imported(start('<<detour Far>>\n{visited("Far")}'), base);
    expect(transcript(content)).toEqual(["line: Far True", "line: True"]);
    expect(() => imported(start("<<set $met = 1>>"), base)).toThrow(
      /:3: The project has a variable “met” of another type/,
    );
  });

  it("gives variables names that every file system can hold", () => {
    const script = start(
      "<<set $a = 1>><<set $A = 2>><<set $con = 3>><<set $__proto__ = 4>>{$a}{$A}{$con}{$__proto__}",
    );
    expect([...importYarn(script, "a.yarn").variables.keys()]).toEqual(["a", "A_2", "con_2", "__proto___2"]);
    expect(transcript(imported(script, imported(script)))).toEqual(["line: 1234"]);
  });

  it("reports what it cannot make work", () => {
    const { warnings } = importYarn(
      start("[[Go|There]]\n{luck(1)}\n<<call shake(2)>>\n<<jump Nowhere>>"),
      "a.yarn",
    );
    expect(warnings.map(({ line, message }) => `${line} ${message}`)).toEqual([
      expect.stringMatching(/^3 .*Yarn 1/),
      expect.stringMatching(/^4 luck\(\)/),
      expect.stringMatching(/^5 shake\(\)/),
      expect.stringMatching(/^6 There is no node “Nowhere”/),
    ]);
  });

  it.each([
    ["Hi\n<<if true>>\nx", "4: This <<if>> has no <<endif>>"],
    ["Hi\n<<endif>>", "4: This <<endif>> belongs to no open block"],
    ["{1 +}", "3: In “1 +”: Expected a value"],
    ["Hi {1", "3: This { has no }"],
    ["<<if 1>>\n<<endif>>", "3: A value here is a number, but must be true or false"],
    ['<<set $a = "x">>\n<<declare $a = 1>>', "3: A value here is text, but must be a number"],
    ["<<declare $a = 1 as string>>", "3: A value here is a number, but must be text"],
    ["<<declare $a = 1 + 1>>\n<<set $a = 3>>", "4: $a is a smart variable"],
    ["{visited()}", "3: visited() is given the wrong number"],
    ["{name}", "3: “name” means nothing here"],
    ["a \\n b", "3: Only \\"],
    ["We are #1 here", "3: Text cannot follow a hashtag"],
    ['<<questloom giveItem "count":"many">>', "3: This command is not an effect"],
    ["<<if true>>\n".repeat(200), "103: Blocks can be nested 100 deep"],
    [`{${"(".repeat(5000)}}`, "at most 1000 parts"],
  ])("refuses fault %#", (body, message) => {
    expect(() => importYarn(start(body), "a.yarn")).toThrow(message);
  });

  it("reads a script as Windows saves it", () => {
    const saved = `\uFEFF${INN.replaceAll("\n", "\r\n")}`;
    for (const bytes of [Buffer.from(saved), Buffer.from(saved, "utf16le")]) {
      expect(importYarn(bytes, "C:\\story\\inn.YARN")).toEqual(importYarn(INN, "inn.yarn"));
    }
  });

  it("takes a node of a thousand lines", () => {
    const body = Array.from({ length: 1000 }, () => "Again").join("\n");
    expect(exportedAndImported(imported(start(body))).dialogs.get("story")!.nodes).toHaveLength(1001);
  });

  it("either refuses a damaged script with its line, or makes one that exports and plays the same", () => {
    const pieces = [
      ...'<>{}[]()#$"\\/:=.-\n\t ',
      "<<",
      ">>",
      "->",
      "=>",
      "===",
      "---",
      "<<else>>",
      "constructor",
      "",
    ];
    const edit = fc.tuple(fc.nat(INN.length), fc.nat(8), fc.constantFrom(...pieces));
    let accepted = 0;
    const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const script = edits.reduce(
        (text, [at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut),
        INN,
      );
      let content;
      try {
        content = imported(script);
      } catch (error) {
        expect(error).toBeInstanceOf(FileError);
        return void expect((error as FileError).line).toBeGreaterThan(0);
      }
      const dialog = content.dialogs.get("story");
      expect(schemaOf(dialogKind.fields).parse(dialog)).toEqual(dialog);
      if (transcript(content, 1).some((step) => step.startsWith("warning"))) return;
      accepted++;
      expect(transcript(exportedAndImported(content), 1)).toEqual(transcript(content, 1));
    });
    fc.assert(property, { numRuns: Number(process.env.RUNS ?? 250) });
    expect(accepted).toBeGreaterThan(20);
  });
});

// Each grammar cuts text as its language's lexer does.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { LANGUAGES } from "../vscode/languages/all.ts";
import { grammarTokens, linesOf, startServer, type Token } from "./colours.ts";

const ROOT = new URL("../../", import.meta.url);

/** Each case is a script, with « and » round all that must have the scope, and nothing else. */
function marks(id: string, scope: string, ...cases: string[]): void {
  test(`${id}: ${scope}`, async () => {
    for (const expected of cases) {
      const lines = linesOf(expected.replaceAll(/[«»]/g, ""));
      const tokens = await grammarTokens(id, lines.join("\n"));
      for (const { line, start, end, kind } of tokens.reverse()) {
        const text = lines[line] ?? "";
        if (kind.startsWith(scope))
          lines[line] = `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`;
      }
      assert.equal(lines.join("\n").replaceAll("»«", ""), expected);
    }
  });
}

marks(
  "fluentc",
  "comment",
  "Tell me 1. «Why 1.5, or... more?» «Why not?» Tell me 2; «So?»",
  'Tell me "Who?". Tell me “Me?”.',
  '«Let x be Ask me for a string "a. b"?»',
  "«Hello! Is anyone there?»",
  "How to know f: 1! «Wow! Why?»",
  "How to know f:\n  «Is it !x?»\n  2 ! «Why?»",
  "«How to know what this does?»\n«Oh! Really?»",
  "If x,\n  «Why?»\n  Tell me x.",
  'Tell me "a\nb?\nc". «D?»',
  "«#!/usr/bin/env motley»\nTell me 1.",
);
marks("fluentc", "string", 'Tell me «"a\\"» + «“b"c”» + «”d“».', 'Tell me «"a»\n«b"».');
marks(
  "fluentc",
  "constant.numeric",
  "Let x1 be 2nd + «3» - «.5» * «1.25».",
  "Do...«5»....Until x.",
);
marks(
  "fluentc",
  "keyword",
  "«Let» Letter «be» bee. «While» Iffy «is  larger than» 1«...» «Forget» Do.",
  "How to know f: «!»x«!»",
);

marks("numskull", "comment", "1! «// a /* b»\n2! «/* c // d»\n«e */» 3!", "«/*/ a */» 1!");
marks("numskull", "constant.numeric", "«-1» -= «.5»", "«1»- «2»--", "«1»+«-2.5»!", "1. = 1.2.3");
marks("numskull", "keyword.control", "1 «?>=» 2 {", "1 «?!» 2 [", "1 = <\n>\n1«()»");
marks("numskull", "string", '1"\n2"');
marks("numskull", "invalid", "1«e»5 = «2.»", "1 «*» 2");

marks(
  "blandfruit",
  "string",
  '"«a x@"».> "«b»\n«c».',
  'v"n. ^"n.',
  'xa.1.2."«b».x..."«c».xa\n.\n1\n.\n2\n."«d».',
);
marks("blandfruit", "comment", '«LOOP» *"A.> «(A.B)»', "«#!/usr/bin/env motley»\n#!a.");
marks("blandfruit", "variable", "v«a b».#«é».x«n».1.2. N.");
marks("blandfruit", "constant.numeric", "@«-12».xn«.3.-4.»5");

marks("colonc", "string", 'print(«"a\\"»); «"b»\n«c"»;');
marks("colonc", "invalid", '«// "a»\n«/* b */» x = «9lives» «%» «.5» + «1.2.5»;');
marks("colonc", "constant", "x1 = «1.» + «2.5» - «3»; b = «True» || truer;");
marks("colonc", "storage", "«int» integer; «bool» inté;");

for (const id of ["expressive", "epl"]) {
  marks(
    id,
    "string",
    `To run:\n    Print «"it's"» and «'"'» and the cat's and cat’s «'a'».`,
    '    Print «"a»\n«b"».',
    "    If x, throw an error because« it is 2nd», otherwise exit.",
    '    # a "comment\n    Print 1.',
  );
  marks(id, "constant.character", String.raw`    Print "«\"\\\x41»z«\10»\q".`);
  marks(id, "constant.numeric", "    Print «-1.5e+3» plus the 2nd plus «4».");
  marks(id, "keyword", "    «If» the if-word, «let» x be 1, «otherwise» lettuce.", "    Letter.");
  marks(id, "storage", "«To» add a «list» of «numbers» (number-one):\n    To do.");
}

/** The comment or string that each character of a line is in, as `c` or `s`. */
function picture(lines: string[], tokens: Token[]): string[] {
  const rows = lines.map((line) => Array<string>(line.length).fill("-"));
  for (const { line, start, end, kind } of tokens) {
    if (kind.startsWith("comment")) rows[line]?.fill("c", start, end);
    if (/^string|^constant.character/.test(kind)) rows[line]?.fill("s", start, end);
  }
  // White space has no colour.
  return rows.map((row, line) =>
    row.map((mark, at) => (/\s/.test(lines[line]?.[at] ?? "") ? " " : mark)).join(""),
  );
}

for (const { id } of LANGUAGES)
  test(`${id}: the server finds the same comments and strings in the examples`, async (context) => {
    const server = await startServer(process.env.MOTLEY ?? "motley");
    context.after(server.stop);
    const folder = new URL(`examples/${id}/`, ROOT);
    let seen = "";
    for (const name of readdirSync(folder)) {
      const script = new URL(name, folder);
      const text = readFileSync(script, "utf8");
      const lines = linesOf(text);
      const grammar = picture(lines, await grammarTokens(id, text));
      const truth = picture(lines, await server.tokens(script.href, id, text));
      lines.forEach((content, line) => {
        // A grammar cannot know that a `?` will come on a later line.
        if (id === "fluentc" && truth[line]?.endsWith("c") && !content.endsWith("?")) return;
        const show = (marks?: string) => `${name}:${line + 1}\n${content}\n${marks}`;
        assert.equal(show(grammar[line]), show(truth[line]));
        seen += truth[line];
      });
    }
    assert.match(seen, /[cs]/);
  });

// Follows Lexer.cpp and Comments.cpp in lib/Frontend/FluentC/Syntax. A comment is known by the `?`
// at its end, and a pattern sees one line, so only the server marks a comment's earlier lines.
import { anyOf, type Language, pairs, type Rule, raw } from "./language.ts";

const NO_WORD = raw` \t\r\n"“”….,;:?!()+\-*/<>=`;
const IN_WORD = `[^${NO_WORD}]`;
const ELLIPSIS = raw`\.\.\.(?!\.)|…`;

/** A `!` closes if a value ends before it, unless it leans on what follows. */
const CLOSING = raw`(?<=${IN_WORD}|["“”)])(?:!|[ \t]+!(?=\s))|^[ \t]*!(?=\s)`;

function phrases(...choices: string[]): string {
  return `${anyOf(...choices).replaceAll(" ", raw`[ \t]+`)}(?!${IN_WORD})`;
}

const VALUED_FUNCTION = phrases("How to know");

/** From the end of a statement to a `?`, with no other end between them. */
function comment(guard: string, part: (pattern: string) => string): Rule {
  const piece = anyOf('"[^"]*+"', "[“”][^“”]*+[“”]", ELLIPSIS, raw`\.[0-9]`, '[^.;?"“”]');
  return {
    match: raw`(?:^|(?<=[.;?!"“”]))[ \t]*+${guard}((?>${part(piece)})*+\?)`,
    captures: { 1: { name: "comment.line.question" } },
  };
}

const commentInValuedFunction = comment("", (piece) => `(?!${CLOSING})${piece}`);

const code: Rule[] = [
  { name: "string.quoted.double", begin: '"', end: '"' },
  { name: "string.quoted.other", begin: "[“”]", end: "[“”]" },
  { name: "keyword.control", match: ELLIPSIS },
  { name: "constant.numeric", match: raw`[0-9]*\.[0-9]+|[0-9]++(?!${IN_WORD})` },
  { name: "storage.type.function", match: phrases("How to") },
  { name: "keyword.control", match: phrases("If", "While", "Until", `Do(?=\\s*(?:${ELLIPSIS}))`) },
  { name: "keyword.other", match: phrases("Let", "Forget", "be", "exist", "with") },
  {
    name: "keyword.operator.expression",
    match: phrases("It is not the case that", "is (?:larger|smaller) than", "is the same as"),
  },
  {
    name: "support.function",
    match: phrases(
      "Tell me",
      "Ask me for a (?:string|number)",
      "Give me the (?:length|part) of(?: the string)?",
      raw`Run(?=\s*["“”])`,
    ),
  },
  { name: "variable.other", match: `${IN_WORD}+` },
  { name: "keyword.operator", match: "[-+*/<>=!]" },
  { name: "punctuation", match: "[.,;:()]" },
];

export const fluentc: Language = {
  id: "fluentc",
  title: "FluentC",
  extensions: [".fluentc"],
  rules: [
    commentInValuedFunction,
    // Elsewhere a `!` ends nothing.
    comment(`(?!${VALUED_FUNCTION})`, (piece) => piece),
    {
      begin: VALUED_FUNCTION,
      beginCaptures: { 0: { name: "storage.type.function" } },
      end: CLOSING,
      endCaptures: { 0: { name: "keyword.control" } },
      patterns: [commentInValuedFunction, ...code],
    },
    ...code,
  ],
  configuration: {
    ...pairs(["()"], ['""']),
    onEnterRules: [
      {
        beforeText: raw`^\s*(?:If|While|Do|How to)\b.*(?:[,:…]|\.\.\.)\s*$`,
        action: { indent: "indent" },
      },
    ],
  },
  // Both are legal here, and word processors put them in.
  settings: { "editor.unicodeHighlight.allowedCharacters": { "“": true, "”": true } },
};

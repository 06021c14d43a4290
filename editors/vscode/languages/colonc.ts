// Follows lib/Frontend/ColonC/Syntax/Lexer.cpp.
import { type Language, pairs, raw } from "./language.ts";

const IN_NAME = raw`(?:[A-Za-z0-9_]|[^\x00-\x7f])`;

function words(choices: string): string {
  return `(?:${choices})(?!${IN_NAME})`;
}

export const colonc: Language = {
  id: "colonc",
  title: ":c",
  extensions: [".colonc"],
  filenames: ["CodeFile.txt"],
  rules: [
    { name: "string.quoted.double", begin: '"', end: '"' },
    // There are no comments, and what other languages take for one is an error.
    { name: "invalid.illegal", match: "(?://|#).*" },
    { name: "invalid.illegal", begin: raw`/\*`, end: raw`\*/` },
    { name: "constant.numeric", match: raw`[0-9]++(?:\.[0-9]*+)?+(?!${IN_NAME}|\.)` },
    { name: "invalid.illegal", match: raw`\.?[0-9](?:${IN_NAME}|\.)*` },
    { name: "storage.type", match: words("int|float|string|bool") },
    { name: "keyword.control", match: words("if|while|func|call") },
    { name: "support.function", match: words("print|input|rnd") },
    { name: "constant.language", match: words("[Tt]rue|[Ff]alse") },
    { name: "variable.other", match: `${IN_NAME}+` },
    { name: "keyword.operator", match: raw`[<>=!]=?|&&|\|\||[-+*/]` },
    { name: "punctuation", match: "[;(){}]" },
    { name: "invalid.illegal", match: raw`\S` },
  ],
  configuration: pairs(["{}", "()"], ['""']),
};

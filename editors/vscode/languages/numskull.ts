// Follows lib/Frontend/Numskull/Syntax/Lexer.cpp.
import { type Language, pairs, raw } from "./language.ts";

export const numskull: Language = {
  id: "numskull",
  title: "Numskull",
  extensions: [".nms"],
  rules: [
    { name: "comment.line.double-slash", match: "//.*" },
    { name: "comment.block", begin: raw`/\*`, end: raw`\*/` },
    { name: "constant.numeric", match: raw`-?(?:[0-9]*\.)?[0-9]++(?!\.)` },
    { name: "invalid.illegal", match: "-?[0-9.]+" },
    { name: "keyword.control", match: raw`\?(?:[<>]=?|[=!])|\(\)` },
    { name: "keyword.operator", match: raw`\+\+|--|[-+*/]=|[-+=]` },
    { name: "support.function", match: '[!#"]' },
    { name: "punctuation.section", match: raw`[{}\[\]<>]` },
    { name: "invalid.illegal", match: raw`\S` },
  ],
  configuration: {
    comments: { lineComment: "//", blockComment: ["/*", "*/"] },
    // `<` and `>` are also halves of comparisons, and brackets of different kinds need not nest.
    ...pairs(["{}", "[]"]),
    wordPattern: raw`-?[0-9]*\.?[0-9]+`,
    onEnterRules: [{ beforeText: raw`=\s*<\s*$`, action: { indent: "indent" } }],
  },
  settings: { "editor.bracketPairColorization.enabled": false },
};

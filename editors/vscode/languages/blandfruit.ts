// Follows lib/Frontend/Blandfruit/Syntax/Lexer.cpp, reading from the first character to the last.
// Only the server follows jumps, which may land inside an argument.
import { type Language, pairs, type Rule, raw } from "./language.ts";

const PERIOD = raw`\.`;

/** An argument runs to the next period, over any number of lines. */
function command(begin: string, name: string, argument: string): Rule {
  return { begin, beginCaptures: { 0: { name } }, contentName: argument, end: PERIOD };
}

// `x` has three arguments, and a rule cannot count. So the rule of each holds that of the next,
// and ends with it. `\G` tells the period that began a rule from the one that ends it.
const AFTER_LAST = raw`(?!\G)(?<=\.)`;
const secondOffset: Rule = { begin: PERIOD, end: PERIOD };
const offsets: Rule = {
  name: "constant.numeric",
  begin: PERIOD,
  end: AFTER_LAST,
  patterns: [secondOffset],
};

export const blandfruit: Language = {
  id: "blandfruit",
  title: "Blandfruit",
  extensions: [".bland"],
  rules: [
    command('"', "keyword.other", "string.unquoted"),
    command("[v^_#`+-]", "keyword.other", "variable.other"),
    command("@", "keyword.control", "constant.numeric"),
    {
      begin: "x",
      beginCaptures: { 0: { name: "keyword.control" } },
      end: AFTER_LAST,
      patterns: [{ name: "variable.other", match: "[^.]+" }, offsets],
    },
    { name: "keyword.other", match: "[:<>*]" },
    { name: "comment.block", match: '[^\\s"v^_#`+@x:<>*-]+' },
  ],
  configuration: pairs([]),
  // Jumps count every character, so the editor must add and remove none by itself.
  settings: {
    "editor.autoIndent": "none",
    "editor.trimAutoWhitespace": false,
    "files.trimFinalNewlines": false,
    "files.trimTrailingWhitespace": false,
  },
};

// Follows lib/Frontend/Expressive/Syntax/Lexer.cpp. Neither dialect reserves a word, so only those
// that start a sentence, and the names of types, are marked. The server knows the others.
import { anyOf, type Language, pairs, type Rule, raw } from "./language.ts";

const LETTERS = raw`\p{L}[\p{L}\p{M}]*+`;
const WORD = `${LETTERS}(?:[-'’]${LETTERS})*+`;
const WORD_ENDS = raw`(?![\p{L}\p{M}0-9]|[-'’]\p{L})`;

const ESCAPES: Rule[] = [
  { name: "constant.character.escape", match: raw`\\(?:[ntrabfv\\"']|[0-9]+|x\h+)` },
  { name: "invalid.illegal", match: raw`\\.?` },
];

/** Each has a capital at the start of a line, and none after a comma. */
function sentenceStarts(...phrases: string[]): string {
  const lowered = phrases.map((phrase) => phrase.toLowerCase());
  const start = anyOf(raw`^[ \t]+\K${anyOf(...phrases)}`, raw`(?<=,)[ \t]*\K${anyOf(...lowered)}`);
  return start.replaceAll(/(?<=[a-z]) /g, raw`[ \t]+`) + WORD_ENDS;
}

const rules: Rule[] = [
  { name: "string.quoted.double", begin: '"', end: '"', patterns: ESCAPES },
  { name: "string.quoted.single", begin: "'", end: "'|$", patterns: ESCAPES },
  { name: "storage.type.function", match: `^(?:To|Whether|An?)${WORD_ENDS}` },
  {
    begin: sentenceStarts("Throw an error because"),
    beginCaptures: { 0: { name: "keyword.control" } },
    contentName: "string.unquoted",
    end: "(?=[,.])|$",
  },
  {
    name: "keyword.control",
    match: sentenceStarts(
      ...["Let", "If", "When", "Unless", "Otherwise", "While", "Until", "For each"],
      ...["The result is", "Return", "Exit", "Stop the loop"],
      ...["Try to", "Attempt to", "In case of error", "And in case of error"],
    ),
  },
  {
    name: "storage.type",
    match: `(?:list|boolean|char|character|(?:whole )?number|float|string)s?${WORD_ENDS}`,
  },
  { name: "meta.word", match: WORD },
  { name: "meta.word.ordinal", match: `[0-9]+(?:st|nd|rd|th)${WORD_ENDS}` },
  { name: "constant.numeric", match: raw`[-+]?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?` },
  { name: "punctuation", match: "[,.:;()]" },
  // The lexer gives up the line here, so a quote after it opens no string.
  { name: "invalid.illegal", match: raw`\S.*` },
];

const configuration: Language["configuration"] = {
  ...pairs(["()"], ['""']),
  onEnterRules: [{ beforeText: raw`[:;]\s*$`, action: { indent: "indent" } }],
};

/** Motley picks the dialect of a file in this mode. */
export const expressive: Language = {
  id: "expressive",
  title: "Expressive or EPL",
  extensions: [".epl"],
  rules,
  configuration,
};

export const epl: Language = { id: "epl", title: "EPL", rules, configuration };

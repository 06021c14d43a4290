// What VS Code is told of a language. Patterns are Oniguruma's, and see one line at a time.

export interface Rule {
  readonly name?: string;
  readonly match?: string;
  readonly begin?: string;
  readonly end?: string;
  readonly contentName?: string;
  readonly captures?: Readonly<Record<number, Rule>>;
  readonly beginCaptures?: Readonly<Record<number, Rule>>;
  readonly endCaptures?: Readonly<Record<number, Rule>>;
  readonly patterns?: readonly Rule[];
}

type Pair = readonly [open: string, close: string];

export interface Language {
  /** As for `motley --lang`. */
  readonly id: string;
  readonly title: string;
  readonly extensions?: readonly string[];
  readonly filenames?: readonly string[];
  /** The earliest match wins, and of those that start together the first listed. */
  readonly rules: readonly Rule[];
  readonly configuration: {
    readonly comments?: { readonly lineComment: string; readonly blockComment: Pair };
    readonly brackets: readonly Pair[];
    readonly autoClosingPairs: readonly { open: string; close: string; notIn: string[] }[];
    readonly wordPattern?: string;
    readonly onEnterRules?: readonly { beforeText: string; action: { indent: "indent" } }[];
  };
  /** Defaults for VS Code's own settings, in these files. */
  readonly settings?: Readonly<Record<string, unknown>>;
}

export const raw = String.raw;

export function anyOf(...patterns: string[]): string {
  return `(?:${patterns.join("|")})`;
}

/** Each is two characters: one opens, and the other closes. */
export function pairs(
  brackets: string[],
  quotes: string[] = [],
): Pick<Language["configuration"], "brackets" | "autoClosingPairs"> {
  const split = (pair: string): Pair => [pair.charAt(0), pair.charAt(1)];
  return {
    brackets: brackets.map(split),
    autoClosingPairs: [...brackets, ...quotes]
      .map(split)
      .map(([open, close]) => ({ open, close, notIn: ["string", "comment"] })),
  };
}

export function grammarOf({ id, rules }: Language): { scopeName: string; patterns: Rule[] } {
  const shebang = { name: "comment.line.shebang", match: raw`\A#!.*` };
  return { scopeName: `source.${id}`, patterns: [shebang, ...rules] };
}

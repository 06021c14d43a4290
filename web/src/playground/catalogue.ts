// The languages, with their guides and examples. site/catalogue.ts gathers them.
import type { Script, SourceFile } from "./work/script.ts";

export interface Snippet {
  readonly code: string;
  readonly input?: string;
  readonly output?: string;
  readonly error?: string;
}

/** A string is HTML, from the manual. */
export type Passage = string | Snippet;

export interface Language {
  /** As for `--lang`. */
  readonly name: string;
  readonly title: string;
  readonly extension: string;
  readonly hasIncludes: boolean;
  /** The shortest first. */
  readonly examples: readonly [SourceFile, ...SourceFile[]];
  readonly guide: readonly Passage[];
}

declare const CATALOGUE: readonly [Language, ...Language[]];
export const LANGUAGES = CATALOGUE;

/** Dialects share an extension, so there may be several. */
export function languagesOfFile(name: string): Language[] {
  return LANGUAGES.filter(({ extension }) => name.toLowerCase().endsWith(extension));
}

/** Those that a script may be in. */
export function languagesOf({ language, files: [main] }: Script): Language[] {
  return language === ""
    ? languagesOfFile(main.name)
    : LANGUAGES.filter(({ name }) => name === language);
}

export function languageOf(script: Script): Language {
  return languagesOf(script)[0] ?? LANGUAGES[0];
}

/** The `language` of a script whose main file has this name, if the name tells. */
export function languageByName(name: string): string | undefined {
  const [first, dialect] = languagesOfFile(name);
  return dialect === undefined ? first?.name : "";
}

/**
 * The server takes the first of two dialects to mean either. So that a run agrees with it, the run
 * is given no language, and goes by the extension.
 */
export function isEitherDialect(language: string): boolean {
  const extension = LANGUAGES.find(({ name }) => name === language)?.extension ?? "";
  const [first, dialect] = languagesOfFile(extension);
  return language === "" || (dialect !== undefined && first?.name === language);
}

export function languageToRun({ language, files: [main] }: Script): string {
  return isEitherDialect(language) && languageByName(main.name) === "" ? "" : language;
}

export function scriptOf(language: Language, file: SourceFile): Script {
  return { language: language.name, files: [file] };
}

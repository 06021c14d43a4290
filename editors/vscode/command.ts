// Where motley is, and what to tell it. Nothing here needs VS Code.
import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, delimiter, isAbsolute, join } from "node:path";

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Passes over relative paths, which would find a program in whatever folder has been opened. */
export function findProgram(setting: string, searchPath: string): string | undefined {
  const candidates =
    setting === basename(setting)
      ? searchPath.split(delimiter).map((folder) => join(folder, setting))
      : [setting.startsWith("~/") ? join(homedir(), setting.slice(2)) : setting];
  return candidates.filter(isAbsolute).find(isProgram);
}

/** The name for `--lang`. There is none for "either dialect", which a `.epl` file gets without. */
export function languageFor(id: string, path: string): string | undefined {
  return id === "expressive" && path.toLowerCase().endsWith(".epl") ? undefined : id;
}

export function runArguments(id: string, path: string): string[] {
  const language = languageFor(id, path);
  return ["run", ...(language === undefined ? [] : ["--lang", language]), path];
}

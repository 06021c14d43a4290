// Builds pages with the compiler that MOTLEY names, by default this checkout's.
import { execFileSync } from "node:child_process";
import { join, resolve } from "node:path";
import { scratch } from "./browser.ts";

export const MOTLEY = process.env.MOTLEY ?? resolve("../build/bin/motley");
let pages = 0;

/** A relative path is in the scratch folder. */
export function pageOfScript(script: string, ...options: string[]): string {
  const page = join(scratch, `page-${pages++}.html`);
  execFileSync(MOTLEY, ["build", "-w", "--target", "html", ...options, "-o", page, script], {
    cwd: scratch,
  });
  return page;
}

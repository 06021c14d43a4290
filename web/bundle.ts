// What the builds of the html target's page and of the playground share.
import { build } from "esbuild";

/** The first versions with all that the pages' code and styles need. */
const BROWSERS = ["chrome108", "firefox102", "safari16.4"];

export interface Bundle {
  readonly script: string;
  readonly style: string;
  /** The folder of each npm package that it holds code of. */
  readonly packages: readonly string[];
}

/** `define` gives the JSON of each constant that the code only declares. */
export async function bundle(entry: string, define: Record<string, string> = {}): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: BROWSERS,
    define,
    outdir: "unwritten",
    write: false,
    metafile: true,
  });
  const textOf = (suffix: string) => outputFiles.find(({ path }) => path.endsWith(suffix))?.text;
  const folders = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.keys(inputs))
    .flatMap((path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  return { script: textOf(".js") ?? "", style: textOf(".css") ?? "", packages: folders };
}

/** Replaces each @NAME@ that `parts` has. */
export function fill(page: string, parts: Record<string, string>): string {
  return page.replace(/@([A-Z]+)@/g, (slot, name: string) => parts[name] ?? slot);
}

// npm run pack -- OUT: writes the VS Code extension. A .vsix is a zip file of the extension's
// folder, with two files of XML that describe it.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { strToU8, zipSync } from "fflate";
import { LANGUAGES } from "./vscode/languages/all.ts";
import { grammarOf } from "./vscode/languages/language.ts";
import { manifestOf } from "./vscode/manifest.ts";

const CONTENT_TYPES = {
  ".js": "application/javascript",
  ".json": "application/json",
  ".md": "text/markdown",
  ".txt": "text/plain",
  ".vsixmanifest": "text/xml",
};

const read = (path: string) => readFileSync(path, "utf8");
const json = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`;

/** The licence of each npm package that these files belong to. */
function noticesFor(paths: string[]): string {
  const folders = paths.flatMap((path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  const notices = [...new Set(folders)].sort().map((folder) => {
    const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (licence === undefined) throw new Error(`${folder} has no licence file`);
    const name = folder.replace(/.*node_modules\//, "");
    return `This extension holds ${name}, under this licence:\n\n${read(`${folder}/${licence}`)}`;
  });
  return notices.join("\n\n");
}

const [out] = process.argv.slice(2);
if (out === undefined) throw new Error("usage: npm run pack -- OUT");
const version = read("../CMakeLists.txt").match(/project\(Motley VERSION (\S+)/)?.[1];
if (version === undefined) throw new Error("CMakeLists.txt gives no version");
const manifest = manifestOf(version);

const { outputFiles, metafile } = await build({
  entryPoints: ["vscode/extension.ts"],
  bundle: true,
  minify: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
  write: false,
  metafile: true,
});

const files: Record<string, string> = {
  "[Content_Types].xml": `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
${Object.entries(CONTENT_TYPES)
  .map(([suffix, type]) => `  <Default Extension="${suffix}" ContentType="${type}"/>`)
  .join("\n")}
</Types>
`,
  "extension.vsixmanifest": `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${manifest.name}" Version="${version}" Publisher="${manifest.publisher}"/>
    <DisplayName>${manifest.displayName}</DisplayName>
    <Description>${manifest.description}</Description>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
  </Assets>
</PackageManifest>
`,
  "extension/package.json": json(manifest),
  "extension/extension.js": outputFiles.map(({ text }) => text).join(""),
  "extension/README.md": read("vscode/README.md"),
  "extension/NOTICES.txt": noticesFor(Object.keys(metafile.inputs)),
};
for (const language of LANGUAGES) {
  files[`extension/${language.id}/configuration.json`] = json(language.configuration);
  files[`extension/${language.id}/grammar.json`] = json(grammarOf(language));
}

const entries = Object.entries(files).map(([path, text]) => [path, strToU8(text)]);
// A fixed date, so that the same sources give the same file.
writeFileSync(out, zipSync(Object.fromEntries(entries), { mtime: new Date(2000, 0) }));

// The extension's package.json.
import { IDS, LANGUAGES } from "./languages/all.ts";
import { grammarOf } from "./languages/language.ts";

const IN_SCRIPT = `resourceLangId =~ /^(${IDS.join("|")})$/`;

const LAUNCH_ARGUMENTS = {
  program: { type: "string", description: "The script. Without it, the one in the active editor." },
  language: { enum: IDS, description: "Its language, if its name does not tell." },
  args: { type: "array", items: { type: "string" }, description: "The script's own flags." },
  input: { type: "string", description: "A file to be its input, in place of the debug console." },
  cwd: { type: "string", description: "The folder from which relative paths start." },
  stopOnEntry: { type: "boolean", description: "Whether to stop at the first statement." },
  outputLimit: {
    type: "integer",
    minimum: 0,
    description: "How many bytes it may print before it is paused, or 0 for no limit.",
  },
};

const contributes = {
  languages: LANGUAGES.map(({ id, title, extensions, filenames }) => ({
    id,
    aliases: [title],
    extensions,
    filenames,
    configuration: `${id}/configuration.json`,
  })),
  grammars: LANGUAGES.map((language) => ({
    language: language.id,
    scopeName: grammarOf(language).scopeName,
    path: `${language.id}/grammar.json`,
  })),
  configurationDefaults: Object.fromEntries(
    LANGUAGES.flatMap(({ id, settings }) => (settings ? [[`[${id}]`, settings]] : [])),
  ),
  configuration: {
    title: "Motley",
    properties: {
      "motley.path": {
        type: "string",
        default: "motley",
        // So that a folder's own settings cannot choose what program is started.
        scope: "machine",
        description: "The full path of the motley command, or its name on the PATH.",
      },
    },
  },
  commands: [
    { command: "motley.run", title: "Run Script", icon: "$(play)" },
    { command: "motley.debug", title: "Debug Script", icon: "$(debug-alt)" },
  ].map((command) => ({ ...command, category: "Motley" })),
  menus: {
    commandPalette: [
      { command: "motley.run", when: IN_SCRIPT },
      { command: "motley.debug", when: IN_SCRIPT },
    ],
    "editor/title/run": [
      { command: "motley.run", when: IN_SCRIPT, group: "navigation@1" },
      { command: "motley.debug", when: IN_SCRIPT, group: "navigation@2" },
    ],
  },
  breakpoints: IDS.map((language) => ({ language })),
  debuggers: [
    {
      type: "motley",
      label: "Motley",
      languages: IDS,
      configurationAttributes: { launch: { properties: LAUNCH_ARGUMENTS } },
      initialConfigurations: [{ type: "motley", request: "launch", name: "Debug Script" }],
    },
  ],
  taskDefinitions: [{ type: "motley", properties: { script: { type: "string" } } }],
};

export function manifestOf(version: string) {
  return {
    name: "motley",
    publisher: "motley",
    displayName: "Motley",
    description: "Write, run and debug FluentC, Numskull, Blandfruit, Expressive, EPL and :c.",
    version,
    engines: { vscode: "^1.91.0" },
    categories: ["Programming Languages", "Debuggers"],
    extensionKind: ["workspace"],
    main: "extension.js",
    activationEvents: [...IDS.map((id) => `onLanguage:${id}`), "onDebugResolve:motley"],
    capabilities: {
      untrustedWorkspaces: {
        supported: "limited",
        description: "Scripts are checked, but not run, until you trust their folder.",
      },
      virtualWorkspaces: { supported: "limited", description: "Scripts are only coloured." },
    },
    contributes,
  };
}

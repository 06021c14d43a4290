// Debugs a script through `motley dap`, with or without a launch.json.
import { dirname } from "node:path";
import {
  commands,
  type DebugAdapterDescriptorFactory,
  DebugAdapterExecutable,
  type DebugConfiguration,
  type DebugConfigurationProvider,
  type DocumentHighlight,
  debug,
  EvaluatableExpression,
  type EvaluatableExpressionProvider,
  type TextDocument,
  type Uri,
  window,
  workspace,
} from "vscode";
import { languageFor } from "./command.ts";
import { findMotley, savedScript } from "./host.ts";

const LAUNCH: DebugConfiguration = {
  type: "motley",
  request: "launch",
  name: "Debug Script",
  // The script's output and input are there.
  internalConsoleOptions: "openOnSessionStart",
};

function argumentsFor({ fileName, languageId }: TextDocument) {
  return { program: fileName, language: languageFor(languageId, fileName), cwd: dirname(fileName) };
}

export async function start(uri?: Uri): Promise<void> {
  const script = await savedScript(uri);
  if (!script) return;
  await window.showTextDocument(script);
  await debug.startDebugging(workspace.getWorkspaceFolder(script.uri), LAUNCH);
}

export const configurations: DebugConfigurationProvider = {
  // F5 with no launch.json gives an empty configuration.
  resolveDebugConfiguration: (_, given) => ({ ...LAUNCH, ...given }),

  // The script is named only now, so that nothing in its path is taken for a variable.
  async resolveDebugConfigurationWithSubstitutedVariables(folder, given) {
    if (findMotley() === undefined) return undefined;
    if (given.program !== undefined) return { cwd: folder?.uri.fsPath, ...given };
    const script = await savedScript();
    return script && { ...argumentsFor(script), ...given };
  },
};

export const adapters: DebugAdapterDescriptorFactory = {
  createDebugAdapterDescriptor() {
    const motley = findMotley();
    return motley === undefined ? undefined : new DebugAdapterExecutable(motley, ["dap"]);
  },
};

/** A name may hold spaces, so the server says how much of the text under the mouse is one. */
export const names: EvaluatableExpressionProvider = {
  async provideEvaluatableExpression(document, position) {
    const mentions = await commands.executeCommand<DocumentHighlight[] | undefined>(
      "vscode.executeDocumentHighlights",
      document.uri,
      position,
    );
    const name = mentions?.find(({ range }) => range.contains(position));
    return name && new EvaluatableExpression(name.range);
  },
};

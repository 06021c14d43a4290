// Connects VS Code to motley, which does all the work.
import { commands, debug, type ExtensionContext, languages, workspace } from "vscode";
import * as debugging from "./debugging.ts";
import { PATH_SETTING } from "./host.ts";
import { IDS } from "./languages/all.ts";
import { run } from "./run.ts";
import { Server } from "./server.ts";

const server = new Server();

export function activate({ subscriptions }: ExtensionContext): void {
  subscriptions.push(
    commands.registerCommand("motley.run", run),
    commands.registerCommand("motley.debug", debugging.start),
    debug.registerDebugConfigurationProvider("motley", debugging.configurations),
    debug.registerDebugAdapterDescriptorFactory("motley", debugging.adapters),
    languages.registerEvaluatableExpressionProvider(IDS, debugging.names),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration(PATH_SETTING)) void server.restart();
    }),
  );
  void server.restart();
}

export function deactivate(): Promise<void> {
  return server.dispose();
}

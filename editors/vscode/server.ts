// Keeps one `motley lsp` running for the window.
import { workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { findMotley } from "./host.ts";
import { IDS } from "./languages/all.ts";

export class Server {
  private client: LanguageClient | undefined;
  private lastChange = Promise.resolve();
  /** A FluentC script may run files that are not open. */
  private readonly includedFiles = workspace.createFileSystemWatcher("**/*.fluentc");

  /** Starts it, in place of any that is running. */
  restart(): Promise<void> {
    this.lastChange = this.lastChange.then(() => this.stop()).then(() => this.start());
    return this.lastChange;
  }

  async dispose(): Promise<void> {
    await this.lastChange;
    await this.stop();
    this.includedFiles.dispose();
  }

  private async start(): Promise<void> {
    const command = findMotley();
    if (command === undefined) return;
    const documentSelector = IDS.flatMap((language) =>
      ["file", "untitled"].map((scheme) => ({ language, scheme })),
    );
    this.client = new LanguageClient(
      "motley",
      "Motley",
      { command, args: ["lsp"] },
      { documentSelector, synchronize: { fileEvents: this.includedFiles } },
    );
    // The client shows its own failures, and one must not keep a corrected setting from working.
    await this.client.start().catch(() => {});
  }

  private async stop(): Promise<void> {
    await this.client?.dispose().catch(() => {});
    this.client = undefined;
  }
}

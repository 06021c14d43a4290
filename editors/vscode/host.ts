// What the server, Run and Debug each ask of VS Code.
import { commands, type TextDocument, type Uri, window, workspace } from "vscode";
import { findProgram } from "./command.ts";
import { IDS } from "./languages/all.ts";

export const PATH_SETTING = "motley.path";

/** Its full path. If there is none, the user is told. */
export function findMotley(): string | undefined {
  const setting = workspace.getConfiguration().get<string>(PATH_SETTING) || "motley";
  const found = findProgram(setting, process.env.PATH ?? "");
  if (found === undefined) void offerSetting();
  return found;
}

async function offerSetting(): Promise<void> {
  const message =
    "The motley command was not found, so scripts cannot be checked or run. " +
    `Install Motley, or give the command's full path in the setting ${PATH_SETTING}.`;
  if (await window.showErrorMessage(message, "Open the Setting"))
    await commands.executeCommand("workbench.action.openSettings", PATH_SETTING);
}

/** The script at `uri`, or in the active editor, once it is on the disk as the editor shows it. */
export async function savedScript(uri?: Uri): Promise<TextDocument | undefined> {
  const script = uri ? await workspace.openTextDocument(uri) : window.activeTextEditor?.document;
  if (!script || !IDS.includes(script.languageId)) {
    void window.showErrorMessage("Open a script in one of Motley's languages first.");
    return undefined;
  }
  // An untitled script becomes another document as it is saved.
  const saved = script.isDirty || script.isUntitled ? await workspace.save(script.uri) : script.uri;
  if (saved === undefined) return undefined;
  const document = await workspace.openTextDocument(saved);
  if (document.uri.scheme === "file" && IDS.includes(document.languageId)) return document;
  void window.showErrorMessage("Save the script on this computer, with its language's extension.");
  return undefined;
}

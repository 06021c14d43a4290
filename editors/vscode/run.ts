// Runs a script in a terminal. It is a task, whose terminal stays to show what was printed.
import { homedir } from "node:os";
import { basename, dirname } from "node:path";
import { ProcessExecution, Task, TaskScope, tasks, type Uri, window, workspace } from "vscode";
import { runArguments } from "./command.ts";
import { findMotley, savedScript } from "./host.ts";

export async function run(uri?: Uri): Promise<void> {
  if (!workspace.isTrusted) {
    void window.showErrorMessage("Scripts run only in a folder that you have marked as trusted.");
    return;
  }
  const script = await savedScript(uri);
  const motley = script && findMotley();
  if (!script || !motley) return;
  const path = script.fileName;
  // VS Code would take it for a variable, which may run a command, and has no way to escape it.
  if (path.includes("${")) {
    void window.showErrorMessage("VS Code cannot run a file with ${ in its path. Rename it.");
    return;
  }
  // In a window with no folder, VS Code starts terminals only in the home folder.
  const cwd = workspace.workspaceFolders?.length ? dirname(path) : homedir();
  const task = new Task(
    { type: "motley", script: path },
    workspace.getWorkspaceFolder(script.uri) ?? TaskScope.Workspace,
    basename(path),
    "Motley",
    new ProcessExecution(motley, runArguments(script.languageId, path), { cwd }),
    [],
  );
  task.presentationOptions = { clear: true, echo: false, focus: true };
  await tasks.executeTask(task);
}

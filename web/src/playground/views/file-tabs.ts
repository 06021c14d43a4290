// A tab for each of the script's files, and the buttons that add, rename and remove one.
import { element, find } from "../../terminal/element.ts";
import { isEitherDialect, languageByName, languageOf, languagesOfFile } from "../catalogue.ts";
import type { Editor, OpenFile } from "../editor/editor.ts";
import { faultInName, MAX_FILES, namesOf } from "../work/script.ts";
import { button, iconButton } from "./controls.ts";
import { ask, askForName } from "./dialog.ts";

async function add(editor: Editor): Promise<void> {
  const suggestion = `part${editor.files.length + 1}${languageOf(editor.read()).extension}`;
  const name = await askForName("Add a file to include", "Add", suggestion, (name) =>
    faultInName(name, namesOf(editor.files)),
  );
  if (name !== undefined) editor.add(name);
  editor.focus();
}

/** The main file takes its script with it to the language of its new extension. */
async function rename(editor: Editor, file: OpenFile): Promise<void> {
  const language = languageOf(editor.read());
  const needsExtension = file === editor.main && isEitherDialect(editor.read().language);
  const name = await askForName(`Rename ${file.name}`, "Rename", file.name, (name) =>
    needsExtension && languageByName(name) === undefined
      ? `The name must end in ${language.extension}.`
      : faultInName(name, namesOf(editor.files.filter((other) => other !== file))),
  );
  if (name !== undefined && name !== file.name) {
    editor.rename(file, name);
    const other = languagesOfFile(name).includes(language) ? undefined : languageByName(name);
    if (file === editor.main && other !== undefined) editor.changeLanguage(other);
  }
  editor.focus();
}

async function remove(editor: Editor, file: OpenFile): Promise<void> {
  const warning = element("p", {}, "Its text will be gone.");
  if (await ask(`Remove ${file.name}?`, [warning], "Remove")) editor.remove(file);
  editor.focus();
}

function controlsOf(editor: Editor): HTMLElement[] {
  const { files, main, shown } = editor;
  const controls = files.map((file) =>
    button(
      { class: "tab", title: file.name, translate: "no", "aria-current": String(file === shown) },
      () => editor.show(file),
      file.name,
    ),
  );
  controls.push(iconButton("rename", `Rename ${shown.name}`, () => rename(editor, shown)));
  if (shown !== main)
    controls.push(iconButton("close", `Remove ${shown.name}`, () => remove(editor, shown)));
  if (languageOf(editor.read()).hasIncludes && files.length < MAX_FILES)
    controls.push(iconButton("add", "Add a file", () => add(editor)));
  return controls;
}

export function offerFileTabs(editor: Editor): void {
  const bar = find("#files");
  editor.shownChanged.listen(() => {
    const hadFocus = bar.contains(document.activeElement);
    bar.replaceChildren(...controlsOf(editor));
    const current = find("#files [aria-current=true]");
    bar.scrollLeft = current.offsetLeft - bar.offsetLeft;
    if (hadFocus) current.focus();
  });
}

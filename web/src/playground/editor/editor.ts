// The files of the open script, each in a CodeMirror of its own, of which one is in sight.
import { Compartment, type Extension, Transaction } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import { uriOf } from "../../compiler/compiler.ts";
import { element } from "../../terminal/element.ts";
import { Signal } from "../signal.ts";
import { namesOf, type Script, type SourceFile } from "../work/script.ts";
import { basics } from "./basics.ts";

export interface OpenFile {
  name: string;
  uri: string;
  readonly view: EditorView;
}

/** Gives what the editor of a file needs from the rest of the page. */
export type Extender = (uri: string, language: string) => Extension;

const byName = new Compartment();

export class Editor {
  /** Another script has taken the place of the last. */
  readonly loaded = new Signal();
  /** Any text or name has changed, for whatever reason. */
  readonly textChanged = new Signal();
  /** The same, by the user's hand in this tab. */
  readonly edited = new Signal();
  /** Another file is in sight, or the list of files has changed. */
  readonly shownChanged = new Signal();
  readonly cursorMoved = new Signal();
  #language = "";
  #files: [OpenFile, ...OpenFile[]];
  #shown: OpenFile;

  constructor(
    private readonly parent: HTMLElement,
    private readonly extend: Extender,
  ) {
    this.#shown = { name: "", uri: "", view: new EditorView() };
    this.#files = [this.#shown];
  }

  get files(): readonly OpenFile[] {
    return this.#files;
  }

  get main(): OpenFile {
    return this.#files[0];
  }

  get shown(): OpenFile {
    return this.#shown;
  }

  fileAt(uri: string): OpenFile | undefined {
    return this.#files.find((file) => file.uri === uri);
  }

  fileNamed(name: string | undefined): OpenFile | undefined {
    return this.#files.find((file) => file.name === name);
  }

  read(): Script {
    const textOf = ({ name, view }: OpenFile) => ({ name, text: view.state.doc.toString() });
    const [main, ...included] = this.#files;
    return { language: this.#language, files: [textOf(main), ...included.map(textOf)] };
  }

  load({ language, files: [main, ...included] }: Script): void {
    for (const file of this.#files) close(file);
    this.#language = language;
    this.#files = [this.#open(main), ...included.map((file) => this.#open(file))];
    this.#bringForward(this.main);
    this.loaded.raise();
    this.textChanged.raise();
  }

  /** Like `load`, but keeps the cursor, the breakpoints and what can be undone. */
  follow(script: Script): void {
    if (namesOf(script.files).join("/") !== namesOf(this.#files).join("/")) this.load(script);
    for (const { name, text } of script.files) {
      const view = this.fileNamed(name)?.view;
      const changes = difference(view?.state.doc.toString() ?? "", text);
      view?.dispatch({ changes, annotations: Transaction.remote.of(true) });
    }
  }

  show(file: OpenFile): void {
    if (file !== this.#shown) this.#bringForward(file);
  }

  /** Puts the cursor at an offset in a file. */
  goTo(file: OpenFile, offset: number): void {
    this.show(file);
    const anchor = Math.min(offset, file.view.state.doc.length);
    const effects = EditorView.scrollIntoView(anchor, { yMargin: 60 });
    file.view.dispatch({ selection: { anchor }, effects });
    this.focus();
  }

  focus(): void {
    this.#shown.view.focus();
  }

  add(name: string): void {
    const file = this.#open({ name, text: "" });
    this.#files.push(file);
    this.#rearranged(file);
  }

  rename(file: OpenFile, name: string): void {
    file.name = name;
    file.uri = uriOf(name);
    file.view.dispatch({ effects: byName.reconfigure(this.#extensionsFor(name)) });
    this.#rearranged(file);
  }

  changeLanguage(language: string): void {
    this.load({ ...this.read(), language });
    this.edited.raise();
  }

  /** The main file stays. */
  remove(file: OpenFile): void {
    const [main, ...included] = this.#files;
    if (!included.includes(file)) return;
    close(file);
    this.#files = [main, ...included.filter((other) => other !== file)];
    this.#rearranged(main);
  }

  #extensionsFor(name: string): Extension {
    const label = EditorView.contentAttributes.of({ "aria-label": `Source of ${name}` });
    return [label, this.extend(uriOf(name), this.#language)];
  }

  #open({ name, text }: SourceFile): OpenFile {
    const parent = this.parent.appendChild(element("div", { class: "file", hidden: "" }));
    const listener = EditorView.updateListener.of((update) => this.#hear(update));
    const extensions = [byName.of(this.#extensionsFor(name)), basics, listener];
    return { name, uri: uriOf(name), view: new EditorView({ parent, doc: text, extensions }) };
  }

  #bringForward(file: OpenFile): void {
    this.#shown = file;
    for (const other of this.#files)
      other.view.dom.parentElement?.toggleAttribute("hidden", other !== file);
    this.shownChanged.raise();
  }

  #rearranged(shown: OpenFile): void {
    this.#bringForward(shown);
    this.textChanged.raise();
    this.edited.raise();
  }

  #hear({ docChanged, selectionSet, transactions }: ViewUpdate): void {
    if (docChanged) this.textChanged.raise();
    if (docChanged && !transactions.some((made) => made.annotation(Transaction.remote)))
      this.edited.raise();
    if (selectionSet) this.cursorMoved.raise();
  }
}

function close({ view }: OpenFile): void {
  view.dom.parentElement?.remove();
  view.destroy();
}

/** One change that makes `next` of `last`. */
function difference(last: string, next: string): { from: number; to: number; insert: string } {
  const shorter = Math.min(last.length, next.length);
  let start = 0;
  while (start < shorter && last[start] === next[start]) start++;
  let end = 0;
  while (end < shorter - start && last.at(-1 - end) === next.at(-1 - end)) end++;
  // The server cannot be sent half a character.
  if (/[\ud800-\udbff]/.test(last[start - 1] ?? "")) start--;
  if (end > 0 && /[\udc00-\udfff]/.test(last.at(-end) ?? "")) end--;
  return { from: start, to: last.length - end, insert: next.slice(start, next.length - end) };
}

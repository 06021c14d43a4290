// The playground: makes its parts, and joins them.
import "../theme.css";
import { Compiler } from "../compiler/compiler.ts";
import { find } from "../terminal/element.ts";
import { languageOf } from "./catalogue.ts";
import { breakpointGutter } from "./debugging/breakpoints.ts";
import { offerDebugging } from "./debugging/controls.ts";
import { placeMarks } from "./debugging/place.ts";
import { Editor } from "./editor/editor.ts";
import { Server } from "./language/server.ts";
import { connect, languageSupport } from "./language/support.ts";
import { Runs } from "./running/runs.ts";
import { offerFileTabs } from "./views/file-tabs.ts";
import { Guide } from "./views/guide.ts";
import { offerShortcuts } from "./views/keys.ts";
import { ListingView, linkedLines } from "./views/listing.ts";
import { NEWS, warn, withdraw } from "./views/notices.ts";
import { Panels } from "./views/panels.ts";
import { offerPickers } from "./views/picker.ts";
import { offerSplitter } from "./views/splitter.ts";
import { arrive } from "./work/arrival.ts";
import { offerCommands } from "./work/commands.ts";
import { Desk } from "./work/desk.ts";
import { showSafety } from "./work/warnings.ts";
import "./styles/all.css";

/** The bundle of compiler/worker/main.ts, which site/site.ts puts in. */
declare const WORKER_SOURCE: string;

const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
const compiler = Compiler.load("motley.wasm", () => new Worker(workerUrl));
compiler.catch((error: Error) => {
  const reason =
    location.protocol === "file:" ? "it needs a web server, and this is a file" : error.message;
  warn("compiler", `The compiler did not load (${reason}). You can still edit and download.`);
});

const server = new Server(compiler);
const editor: Editor = new Editor(find("#source"), (uri, language) => [
  languageSupport(server, editor, uri, language),
  breakpointGutter,
  placeMarks.extension,
  linkedLines.extension,
]);
const desk = new Desk({
  read: () => editor.read(),
  show: (script) => editor.load(script),
  follow: (script) => editor.follow(script),
});
const panels = new Panels();
const runs = new Runs(compiler, editor, panels);
const guide = new Guide(server, {
  run: (script, input) => runs.runAside(script, input),
  open(script) {
    desk.visit(script);
    editor.focus();
  },
});

editor.edited.listen(() => desk.noteEdit());
editor.loaded.listen(() => {
  withdraw(NEWS);
  guide.show(languageOf(editor.read()));
});
connect(editor, server);
new ListingView(editor, server, panels);
offerDebugging(editor, runs, panels);
offerFileTabs(editor);
offerPickers(desk);
offerCommands(desk, editor);
offerShortcuts(find("#run-buttons"));
offerSplitter(find("#upright-splitter"), find("main"));
offerSplitter(find("#level-splitter"), find("#workbench"));
find("#help").addEventListener("click", () => {
  const help = find<HTMLDialogElement>("#help-dialog");
  help.showModal();
  // The focus has gone to a link at its end.
  help.scrollTop = 0;
});
showSafety(desk);
void arrive(desk);

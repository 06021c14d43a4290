// How the editor behaves before any language or debugger has a say.
import {
  acceptCompletion,
  autocompletion,
  moveCompletionSelection,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { indentUnit } from "@codemirror/language";
import { search, searchKeymap } from "@codemirror/search";
import type { Extension } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  placeholder,
  tooltips,
} from "@codemirror/view";
import { wrapping } from "./wrapping.ts";

const UNTIL_ANOTHER_KEY = 24 * 60 * 60 * 1000;

/** Tab indents, but not for someone who is only passing through, nor just after Escape. */
const noTrap = EditorView.domEventObservers({
  focus: (_, view) => view.setTabFocusMode(UNTIL_ANOTHER_KEY),
  click: (_, view) => view.setTabFocusMode(false),
});

function completeWithChosenOrFirst(view: EditorView): boolean {
  return acceptCompletion(view) || (moveCompletionSelection(true)(view) && acceptCompletion(view));
}

export const basics: Extension = [
  history(),
  // Or else Enter after a word would take a completion, and start no line.
  autocompletion({ selectOnOpen: false }),
  search({ top: true }),
  highlightActiveLine(),
  highlightSpecialChars(),
  placeholder("Write a script here, and press Run."),
  indentUnit.of("    "),
  tooltips({ tooltipSpace: (view) => view.dom.ownerDocument.body.getBoundingClientRect() }),
  wrapping,
  EditorView.contentAttributes.of({ "aria-describedby": "tab-advice", tabindex: "0" }),
  noTrap,
  keymap.of([
    { key: "Tab", run: completeWithChosenOrFirst },
    indentWithTab,
    ...defaultKeymap,
    ...historyKeymap,
    ...searchKeymap,
  ]),
];

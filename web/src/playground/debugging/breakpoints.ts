// Breakpoints in the gutter. A click on a line's number sets one, and so does F9.
import {
  type EditorState,
  type Extension,
  RangeSet,
  StateEffect,
  StateField,
} from "@codemirror/state";
import { EditorView, GutterMarker, gutterLineClass, keymap, lineNumbers } from "@codemirror/view";
import { Signal } from "../signal.ts";

/** The user has set or cleared one. */
export const breakpointToggled = new Signal();

const marker = new (class extends GutterMarker {
  override elementClass = "cm-breakpoint";
})();

const replace = StateEffect.define<readonly number[]>();

/** The start of each line that has one. */
const starts = StateField.define<readonly number[]>({
  create: () => [],
  update(last, { effects, changes, docChanged, newDoc }) {
    const given = effects.find((effect) => effect.is(replace))?.value;
    if (given === undefined && !docChanged) return last;
    const moved = given ?? last.map((start) => newDoc.lineAt(changes.mapPos(start, 1)).from);
    return [...new Set(moved)].sort((a, b) => a - b);
  },
  provide: (field) =>
    gutterLineClass.from(field, (offsets) => RangeSet.of(offsets.map((at) => marker.range(at)))),
});

/** Lines count from 1. */
export function breakpointsOf(state: EditorState): number[] {
  return state.field(starts).map((start) => state.doc.lineAt(start).number);
}

export function setBreakpoints(view: EditorView, lines: readonly number[]): void {
  const { doc } = view.state;
  const offsets = lines.map((line) => doc.line(Math.min(line, doc.lines)).from);
  view.dispatch({ effects: replace.of(offsets) });
}

function toggle(view: EditorView, offset: number): boolean {
  const { number } = view.state.doc.lineAt(offset);
  const lines = breakpointsOf(view.state);
  const wasSet = lines.includes(number);
  setBreakpoints(view, wasSet ? lines.filter((line) => line !== number) : [...lines, number]);
  const news = `Breakpoint ${wasSet ? "cleared" : "set"} on line ${number}`;
  view.dispatch({ effects: EditorView.announce.of(news) });
  breakpointToggled.raise();
  return true;
}

export const breakpointGutter: Extension = [
  starts,
  lineNumbers({ domEventHandlers: { click: (view, line) => toggle(view, line.from) } }),
  keymap.of([{ key: "F9", run: (view) => toggle(view, view.state.selection.main.head) }]),
];

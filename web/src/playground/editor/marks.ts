// Decorations that are set from outside the editor, and move with the text until they are set again.
import { type Range, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";

export class Marks {
  readonly #replace = StateEffect.define<DecorationSet>();
  readonly extension = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (marks, { effects, changes }) =>
      effects.find((effect) => effect.is(this.#replace))?.value ?? marks.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });

  set(view: EditorView, marks: readonly Range<Decoration>[]): void {
    view.dispatch({ effects: this.#replace.of(Decoration.set(marks, true)) });
  }
}

export class LineMarks extends Marks {
  readonly #decoration: Decoration;

  constructor(className: string) {
    super();
    this.#decoration = Decoration.line({ class: className });
  }

  /** Lines count from 1. */
  mark(view: EditorView, lines: readonly number[]): void {
    const { doc } = view.state;
    const present = lines.filter((line) => line <= doc.lines);
    this.set(
      view,
      present.map((line) => this.#decoration.range(doc.line(line).from)),
    );
  }
}

// The protocol's positions, as offsets. Both count UTF-16 units.
import type { Text } from "@codemirror/state";
import type { Position, Range } from "vscode-languageserver-protocol";

/** A position past the end of a line or of the text is at that end. */
export function offsetOf(doc: Text, { line, character }: Position): number {
  if (line >= doc.lines) return doc.length;
  const { from, to } = doc.line(line + 1);
  return Math.min(from + character, to);
}

export function spanOf(doc: Text, { start, end }: Range): { from: number; to: number } {
  return { from: offsetOf(doc, start), to: offsetOf(doc, end) };
}

export function positionOf(doc: Text, offset: number): Position {
  const { number, from } = doc.lineAt(offset);
  return { line: number - 1, character: offset - from };
}

export function wholeOf(doc: Text): Range {
  return { start: positionOf(doc, 0), end: positionOf(doc, doc.length) };
}

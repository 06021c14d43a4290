// The text that a terminal remembers. It knows nothing of the page.

export type Kind = "output" | "error" | "input" | "notice";

/** Text of one kind. Only the last piece grows, and only at its end. */
export interface Piece {
  readonly kind: Kind;
  text: string;
  /** Its line ends. */
  lines: number;
}

/** At least this much is kept, in lines or in UTF-16 units, whichever is reached first. */
const KEPT_LINES = 5000;
const KEPT_LENGTH = 400_000;
/** Text that keeps changing its kind would otherwise make a piece of each character. */
const KEPT_PIECES = 10_000;
/** Text is forgotten a piece at a time. A piece is full at a line end, or far past the size. */
const PIECE_LENGTH = 1000;
const LONG_PIECE_LENGTH = 16_000;

const CONTROL_PICTURES = 0x2400;

/** A control character is shown and not obeyed: ␀ stands for NUL, and ␛ for Escape. */
function pictureOf(control: string): string {
  if (control === "\n" || control === "\t") return control;
  if (control < " ") return String.fromCharCode(CONTROL_PICTURES + control.charCodeAt(0));
  return control === "\x7f" ? "␡" : "\ufffd";
}

function hasRoom({ text }: Piece): boolean {
  return text.length < PIECE_LENGTH || (text.length < LONG_PIECE_LENGTH && !text.endsWith("\n"));
}

export class Scrollback {
  readonly #pieces: Piece[] = [];
  #lines = 0;
  #length = 0;
  #hasForgotten = false;
  #endedInCr = false;

  get pieces(): readonly Piece[] {
    return this.#pieces;
  }

  get hasForgotten(): boolean {
    return this.#hasForgotten;
  }

  get isAtLineStart(): boolean {
    return this.#pieces.at(-1)?.text.endsWith("\n") ?? true;
  }

  /** Gives the text as it will be shown. LF, CRLF and CR each end a line. */
  add(written: string, kind: Kind): string {
    const rest = this.#endedInCr && written.startsWith("\n") ? written.slice(1) : written;
    this.#endedInCr = written.endsWith("\r");
    const text = rest.replace(/\r\n?/g, "\n").replace(/\p{Cc}/gu, pictureOf);
    for (const line of text.match(/[^\n]*\n|[^\n]+/g) ?? []) this.#addLine(line, kind);
    this.#forget();
    return text;
  }

  #addLine(line: string, kind: Kind): void {
    let last = this.#pieces.at(-1);
    if (last?.kind !== kind || !hasRoom(last)) {
      last = { kind, text: "", lines: 0 };
      this.#pieces.push(last);
    }
    const ends = line.endsWith("\n") ? 1 : 0;
    last.text += line;
    last.lines += ends;
    this.#length += line.length;
    this.#lines += ends;
  }

  #forget(): void {
    for (let first = this.#pieces[0]; first && this.#canSpare(first); first = this.#pieces[0]) {
      this.#pieces.shift();
      this.#length -= first.text.length;
      this.#lines -= first.lines;
      this.#hasForgotten = true;
    }
  }

  #canSpare(piece: Piece): boolean {
    return (
      this.#lines - piece.lines >= KEPT_LINES ||
      this.#length - piece.text.length >= KEPT_LENGTH ||
      this.#pieces.length > KEPT_PIECES
    );
  }
}

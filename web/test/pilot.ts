// The page of compiler.test.ts. It works src/compiler/ as the playground does, with no view.
import { Compiler, type Ending, type Transport, uriOf } from "../src/compiler/compiler.ts";

declare const WORKER_SOURCE: string;
declare const WASM_IN_BASE64: string;

export interface Outcome {
  output: string;
  error: string;
  ending?: Ending;
}

export interface Trial {
  /** The first is the one to run. */
  files: Record<string, string>;
  language?: string;
  flags?: string[];
  lines?: string[];
  /** Stop is pressed once the output holds this. */
  stopAt?: string;
}

// biome-ignore lint/suspicious/noExplicitAny: the tests say what it must be.
type Json = any;

const urlOf = (content: BlobPart) => URL.createObjectURL(new Blob([content]));
const workerUrl = urlOf(WORKER_SOURCE);
const loading = Compiler.load(
  urlOf(Uint8Array.from(atob(WASM_IN_BASE64), (byte) => byte.charCodeAt(0))),
  () => new Worker(workerUrl),
);

function streamsFor(outcome: Outcome, lines: string[], onWrite?: () => void) {
  return {
    write(text: string, stream: "output" | "error") {
      outcome[stream] += text;
      onWrite?.();
    },
    readLine: () => Promise.resolve(lines.shift() ?? null),
  };
}

async function run({ files, lines = [], stopAt, ...rest }: Trial): Promise<Outcome> {
  const compiler = await loading;
  const outcome: Outcome = { output: "", error: "" };
  const script = { files: new Map(Object.entries(files)), main: Object.keys(files)[0] ?? "" };
  outcome.ending = await new Promise<Ending>((resolve) => {
    const streams = streamsFor(outcome, lines, () => {
      if (stopAt !== undefined && outcome.output.includes(stopAt)) running.stop();
    });
    const running = compiler.run({ ...script, ...rest }, streams, resolve);
  });
  return outcome;
}

/** One server or adapter at a time. Its end counts as a message, `{ end }`. */
let transport: Transport;
let unheard: Json[] = [];
let wake = () => {};
let debugged: Outcome;

function hear(message: Json): void {
  unheard.push(message);
  wake();
}

function connect(made: Transport): void {
  unheard = [];
  transport = made;
  transport.subscribe((text) => hear(JSON.parse(text)));
}

/** Takes the first message that has this member, with this value if one is given. */
async function next(member: string, value?: unknown): Promise<Json> {
  for (;;) {
    const index = unheard.findIndex(
      (each) => member in each && each[member] === (value ?? each[member]),
    );
    if (index >= 0) return unheard.splice(index, 1)[0];
    const end = unheard.find((each) => "end" in each);
    if (end !== undefined) return end;
    await new Promise<void>((resolve) => {
      wake = resolve;
    });
  }
}

const pilot = {
  run,
  next,
  uriOf,
  send: (message: Json) => transport.send(JSON.stringify(message)),
  serve: async () => connect((await loading).serve((end) => hear({ end }))),
  async debug(files: Trial["files"], lines: string[]) {
    debugged = { output: "", error: "" };
    const streams = streamsFor(debugged, lines);
    connect((await loading).debug(new Map(Object.entries(files)), streams, (end) => hear({ end })));
  },
  debugged: () => debugged,
  unheard: () => unheard,
};

export type Pilot = typeof pilot;
Object.assign(globalThis, { pilot });

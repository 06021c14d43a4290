// Lets a program wait for the page. A worker can block only on shared memory, which needs headers
// that a file does not have and a static host may not send. So a call that cannot go on throws a
// Wait, and is made again once that is over.

export class Wait {
  constructor(readonly over: Promise<void>) {}
}

export type Call = (...parameters: (number | bigint)[]) => unknown;

type Entry = () => unknown;

export interface Exports {
  readonly memory: WebAssembly.Memory;
  readonly _start: Entry;
  /** Ends the program with an error. */
  readonly motley_report_overflow?: Entry;
}

/** The surroundings of one instance of a program. */
export interface System {
  /** By module and name. A call must throw its Wait before it has changed anything. */
  readonly imports: Record<string, Record<string, Call>>;
  attach(exports: Exports): void;
}

export function mapValues<From, To>(
  record: Record<string, From>,
  change: (value: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

async function retry(attempt: () => unknown): Promise<unknown> {
  for (;;) {
    try {
      return await attempt();
    } catch (thrown) {
      if (!(thrown instanceof Wait)) throw thrown;
      await thrown.over;
    }
  }
}

export async function instantiate(
  program: WebAssembly.Module,
  system: System,
  imports: WebAssembly.Imports,
): Promise<Exports> {
  const instance = await WebAssembly.instantiate(program, imports);
  const exports = instance.exports as unknown as Exports;
  system.attach(exports);
  return exports;
}

function isStackOverflow(thrown: unknown): boolean {
  // The second is Firefox's.
  return thrown instanceof Error && ["RangeError", "InternalError"].includes(thrown.name);
}

/** If the engine's stack overflows, the program may say so in its own words. */
export async function enterGuarded(
  exports: Exports,
  entry: Entry,
  enter: (entry: Entry) => unknown,
): Promise<void> {
  try {
    await enter(entry);
  } catch (thrown) {
    if (!isStackOverflow(thrown) || exports.motley_report_overflow === undefined) throw thrown;
    await enter(exports.motley_report_overflow);
  }
}

/** The engine sets the program's stack aside, and only the call is repeated. */
export async function runSuspending(program: WebAssembly.Module, system: System): Promise<void> {
  const patient = (call: Call) =>
    new WebAssembly.Suspending((...parameters) => retry(() => call(...parameters)));
  const imports = mapValues(system.imports, (calls) => mapValues(calls, patient));
  const exports = await instantiate(program, system, imports);
  await enterGuarded(exports, exports._start, (entry) => WebAssembly.promising(entry)());
}

/** The whole program is repeated. Each new system must answer as those before it did. */
export async function runReplaying(
  program: WebAssembly.Module,
  newSystem: () => System,
): Promise<void> {
  await retry(async () => {
    const system = newSystem();
    const exports = await instantiate(program, system, system.imports);
    await enterGuarded(exports, exports._start, (entry) => entry());
  });
}

// The WASI calls: three standard streams that are terminals, and what the surroundings add.
import { ConsoleStdout, Fd, WASI, wasi } from "@bjorn3/browser_wasi_shim";
import type { Chance } from "./chance.ts";
import type { Input } from "./input.ts";
import type { Output } from "./output.ts";
import { type Call, mapValues, type System } from "./waiting.ts";

const TIMESTAMP_BYTES = 8;

/** What outlives a replay. */
export interface World {
  readonly input: Input;
  readonly output: Output;
  readonly chance: Chance;
}

/** What a program is given besides. The functions are called for each replay. */
export interface Surroundings {
  /** Its command line. */
  readonly words: readonly string[];
  folders?(): Fd[];
  imports?(memory: () => ArrayBuffer): System["imports"];
}

class Keyboard extends Fd {
  constructor(private readonly input: Input) {
    super();
  }

  override fd_fdstat_get(): { ret: number; fdstat: wasi.Fdstat } {
    const fdstat = new wasi.Fdstat(wasi.FILETYPE_CHARACTER_DEVICE, 0);
    fdstat.fs_rights_base = BigInt(wasi.RIGHTS_FD_READ);
    return { ret: wasi.ERRNO_SUCCESS, fdstat };
  }

  override fd_read(size: number): { ret: number; data: Uint8Array } {
    return { ret: wasi.ERRNO_SUCCESS, data: this.input.read(size) };
  }
}

/** An address past 2 GiB reaches JavaScript as a negative number. */
function withUnsignedParameters(call: Call): Call {
  return (...parameters) =>
    call(...parameters.map((value) => (typeof value === "number" ? value >>> 0 : value)));
}

/** The system for a program that starts from its beginning, for the first time or again. */
export function newSystem({ input, output, chance }: World, surroundings: Surroundings): System {
  for (const part of [input, output, chance]) part.rewind();
  const descriptors = [
    new Keyboard(input),
    new ConsoleStdout((bytes) => output.write("output", bytes)),
    new ConsoleStdout((bytes) => output.write("error", bytes)),
    ...(surroundings.folders?.() ?? []),
  ];
  const shim = new WASI([...surroundings.words], [], descriptors, { debug: false });
  const plain = shim.wasiImport as Record<
    "fd_read" | "fd_write" | "random_get" | "clock_time_get",
    Call
  >;

  const memory = () => shim.inst.exports.memory.buffer;

  function settle(address: number | bigint, size: number | bigint): void {
    chance.settle(new Uint8Array(memory(), Number(address), Number(size)));
  }

  const calls: Record<string, Call> = {
    ...plain,
    // The shim counts UTF-16 units here, and then writes UTF-8.
    args_sizes_get(count, size) {
      const { words } = surroundings;
      const view = new DataView(memory());
      view.setUint32(Number(count), words.length, true);
      view.setUint32(Number(size), new TextEncoder().encode(`${words.join("\0")}\0`).length, true);
      return wasi.ERRNO_SUCCESS;
    },
    fd_read(descriptor, ...rest) {
      if (descriptor === wasi.FD_STDIN) input.waitUnlessReady();
      return plain.fd_read(descriptor, ...rest);
    },
    fd_write(...parameters) {
      output.waitUnlessReady();
      return plain.fd_write(...parameters);
    },
    random_get(address, size) {
      plain.random_get(address, size);
      settle(address, size);
      return wasi.ERRNO_SUCCESS;
    },
    clock_time_get(clock, precision, address) {
      plain.clock_time_get(clock, precision, address);
      settle(address, TIMESTAMP_BYTES);
      return wasi.ERRNO_SUCCESS;
    },
  };
  const modules = { wasi_snapshot_preview1: calls, ...surroundings.imports?.(memory) };
  return {
    imports: mapValues(modules, (module) => mapValues(module, withUnsignedParameters)),
    attach(exports) {
      shim.inst = { exports };
    },
  };
}

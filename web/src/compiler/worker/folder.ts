// The files that a script can read.
import { File, PreopenDirectory, wasi } from "@bjorn3/browser_wasi_shim";
import type { Files } from "../protocol.ts";

type Open = PreopenDirectory["path_open"];

/** The current folder. It takes no writes, which would be lost with the worker. */
export class Folder extends PreopenDirectory {
  constructor(files: Files) {
    const encoder = new TextEncoder();
    super("/", new Map([...files].map(([name, text]) => [name, new File(encoder.encode(text))])));
  }

  override path_open(...parameters: Parameters<Open>): ReturnType<Open> {
    const [, , flags] = parameters;
    if (flags & (wasi.OFLAGS_CREAT | wasi.OFLAGS_TRUNC))
      return { ret: wasi.ERRNO_ROFS, fd_obj: null };
    return super.path_open(...parameters);
  }
}

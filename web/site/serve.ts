// Serves a flat folder to this machine, as the plainest static host would.
import { once } from "node:events";
import { readdir, readFile } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import { extname, join } from "node:path";

const TYPES: Record<string, string> = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
};

/** `base` is the path under which the files appear. Port 0 is any that is free. */
export async function serve(folder: string, port: number, base = "/"): Promise<Server> {
  /** Only a name that the folder lists is read, so no path leads out of it. */
  async function fileAt(path: string): Promise<[string, Buffer] | undefined> {
    const wanted = path === base ? `${base}index.html` : path;
    const name = (await readdir(folder)).find((name) => base + name === wanted);
    const type = TYPES[extname(name ?? "")];
    return name && type ? [type, await readFile(join(folder, name))] : undefined;
  }

  const server = createServer(async (request, response) => {
    const file = await fileAt((request.url ?? "").replace(/\?.*/, "")).catch(() => undefined);
    if (file === undefined) response.writeHead(404).end("Not found\n");
    else response.writeHead(200, { "Content-Type": file[0] }).end(file[1]);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return server;
}

// Runs the playground's module in Node's engine, where it sees all files.
//   node playground.mjs MODULE serve   is a language server, on the standard streams
//   node playground.mjs MODULE run     runs each script that standard input lists, as JSON, and
//                                      prints their exit statuses
import { closeSync, openSync, readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";

// wasi.mjs says why.
setFlagsFromString("--no-turbo-fast-api-calls");
process.removeAllListeners("warning");
const { WASI } = await import("node:wasi");

const [path, command] = process.argv.slice(2);
const module = new WebAssembly.Module(readFileSync(path));
let message;

function instantiate(options) {
  const wasi = new WASI({ version: "preview1", preopens: { "/": "/" }, returnOnExit: true, ...options });
  const bytesAt = (address, size) => Buffer.from(instance.exports.memory.buffer, address, size);
  const motley = {
    send(address, size) {
      process.stdout.write(`Content-Length: ${size}\r\n\r\n${bytesAt(address, size)}`);
    },
    poll: () => false,
    await_message: () => message.length,
    take_message: address => message.copy(bytesAt(address)),
  };
  const instance = new WebAssembly.Instance(module, { wasi_snapshot_preview1: wasi.wasiImport, motley });
  return { wasi, instance };
}

function run({ words, files }) {
  const [stdin, stdout, stderr] = files.map((file, index) => openSync(file, index === 0 ? "r" : "w"));
  const { wasi, instance } = instantiate({ args: ["motley", "run", "", ...words], stdin, stdout, stderr });
  try {
    return wasi.start(instance);
  } catch (trap) {
    throw new Error(words.join(" "), { cause: trap });
  } finally {
    [stdin, stdout, stderr].forEach(closeSync);
  }
}

async function serve() {
  const { wasi, instance } = instantiate({});
  wasi.initialize({ exports: { memory: instance.exports.memory } });
  let unread = Buffer.alloc(0);
  for await (const piece of process.stdin) {
    unread = Buffer.concat([unread, piece]);
    for (let header; (header = /^Content-Length: (\d+)\r\n\r\n/.exec(unread.subarray(0, 40))); ) {
      const end = header[0].length + Number(header[1]);
      if (end > unread.length) break;
      [message, unread] = [unread.subarray(header[0].length, end), unread.subarray(end)];
      instance.exports.motley_serve();
    }
  }
}

if (command === "serve") await serve();
else console.log(JSON.stringify(JSON.parse(readFileSync(0, "utf8")).map(run)));

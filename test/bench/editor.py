"""Times the language server's answers, as multiples of `motley check` on the same file.

Each time is the best of several runs, from writing a message until all of the answer is read. The
files are each language's largest example, and generated ones. Requests are about the name that
occurs most often.
"""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from bench.large_scripts import GENERATORS  # noqa: E402
from harness.languages import EXTENSIONS, ROOT, scripts_under  # noqa: E402

MOTLEY = ROOT / "build/bin/motley"
REQUESTS = ["semanticTokens/full", "hover", "completion", "definition", "references",
            "documentSymbol", "rename", "codeAction", "inlayHint"]
START = {"line": 0, "character": 0}


class Server:
    def __init__(self, process: subprocess.Popen[bytes]) -> None:
        assert process.stdin and process.stdout
        self.input, self.output = process.stdin, process.stdout

    def exchange(self, message: dict[str, Any]) -> bytes:
        """Gives the next message: a response, or the diagnostics that follow a change."""
        body = json.dumps(message).encode()
        self.input.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.input.flush()
        length = int(self.output.readline().split(b":")[1])
        return self.output.read(length + 2)


def best_time(action: Callable[[], object], runs: int) -> float:
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        action()
        times.append(time.perf_counter() - start)
    return min(times)


def busiest_name(ask: Callable[..., Any]) -> Any:
    places = [symbol["location"]["range"]["start"] for symbol in ask("documentSymbol")[:60]]
    return max(places, key=lambda place: len(ask("documentHighlight", position=place)),
               default=START)


def measure(script: Path, language: str, runs: int) -> tuple[float, dict[str, float]]:
    text = script.read_text("utf-8")
    document = {"uri": script.as_uri(), "languageId": language, "version": 1}
    whole = {"start": START, "end": {"line": text.count("\n") + 1, "character": 0}}
    pipe = subprocess.PIPE
    with subprocess.Popen([MOTLEY, "lsp"], stdin=pipe, stdout=pipe) as process:
        server = Server(process)

        def send(method: str, **params: Any) -> bytes:
            ident = {} if method.startswith("did") else {"id": 1}
            params = {"textDocument": document, "range": whole, "newName": "fresh", **params}
            return server.exchange({"method": f"textDocument/{method}", "params": params, **ident})

        server.exchange({"method": "initialize", "id": 1})
        send("didOpen", textDocument={**document, "text": text})
        name = busiest_name(lambda *what, **params: json.loads(send(*what, **params))["result"])
        times = {method: best_time(lambda: send(method, position=name), runs)
                 for method in REQUESTS}
        middle = {"line": text.count("\n") // 2, "character": 0}
        if language == "blandfruit":
            middle = {"line": 0, "character": len(text.split("\n")[0]) // 2}
        change = {"range": {"start": middle, "end": middle}, "text": " "}
        times["a change"] = best_time(lambda: send("didChange", contentChanges=[change]), runs)
    check = [str(MOTLEY), "check", "--lang", language, str(script)]
    return best_time(lambda: subprocess.run(check, capture_output=True, check=True), runs), times


def main() -> None:
    parser = argparse.ArgumentParser(prog="./dev bench --editor", description=__doc__)
    parser.add_argument("--runs", type=int, default=5)
    runs = parser.parse_args().runs
    print(f"{'':32}{'check':>10}{'A change':>10}  The slowest request")
    with tempfile.TemporaryDirectory(prefix="motley-bench-") as scratch:
        for language, generate in GENERATORS.items():
            examples = scripts_under(ROOT / "examples" / language)
            scripts = [max(examples, key=lambda path: path.stat().st_size)]
            for statements in 2000, 50_000:
                scripts.append(Path(scratch, f"{statements}{EXTENSIONS[language]}"))
                scripts[-1].write_text(generate(statements, True).text)
            for script in scripts:
                check, times = measure(script, language, runs)
                slowest = max(REQUESTS, key=lambda method: times[method])
                print(f"{language + '/' + script.stem:32}{check * 1000:7.1f} ms"
                      f"{times['a change'] / check:10.1f}  {times[slowest] / check:.1f} {slowest}")


if __name__ == "__main__":
    main()

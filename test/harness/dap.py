"""A client of `motley dap` for the tests."""

import json
import subprocess
from pathlib import Path
from typing import Any

from harness.fixture import MOTLEY, Fixture

Json = Any


class Refused(Exception):
    """Its argument is the response's message."""


class Client:
    def __init__(self, process: subprocess.Popen[bytes]) -> None:
        assert process.stdin and process.stdout
        self.process, self.requests, self.responses = process, process.stdin, process.stdout
        self.sent_count = self.received_count = 0
        self.events: list[Json] = []
        self.printed = {"stdout": "", "stderr": "", "console": ""}
        self.status: int | None = None

    def write(self, data: bytes) -> None:
        self.requests.write(data)
        self.requests.flush()

    def write_body(self, body: bytes) -> None:
        self.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))

    def receive(self) -> Json:
        header = self.responses.readline()
        assert header.startswith(b"Content-Length: "), f"it has sent {header!r}"
        assert self.responses.readline() == b"\r\n"
        message = json.loads(self.responses.read(int(header.split()[1])).decode())
        self.received_count += 1
        assert message["seq"] == self.received_count
        if message["type"] == "event":
            self.events.append(message)
            if message["event"] == "output":
                self.printed[message["body"]["category"]] += message["body"]["output"]
            if message["event"] == "exited":
                self.status = message["body"]["exitCode"]
        return message

    def response(self) -> Json:
        while (message := self.receive())["type"] != "response":
            pass
        return message

    def request(self, command: str, **arguments: Json) -> Json:
        self.sent_count += 1
        self.write_body(json.dumps({"seq": self.sent_count, "type": "request", "command": command,
                                    "arguments": arguments}).encode())
        response = self.response()
        assert (response["request_seq"], response["command"]) == (self.sent_count, command)
        if not response["success"]:
            raise Refused(response["message"])
        return response["body"]

    def await_event(self, *names: str) -> Json:
        """Takes the next event of one of these kinds, and drops those before it."""
        while True:
            while not self.events:
                self.receive()
            if (event := self.events.pop(0))["event"] in names:
                return event

    def await_remark(self, start: str) -> None:
        while not self.await_event("output")["body"]["output"].lstrip().startswith(start):
            pass

    def await_stop(self) -> Json:
        """Gives the body of the event, or None if the script ends."""
        event = self.await_event("stopped", "terminated")
        return event["body"] if event["event"] == "stopped" else None

    def launch(self, program: str | Path, **arguments: Json) -> None:
        self.request("launch", program=str(program), **arguments)
        self.await_event("initialized")

    def set_breakpoints(self, path: str | Path, *lines: int) -> list[int | None]:
        """Gives the line on which each has landed."""
        body = self.request("setBreakpoints", source={"path": str(path)},
                            breakpoints=[{"line": line} for line in lines])
        return [each["line"] if each["verified"] else None for each in body["breakpoints"]]

    def go(self, command: str = "continue") -> Json:
        self.request(command, threadId=1)
        return self.await_stop()

    def type(self, line: str) -> None:
        self.request("evaluate", expression=line, context="repl")

    def frames(self, **page: int) -> list[Json]:
        return list(self.request("stackTrace", threadId=1, **page)["stackFrames"])

    def children(self, parent: Json, **page: Json) -> list[Json]:
        body = self.request("variables", variablesReference=parent["variablesReference"], **page)
        return list(body["variables"])

    def variables(self, frame: Json) -> list[Json]:
        scopes = self.request("scopes", frameId=frame["id"])["scopes"]
        return [variable for scope in scopes for variable in self.children(scope)]

    def values(self, depth: int = 0) -> dict[str, str]:
        """Of all that a pending call can see. A local hides a global."""
        variables = self.variables(self.frames(startFrame=depth, levels=1)[0])
        return {each["name"]: each["value"] for each in reversed(variables)}

    def evaluate(self, name: str, **arguments: Json) -> Json:
        return self.request("evaluate", expression=name, context="hover", **arguments)

    def disconnect(self) -> int:
        self.request("disconnect")
        return self.process.wait()


class AdapterFixture(Fixture):
    def connect(self) -> Client:
        process = subprocess.Popen([MOTLEY, "dap"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.enterContext(process)
        self.addCleanup(process.kill)
        return Client(process)

    def launch(self, name: str, text: str | bytes, *breakpoints: int, **arguments: Json) -> Client:
        """The script starts at `configurationDone`."""
        client = self.connect()
        client.request("initialize", adapterID="motley")
        client.launch(self.write(name, text), **arguments)
        client.set_breakpoints(self.folder / name, *breakpoints)
        return client

    def stopped_at(self, name: str, text: str, *breakpoints: int) -> Client:
        """At a breakpoint, or else at the first statement."""
        client = self.launch(name, text, *breakpoints, stopOnEntry=not breakpoints)
        stop = client.go("configurationDone")
        self.assertEqual(stop["reason"], "breakpoint" if breakpoints else "entry")
        return client

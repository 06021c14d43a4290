// The client's side of the Debug Adapter Protocol.
import type { DebugProtocol as Dap } from "@vscode/debugprotocol";
import type { Transport } from "../../compiler/compiler.ts";

interface Requests {
  initialize: [Dap.InitializeRequestArguments, Dap.InitializeResponse];
  launch: [{ program: string; language?: string; stopOnEntry: boolean }, Dap.LaunchResponse];
  setBreakpoints: [Dap.SetBreakpointsArguments, Dap.SetBreakpointsResponse];
  configurationDone: [Dap.ConfigurationDoneArguments, Dap.ConfigurationDoneResponse];
  stackTrace: [Dap.StackTraceArguments, Dap.StackTraceResponse];
  scopes: [Dap.ScopesArguments, Dap.ScopesResponse];
  variables: [Dap.VariablesArguments, Dap.VariablesResponse];
  continue: [Dap.ContinueArguments, Dap.ContinueResponse];
  next: [Dap.NextArguments, Dap.NextResponse];
  stepIn: [Dap.StepInArguments, Dap.StepInResponse];
  stepOut: [Dap.StepOutArguments, Dap.StepOutResponse];
  pause: [Dap.PauseArguments, Dap.PauseResponse];
}

export class Adapter {
  readonly #waiting = new Map<number, (response: Dap.Response) => void>();
  #sent = 0;

  constructor(
    private readonly transport: Transport,
    onEvent: (event: Dap.Event) => void,
  ) {
    transport.subscribe((text) => {
      const message: Dap.ProtocolMessage = JSON.parse(text);
      if (message.type === "event") onEvent(message as Dap.Event);
      if (message.type !== "response") return;
      const response = message as Dap.Response;
      this.#waiting.get(response.request_seq)?.(response);
      this.#waiting.delete(response.request_seq);
    });
  }

  /** Once the run has ended, no answer comes. */
  request<Command extends keyof Requests>(
    command: Command,
    parameters: Requests[Command][0],
  ): Promise<Requests[Command][1]> {
    const seq = ++this.#sent;
    this.transport.send(JSON.stringify({ seq, type: "request", command, arguments: parameters }));
    return new Promise((resolve) => this.#waiting.set(seq, resolve));
  }
}

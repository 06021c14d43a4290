// A call's variables, as a tree that is fetched as it unfolds.
import type { DebugProtocol as Dap } from "@vscode/debugprotocol";
import { element } from "../../terminal/element.ts";
import { button } from "../views/controls.ts";
import type { Adapter } from "./adapter.ts";

const PAGE = 100;

type Container = Pick<Dap.Variable, "variablesReference" | "indexedVariables">;

/** It lasts for one run. A variable is known from pause to pause by the names that lead to it. */
export class Variables {
  readonly #unfolded = new Set<string>();
  #values = new Map<string, string>();
  #lastValues = new Map<string, string>();

  constructor(private readonly adapter: Adapter) {}

  /** What differs from now on is marked as changed. */
  notePause(): void {
    this.#lastValues = this.#values;
    this.#values = new Map();
  }

  async of(frame: Dap.StackFrame): Promise<HTMLElement[]> {
    const { body } = await this.adapter.request("scopes", { frameId: frame.id });
    const sections = await Promise.all(
      (body?.scopes ?? []).map(async (scope) => {
        const rows = await this.#rows(scope, JSON.stringify(scope.name), 0);
        if (rows.length === 0) return [];
        return [element("h3", {}, scope.name), element("ul", { class: "variables" }, ...rows)];
      }),
    );
    return sections.flat();
  }

  async #rows(container: Container, path: string, start: number): Promise<HTMLElement[]> {
    const { variablesReference, indexedVariables = 0 } = container;
    const page = indexedVariables > PAGE ? { filter: "indexed" as const, start, count: PAGE } : {};
    const { body } = await this.adapter.request("variables", { variablesReference, ...page });
    const rows = await Promise.all(
      (body?.variables ?? []).map((variable) =>
        this.#row(variable, path + JSON.stringify(variable.name)),
      ),
    );
    const left = indexedVariables - start - PAGE;
    if (left <= 0) return rows;
    const more = element("li", {});
    const fetchMore = async () =>
      more.replaceWith(...(await this.#rows(container, path, start + PAGE)));
    more.append(button({ class: "link" }, fetchMore, `Show more (${left} left)`));
    return [...rows, more];
  }

  async #row(variable: Dap.Variable, path: string): Promise<HTMLElement> {
    const last = this.#lastValues.get(path);
    this.#values.set(path, variable.value);
    const hasChanged = last !== undefined && last !== variable.value;
    const words = [
      element("span", { class: "name" }, variable.name),
      " ",
      element(hasChanged ? "mark" : "span", { title: variable.type ?? "" }, variable.value),
    ];
    if (variable.variablesReference === 0) return element("li", {}, ...words);

    const parts = element("ul", {});
    const details = element("details", {}, element("summary", {}, ...words), parts);
    let filling: Promise<void> | undefined;
    const fill = () => {
      filling ??= this.#rows(variable, path, 0).then((rows) => parts.append(...rows));
      return filling;
    };
    details.open = this.#unfolded.has(path);
    if (details.open) await fill();
    details.addEventListener("toggle", async () => {
      if (!details.open) return this.#unfolded.delete(path);
      this.#unfolded.add(path);
      return fill();
    });
    return element("li", {}, details);
  }
}

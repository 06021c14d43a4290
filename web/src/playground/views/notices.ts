// Messages under the header. There is one on each topic at a time.
import { element, find } from "../../terminal/element.ts";
import { Refusal } from "../work/script.ts";
import { button, iconButton } from "./controls.ts";

type Actions = Record<string, () => unknown>;

/** The topic of what the user has just done. */
export const NEWS = "news";

const shown = new Map<string, HTMLElement>();

function show(topic: string, role: string, message: string, actions: Actions): void {
  withdraw(topic);
  const notice = element(
    "div",
    { class: role === "alert" ? "notice alert" : "notice" },
    element("p", role === "alert" ? { role } : {}, message),
    ...Object.entries(actions).map(([label, act]) => button({}, act, label)),
    iconButton("close", "Dismiss", () => withdraw(topic)),
  );
  shown.set(topic, notice);
  find("#notices").append(notice);
}

export function withdraw(topic: string): void {
  shown.get(topic)?.remove();
  shown.delete(topic);
}

export function notify(message: string): void {
  show(NEWS, "status", message, {});
}

export function warn(topic: string, message: string, actions: Actions = {}): void {
  show(topic, "alert", message, actions);
}

/** Any other error is a bug, and is thrown on. */
export function reportRefusal(error: unknown): void {
  if (!(error instanceof Refusal)) throw error;
  warn(NEWS, error.message);
}

// Questions in a modal dialog.
import { element } from "../../terminal/element.ts";
import { button } from "./controls.ts";

export function labelled(label: string, control: HTMLElement): HTMLElement {
  return element("label", { class: "field" }, label, control);
}

/** Gives true if the user chose `verb`. Without one, the dialog only informs. */
export function ask(title: string, body: readonly Node[], verb?: string): Promise<boolean> {
  const dialog = element("dialog", { "aria-label": title });
  const buttons = [button({}, () => dialog.close(), verb === undefined ? "Close" : "Cancel")];
  if (verb !== undefined) buttons.push(element("button", { class: "primary" }, verb));
  const form = element(
    "form",
    {},
    element("h2", {}, title),
    ...body,
    element("div", { class: "answers" }, ...buttons),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    dialog.close("yes");
  });
  dialog.append(form);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue === "yes");
    }),
  );
}

export async function choose<Choice>(
  question: string,
  choices: readonly Choice[],
  labelOf: (choice: Choice) => string,
): Promise<Choice | undefined> {
  const options = choices.map((choice) => element("option", {}, labelOf(choice)));
  const list = element("select", { "aria-label": question }, ...options);
  return (await ask(question, [list], "Open")) ? choices[list.selectedIndex] : undefined;
}

/** `faultIn` gives the reason why an answer will not do. */
export async function askForName(
  title: string,
  verb: string,
  suggestion: string,
  faultIn: (name: string) => string | undefined,
): Promise<string | undefined> {
  const field = element("input", {
    type: "text",
    value: suggestion,
    autocapitalize: "off",
    spellcheck: "false",
  });
  const check = () => field.setCustomValidity(faultIn(field.value.trim()) ?? "");
  field.addEventListener("input", check);
  check();
  const answer = ask(title, [labelled("Name", field)], verb);
  field.setSelectionRange(0, suggestion.replace(/\.[^.]*$/, "").length);
  return (await answer) ? field.value.trim() : undefined;
}

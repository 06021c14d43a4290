// Small controls that many views use.
import { element } from "../../terminal/element.ts";

const SVG = "http://www.w3.org/2000/svg";

export function button(
  attributes: Record<string, string>,
  onClick: () => unknown,
  ...children: (Node | string)[]
): HTMLButtonElement {
  const made = element("button", { type: "button", ...attributes }, ...children);
  made.addEventListener("click", () => onClick());
  return made;
}

/** One of the symbols in index.html. */
export function icon(name: string): SVGElement {
  const use = document.createElementNS(SVG, "use");
  use.setAttribute("href", `#icon-${name}`);
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("aria-hidden", "true");
  svg.append(use);
  return svg;
}

export function iconButton(name: string, label: string, onClick: () => unknown): HTMLButtonElement {
  return button({ class: "quiet icon", title: label, "aria-label": label }, onClick, icon(name));
}

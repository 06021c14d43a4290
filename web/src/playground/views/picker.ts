// The two lists in the header: languages, and the examples with the user's own scripts.
import { element, find } from "../../terminal/element.ts";
import { LANGUAGES, type Language, languageOf, languagesOf, scriptOf } from "../catalogue.ts";
import type { Desk, Draft } from "../work/desk.ts";

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

interface Choice {
  readonly label: string;
  readonly isOpen: boolean;
  open?(): void;
}

/** A group with no name has no heading. */
function fill(list: HTMLSelectElement, groups: Record<string, readonly Choice[]>): void {
  const choices = Object.values(groups).flat();
  list.replaceChildren(
    ...Object.entries(groups).flatMap(([label, members]): HTMLElement[] => {
      const options = members.map((choice) => element("option", {}, choice.label));
      return label && options.length > 0 ? [element("optgroup", { label }, ...options)] : options;
    }),
  );
  list.selectedIndex = choices.findIndex(({ isOpen }) => isOpen);
  list.onchange = () => choices[list.selectedIndex]?.open?.();
}

function openLanguage(desk: Desk, language: Language): void {
  const latest = desk.list().find(({ script }) => script.language === language.name);
  if (latest !== undefined) desk.resume(latest.id);
  else desk.visit(scriptOf(language, language.examples[0]));
}

function fillLanguages(desk: Desk): void {
  const { script } = desk.open;
  const choices: Choice[] = LANGUAGES.map((language) => ({
    label: language.title,
    isOpen: language.name === script.language,
    open: () => openLanguage(desk, language),
  }));
  const titles = languagesOf(script).map(({ title }) => title);
  if (script.language === "") choices.push({ label: titles.join(" or "), isOpen: true });
  fill(find("#language"), { "": choices });
}

function fillScripts(desk: Desk): void {
  const { id, script } = desk.open;
  const [main] = script.files;
  const language = languageOf(script);
  const own = desk.list().map((draft: Draft) => ({
    label: `${draft.script.files[0].name} · ${WHEN.format(draft.savedAt)}`,
    isOpen: draft.id === id,
    open: () => desk.resume(draft.id),
  }));
  const isOwn = own.some(({ isOpen }) => isOpen);
  const examples = language.examples.map((example) => ({
    label: example.name,
    isOpen: !isOwn && example.name === main.name && example.text === main.text,
    open: () => desk.visit(scriptOf(language, example)),
  }));
  const isListed = isOwn || examples.some(({ isOpen }) => isOpen);
  fill(find("#script"), {
    "Saved once you edit it": isListed ? [] : [{ label: main.name, isOpen: true }],
    [`Examples in ${language.title}`]: examples,
    "Your scripts": own,
  });
}

export function offerPickers(desk: Desk): void {
  desk.changed.listen(() => {
    fillLanguages(desk);
    fillScripts(desk);
    document.title = `${desk.open.script.files[0].name} · Motley playground`;
  });
}

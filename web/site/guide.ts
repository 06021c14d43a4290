// Turns the opening of a language's page in the manual into prose and snippets.
import { Marked, type Token, type Tokens } from "marked";
import type { Language, Passage, Snippet } from "../src/playground/catalogue.ts";

const SECTION = "In five minutes";

const markdown = new Marked({
  renderer: {
    link({ href, tokens }) {
      const text = this.parser.parseInline(tokens);
      const [, example] = href.match(/^\.\.\/examples\/\w+\/([\w.-]+)$/) ?? [];
      if (example) return `<button type="button" class="link" value="${example}">${text}</button>`;
      // The rest of the manual is not part of the site.
      if (!href.startsWith("https://")) return text;
      return `<a href="${encodeURI(href)}" target="_blank" rel="noreferrer">${text}</a>`;
    },
  },
});

function isHeading(token: Token, depth: number): token is Tokens.Heading {
  return token.type === "heading" && token.depth === depth;
}

export function readGuide(name: string, page: string): Pick<Language, "title" | "guide"> {
  const [title, ...tokens] = markdown.lexer(page).filter(({ type }) => type !== "space");
  const [section, next] = tokens.filter((token) => isHeading(token, 2));
  if (!title || !isHeading(title, 1) || section?.text !== SECTION || !next)
    throw new Error(`docs/${name}.md must open with a title and the section "${SECTION}"`);

  const guide: Passage[] = [];
  for (const token of tokens.slice(0, tokens.indexOf(next))) {
    const { lang, text } = token.type === "code" ? (token as Tokens.Code) : { lang: "", text: "" };
    const last = guide.at(-1);
    if (lang === name) guide.push({ code: `${text}\n` });
    else if (lang === "input" || lang === "output" || lang === "error") {
      if (typeof last !== "object") throw new Error(`docs/${name}.md has ${lang} of no program`);
      guide[guide.length - 1] = { ...last, [lang]: text } satisfies Snippet;
    } else if (lang !== "sh" && token !== section) guide.push(markdown.parser([token]));
  }
  return { title: title.text, guide };
}

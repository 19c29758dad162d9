/** A plan of sessions has times, as a rota does, so it shares the rota's messages and says them in its own words. */
import type { IntlMessageFormat } from "intl-messageformat";
import { SESSION_GLOSSARY, SESSION_VERBS } from "./en/sessions-en";
import { fact, type Fact } from "./fact";
import { capitalise } from "./words";

type Elements = ReturnType<IntlMessageFormat["getAst"]>;

const LITERAL = 0;
const TERMS = new RegExp(`\\b(${Object.keys(SESSION_GLOSSARY).join("|")})\\b`, "gi");

function translated(term: string): string {
  const own = SESSION_GLOSSARY[term.toLowerCase()];
  return term[0] === term[0].toLowerCase() ? own : capitalise(own);
}

/** Changes only the message's own text, so a workshop that is called "Night shift" keeps its name. */
export function inSessionWords(elements: Elements): Elements {
  return elements.map((element) => {
    if ((element.type as number) === LITERAL && "value" in element)
      return { ...element, value: element.value.replace(TERMS, translated) };
    if (!("options" in element)) return element;
    const options = Object.entries(element.options).map(([name, option]) => [
      name,
      { ...option, value: inSessionWords(option.value) },
    ]);
    return { ...element, options: Object.fromEntries(options) as typeof element.options };
  });
}

/** A rule's sentence holds its own verb as text, which no message can change. */
export function withSessionVerbs(given: Fact): Fact {
  const words = given.code === "rule.sentence" && given.params?.words;
  if (!words || typeof words !== "object" || !("list" in words)) return given;
  const list = words.list.map((part) => (typeof part === "string" ? (SESSION_VERBS.get(part) ?? part) : part));
  return fact(given.code, { ...given.params, words: { ...words, list } });
}

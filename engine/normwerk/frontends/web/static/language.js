// The page's own words, from the catalogue.

const WORDS = await (await fetch("words.json")).json();

let chosen = localStorage.getItem("language") ?? navigator.language.slice(0, 2);

export const language = () => (Object.hasOwn(WORDS, chosen) ? chosen : "en");

export function setLanguage(code) {
  chosen = code;
  localStorage.setItem("language", code);
}

/** say("remove", "x") puts x in place of {0}. */
export const say = (key, ...parts) => (WORDS[language()][key] ?? key).replace(/\{(\d)\}/g, (_, at) => parts[at]);

export const localNumber = (text) => (language() === "nl" ? text.replace(/(?<=\d)\.(?=\d)/g, ",") : text);

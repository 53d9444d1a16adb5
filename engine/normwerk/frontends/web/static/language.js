import { WORDS } from "./words.js";

let chosen = localStorage.getItem("language") ?? navigator.language.slice(0, 2);

export const language = () => (chosen === "nl" ? "nl" : "en");

export function setLanguage(code) {
  chosen = code;
  localStorage.setItem("language", code);
}

/** say("remove", "x") fills each {} in turn. */
export function say(key, ...parts) {
  return (WORDS[key]?.[language() === "nl" ? 1 : 0] ?? key).replaceAll("{}", () => parts.shift());
}

export const localNumber = (text) => (language() === "nl" ? text.replace(/(?<=\d)\.(?=\d)/g, ",") : text);

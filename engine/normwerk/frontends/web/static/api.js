// Questions to the server. Every failure comes back as {problems}, so no caller can overlook one.

import { language, say } from "./language.js";

export const trouble = (message, hint = "") => ({ problems: [{ message, hint, input: "", places: [] }] });

async function post(topic, body, type, query = {}) {
  try {
    const address = `api/${topic}?${new URLSearchParams({ language: language(), ...query })}`;
    const response = await fetch(address, { method: "POST", headers: { "Content-Type": type }, body });
    const isJson = response.headers.get("Content-Type") === "application/json";
    if (isJson) return await response.json();
    return response.ok ? { file: await response.blob() } : trouble(response.statusText);
  } catch {
    return trouble(say("no_server"), say("no_server_hint"));
  }
}

export const ask = (topic, body = {}) => post(topic, JSON.stringify(body), "application/json");

export const upload = (file) => post("open", file, "application/octet-stream", { name: file.name });

/**
 * Asks one question at a time, and shows an answer only if nothing was asked or cancelled since.
 * The server stops working on a stoppable question that is no longer wanted.
 */
export function channel(topic, show, { isStoppable = false } = {}) {
  let latest = 0;
  let running = Promise.resolve();
  let job = "";
  function cancel() {
    if (job) ask("stop", { job });
    job = "";
    return (latest += 1);
  }
  return {
    cancel,
    async ask(body) {
      const ticket = cancel();
      const text = JSON.stringify(body);
      job = isStoppable ? crypto.randomUUID() : "";
      running = running.then(() => (ticket === latest ? post(topic, text, "application/json", { job }) : null));
      const answer = await running;
      if (ticket !== latest) return;
      job = "";
      show(answer, body);
    },
  };
}

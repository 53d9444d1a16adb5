// Opening and saving the case, and downloading what is made from it.

import { ask, trouble, upload } from "./api.js";
import { h } from "./dom.js";
import { say } from "./language.js";
import { alertOf, clearAlert } from "./problems.js";
import { begin, remember, root, state, subject } from "./state.js";

const LARGEST_FILE = 1_000_000;

/** Starts on another case, unless the user would rather keep unsaved changes. */
export function replaceCase(file) {
  if (!state.isSaved && !confirm(say("discard"))) return;
  clearAlert();
  begin(file);
}

export async function openFile(file) {
  const answer = file.size > LARGEST_FILE ? trouble(say("too_large")) : await upload(file);
  if (answer.problems) alertOf(say("cannot_open", file.name), answer.problems);
  else replaceCase(answer);
}

function chooseFile(accept, take) {
  const onchange = ({ target }) => target.files[0] && take(target.files[0]);
  h("input", { type: "file", accept, onchange }).click();
}

/** `take` gets the file as a question carries it. */
export function chooseContent(accept, take, refuse) {
  chooseFile(accept, (file) => {
    if (file.size > LARGEST_FILE) return refuse();
    const reader = new FileReader();
    reader.onload = () => take({ name: file.name, content: reader.result.split(",")[1] ?? "" });
    reader.readAsDataURL(file);
  });
}

export const chooseCase = () => chooseFile(".yaml,.yml,.txt", openFile);

export function offer(blob, name) {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function download(topic, body, name) {
  clearAlert();
  document.body.classList.add("busy");
  const { file, problems } = await ask(topic, body);
  document.body.classList.remove("busy");
  if (problems) return alertOf(say("cannot_make", name), problems);
  offer(file, name);
  return true;
}

export const stem = () => state.name.replace(/\.\w+$/, "");

export async function saveCase() {
  const saved = JSON.stringify(root());
  if (await download("save", { case: root(), source: state.source }, `${stem()}.yaml`)) {
    state.isSaved ||= saved === JSON.stringify(root());
    remember();
  }
}

export const downloadRecord = () => download("record", subject(), `${stem()}.json`);

export function downloadReport(format, other) {
  const name = `${stem()}${other ? `-${say("comparison_file")}` : ""}.${format}`;
  return download("report", { ...subject(), ...state.logo, format, other }, name);
}

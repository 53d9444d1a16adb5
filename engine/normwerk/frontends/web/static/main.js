// Ties the parts together: which screen shows, and what is asked after each change.

import { ask, channel } from "./api.js";
import { drawBar } from "./bar.js";
import { refreshComparison } from "./comparison.js";
import { refreshDerivation } from "./derivation.js";
import { byId } from "./dom.js";
import { refreshFigures } from "./figures.js";
import { chooseCase, openFile, saveCase } from "./files.js";
import { showForm } from "./form.js";
import { language, say, setLanguage } from "./language.js";
import { markStale, showOutcome } from "./outcome.js";
import { drawPacks } from "./packs.js";
import { alertOf } from "./problems.js";
import { drawParts, takeOverview } from "./project.js";
import { drawReview } from "./review.js";
import { showSizing } from "./sizing.js";
import { drawStacks } from "./stacks.js";
import { drawStart } from "./start.js";
import { begin, on, recall, state, subject, tell } from "./state.js";
import { showStudy } from "./study.js";
import { showTables } from "./tables.js";

const TYPING_PAUSE = 200;
const SCREENS = ["start", "work", "packs", "review"];

let timer;
let headed = "";
let hasNewTicks = false; // the case is run again when the review is left, as each tick changes its norms

const runs = channel("run", (answer) => {
  takeOverview(answer);
  showForm(answer);
  showOutcome(answer);
  showSizing(answer);
  showTables(answer);
  showStudy(answer);
  const heading = JSON.stringify([state.case.title, state.project?.project, answer.form?.description, answer.form?.folders]);
  if (heading !== headed) drawStacks(answer.form ?? {});
  headed = heading;
  refreshDerivation();
  refreshComparison(answer);
  refreshFigures(answer);
});

function recalculate({ isTyping = false } = {}) {
  runs.cancel();
  tell("outdated");
  markStale();
  if (!isTyping) drawBar(currentScreen());
  clearTimeout(timer);
  timer = setTimeout(() => runs.ask(subject()), isTyping ? TYPING_PAUSE : 0);
}

function currentScreen() {
  const [name, pack] = (location.hash.slice(1) || "work").split("/");
  const needsCase = name === "work" || (name === "review" && !pack);
  return SCREENS.includes(name) && (!needsCase || state.case) ? name : "start";
}

function showScreen() {
  if (!state.catalog) return;
  const screen = currentScreen();
  for (const name of SCREENS) byId(name).hidden = name !== screen;
  drawBar(screen);
  document.title = state.case ? `${state.name} · normwerk` : "normwerk";
  if (screen === "start") drawStart();
  const names = location.hash.split("/").slice(1).map(decodeURIComponent);
  if (screen === "packs") drawPacks(...names);
  if (screen === "review") drawReview(...names);
  if (screen === "work" && hasNewTicks) {
    hasNewTicks = false;
    resume();
  }
}

async function loadCatalog() {
  const spoken = language();
  const catalog = await ask("catalog");
  if (catalog.problems) alertOf(say("cannot_start"), catalog.problems);
  if (catalog.problems || spoken !== language()) return false;
  document.documentElement.lang = spoken;
  state.catalog = catalog;
  return true;
}

function resume() {
  showScreen();
  if (!state.case || !state.catalog) return; // a file can be opened before the catalog is there
  headed = "";
  drawStacks({});
  drawParts();
  recalculate();
}

on("change", recalculate);
on("ticked", () => (hasNewTicks = true));
on("begin", () => {
  location.hash = "work";
  showOutcome({});
  resume();
  for (const pane of [window, byId("entry"), byId("outcome")]) pane.scrollTo(0, 0);
});
on("language", async (code) => {
  setLanguage(code);
  if (await loadCatalog()) resume();
});
addEventListener("hashchange", showScreen);
addEventListener("beforeunload", (event) => state.isSaved || event.preventDefault());
addEventListener("keydown", (event) => {
  const action = (event.ctrlKey || event.metaKey) && { o: chooseCase, s: state.case && saveCase }[event.key];
  if (!action) return;
  event.preventDefault();
  action();
});
addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  openFile(event.dataTransfer.files[0]);
});

drawBar("start");
if (await loadCatalog()) {
  if (recall() || !state.catalog.first) resume();
  else begin(state.catalog.first);
}

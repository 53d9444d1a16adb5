// The sketch of what is typed, and the report's figures. Each is an image, so nothing in it can act on the page.

import { channel } from "./api.js";
import { byId, card, fill, h } from "./dom.js";
import { say } from "./language.js";
import { problemList } from "./problems.js";
import { on, state, subject } from "./state.js";

const PAUSE = 400; // they take longer than the checks, and most keystrokes are followed by another
const phone = matchMedia("(max-width: 560px)");
let timer;
let sketched = ""; // the caption of the sketch, which the figures need not repeat
let wantsFigures = false;

export function figureElement({ svg, caption, is_wide }) {
  const image = h("img", { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt: caption });
  return h(is_wide ? "figure.wide" : "figure", image, h("figcaption.help", caption));
}

const question = () => ({ ...subject(), is_phone: phone.matches });

const drawings = channel("figures", ({ figures = [], problems }) => {
  const shown = figures.filter(({ caption }) => caption !== sketched).map(figureElement);
  const content = problems ? problemList(problems) : shown.length > 0 && h("div.figures", shown);
  fill(byId("figures"), content && card(say("figures"), content));
  byId("figures").classList.remove("stale");
});

const sketches = channel("sketch", ({ figures: [figure] = [] }) => {
  sketched = figure?.caption;
  fill(byId("sketch"), figure && h("section.card", figureElement(figure)));
  byId("sketch").classList.remove("stale");
  if (wantsFigures) timer = setTimeout(() => drawings.ask(question()), PAUSE);
});

on("begin", () => [fill(byId("figures")), fill(byId("sketch"))]);

on("outdated", () => {
  clearTimeout(timer);
  for (const questions of [drawings, sketches]) questions.cancel();
  for (const id of ["figures", "sketch"]) byId(id).classList.add("stale");
});

export function refreshFigures({ run, form }) {
  wantsFigures = Boolean(run) && !state.other;
  if (!wantsFigures) fill(byId("figures"));
  if (form) sketches.ask(question());
  else fill(byId("sketch"));
}

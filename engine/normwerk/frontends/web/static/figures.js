// The report's figures. Each is an image, so nothing in it can act on the page.

import { channel } from "./api.js";
import { byId, card, fill, h } from "./dom.js";
import { say } from "./language.js";
import { problemList } from "./problems.js";
import { on, state } from "./state.js";

const PAUSE = 500; // they take longer than the checks, which the next keystroke must not wait for
const phone = matchMedia("(max-width: 560px)");
let timer;

const drawings = channel("figures", ({ figures = [], problems }) => {
  const shown = figures.map(({ svg, caption, is_wide }) => {
    const image = h("img", { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt: caption });
    return h(is_wide ? "figure.wide" : "figure", image, h("figcaption.help", caption));
  });
  const content = problems ? problemList(problems) : shown.length > 0 && h("div.figures", shown);
  fill(byId("figures"), content && card(say("figures"), content));
  byId("figures").classList.remove("stale");
});

on("begin", () => fill(byId("figures")));

export function dropFigures() {
  clearTimeout(timer);
  drawings.cancel();
  byId("figures").classList.add("stale");
}

export function refreshFigures({ run }) {
  if (!run || state.other) fill(byId("figures"));
  else timer = setTimeout(() => drawings.ask({ case: state.case, is_phone: phone.matches }), PAUSE);
}

// Choosing the norms: a profile and further packs, for the case and for the one to compare with.

import { byId, fill, filter, h, removeButton, select } from "./dom.js";
import { say } from "./language.js";
import { addPartButton } from "./project.js";
import { changed, root, state } from "./state.js";

const isProfile = (name) => Object.hasOwn(state.catalog.profiles, name);

function profilesOnOffer() {
  const covering = state.catalog.calculations[state.case.calculation]?.profiles ?? [];
  return [...(covering.length ? covering : Object.keys(state.catalog.profiles))].sort();
}

const standardOf = (name) => name.split(":")[0];

/** Whether a profile has all that a pack builds on. */
function takes(profile, name) {
  const held = state.catalog.profiles[profile]?.packs.map(standardOf);
  return !held || (state.catalog.packs[name]?.needs ?? []).every((standard) => held.includes(standard));
}

/** The norms to compare with take along each pack of the case that their profile can take. */
function carriedOver(names, earlierProfile) {
  const profile = names.find(isProfile);
  const leftBehind = root().norms.filter((name) => !isProfile(name) && !takes(earlierProfile, name));
  return [...new Set([...names, ...leftBehind])].filter((name) => takes(profile, name));
}

function choosePack(names, take) {
  const dialog = byId("chooser");
  const held = [...names, ...names.filter(isProfile).flatMap((name) => state.catalog.profiles[name].packs)];
  const isNear = (name) =>
    state.catalog.calculations[state.case.calculation]?.packs.includes(name) ||
    held.some((other) => standardOf(other) === standardOf(name));
  const order = (name, { group }) => (group === "own" ? 0 : isNear(name) ? 1 : 2);
  const rows = Object.entries(state.catalog.packs)
    .filter(([name, pack]) => pack.group !== "general" && !held.includes(name))
    .sort((a, b) => order(...a) - order(...b))
    .map(([name, pack]) => {
      const onclick = () => (dialog.close(), take(name));
      return h("li", h("button", { type: "button", onclick }, h("code", name), " ", h("span", pack.title)));
    });
  dialog.setAttribute("aria-label", say("add_pack"));
  const search = filter(say("find_pack"), rows);
  const head = h("div.panel-head", h("h2", say("add_pack")), removeButton(say("close"), () => dialog.close()));
  fill(dialog, head, h("p.muted", say("add_pack_help")), search, h("ul.options", rows));
  dialog.showModal();
  search.focus();
}

function editor(id, label, names, take) {
  const profile = names.find(isProfile) ?? "";
  const packs = names.filter((name) => name !== profile);
  const options = [...new Set([...profilesOnOffer(), profile])]
    .filter(Boolean)
    .map((name) => [name, `${name} · ${state.catalog.profiles[name].title}`]);
  function onchange({ target }) {
    const swapped = profile ? names.map((name) => (name === profile ? target.value : name)) : [target.value, ...names];
    const chosen = [...new Set(swapped.filter(Boolean))];
    take(id === "other" ? carriedOver(chosen, profile) : chosen);
  }
  function chip(name) {
    const remove = () => (take(names.filter((other) => other !== name)), byId(`${id}-add`)?.focus());
    const title = state.catalog.packs[name]?.title;
    return h("span.chip", { title }, name, removeButton(say("remove", name), remove));
  }
  const onclick = () => choosePack(names, (name) => take([...names, name]));
  return [
    h("label", { for: id }, label),
    select({ id, onchange }, [...options, ["", say("no_profile")]], profile),
    packs.map(chip),
    h("button.small", { id: `${id}-add`, type: "button", onclick }, `+ ${say("pack")}`),
  ];
}

function setOther(names) {
  state.other = names;
  drawStacks();
  byId(names ? "other" : "compare").focus();
  changed({ isEdit: false });
}

function startComparing() {
  const own = root().norms.find(isProfile);
  const packsOf = (name) => state.catalog.profiles[name]?.packs ?? [];
  const distance = (name) => packsOf(name).filter((pack) => !packsOf(own).includes(pack)).length;
  const others = profilesOnOffer().filter((name) => name !== own);
  const nearest = others.toSorted((a, b) => distance(a) - distance(b));
  const next = nearest.find((name) => name.startsWith(`${own}-`)) ?? nearest.find((name) => own?.startsWith(name));
  const partner = own && (next ?? others[0]);
  setOther(carriedOver(root().norms.map((name) => (name === own ? (partner ?? own) : name)), own));
}

let heading = {};

/** `form` brings the calculation's title, and where the case's folders were found. */
export function drawStacks(form = heading) {
  heading = form;
  function takeOwn(names) {
    root().norms = names;
    drawStacks();
    changed();
  }
  const stop = removeButton(say("stop_comparing"), () => setOther(null));
  const compare = h("button.small", { id: "compare", type: "button", onclick: startComparing }, say("compare"));
  const calculation = state.catalog.calculations[state.case.calculation]?.title ?? state.case.calculation;
  const title = state.project ? state.project.project || state.project.title || state.name : state.case.title;
  const below = state.project ? state.case.title || calculation : calculation;
  const otherProfile = state.other?.find(isProfile);
  const leftBehind = root().norms.filter((name) => !takes(otherProfile, name) && !state.other.includes(name));
  fill(
    byId("stacks"),
    h("div.heading", h("h1", title || calculation), h("p.muted", title ? below : form.description)),
    h(
      "div.stacks",
      h("div.stack", editor("norms", say("norms"), root().norms, takeOwn), !state.other && [compare, !state.project && addPartButton()]),
      state.other && h("div.stack", editor("other", say("against"), state.other, setOther), stop),
      leftBehind.map((name) => h("p.help", say("left_behind", name, otherProfile))),
      form.folders?.map((path) => h("p.help", say("read_from", path))),
    ),
  );
}

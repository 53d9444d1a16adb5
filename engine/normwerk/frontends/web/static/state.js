// The open case or project, exactly as its file would hold it, and the one way to change it.

export const state = {
  catalog: null,
  case: null, // in a project: the part that is open
  project: null,
  part: "", // its name
  name: "", // of its file
  source: "", // the text that it was opened from
  isSaved: true,
  other: null, // the norms to compare with
  applying: [], // the keys of inputs_for that hold under the case's norms
  sharedUnder: [], // the same, of the project's inputs_for
  logo: null, // a picture that the user chose, as {name, content}
};

/** What the file holds at its top, where the norms are. */
export const root = () => state.project ?? state.case;

/** What a question is about. */
export const subject = () => (state.project ? { project: state.project, part: state.part } : { case: state.case });

export const events = new EventTarget();
export const tell = (type, detail) => events.dispatchEvent(new CustomEvent(type, { detail }));
export const on = (type, listener) => events.addEventListener(type, (event) => listener(event.detail));

export function changed({ isTyping = false, isEdit = true } = {}) {
  if (isEdit) state.isSaved = false;
  remember();
  tell("change", { isTyping });
}

export function begin({ case: content, name, source = "" }) {
  const document = structuredClone(content);
  const project = document.parts ? document : null;
  Object.assign(state, { case: document, project, name, source, isSaved: true, other: null, logo: null });
  openPart(project ? Object.keys(project.parts)[0] : "");
}

export function openPart(part) {
  Object.assign(state, { case: state.project?.parts[part] ?? state.case, part, applying: [] });
  remember();
  tell("begin");
}

/** Reloading the tab loses nothing. */
export function remember() {
  try {
    sessionStorage.setItem("case", JSON.stringify({ ...state, catalog: undefined }));
  } catch {
    sessionStorage.removeItem("case"); // too large to keep, and an older state must not come back
  }
}

export function recall() {
  Object.assign(state, JSON.parse(sessionStorage.getItem("case") ?? "{}"));
  if (state.project) state.case = state.project.parts[state.part];
  return Boolean(state.case);
}

const own = (object, key) => (object && Object.hasOwn(object, key) ? object[key] : undefined);

export const slotIn = (holder, key) => ({
  get: () => own(holder, key) ?? "",
  set(value) {
    if (value === "") delete holder[key];
    else holder[key] = value;
  },
});

/** The project's inputs that hold this list, if any do. */
export function sharing(list) {
  const { project } = state;
  const holders = project ? [...state.sharedUnder.map((norms) => own(project.inputs_for, norms)), project.inputs] : [];
  return holders.find((holder) => Array.isArray(own(holder, list)));
}

/** A list that the part takes from the project is changed there. */
function usualSlot(name) {
  const shared = !Object.hasOwn(state.case.inputs, name) && sharing(name);
  return { ...slotIn(shared || state.case.inputs, name), isShared: Boolean(shared) };
}

/** Where an input's value stands. If inputs_for overrides it, that is the value to show and to change. */
export function inputSlot(paths, usual = usualSlot(paths[0])) {
  for (const norms of state.applying) {
    const holder = own(state.case.inputs_for, norms);
    const path = paths.find((candidate) => own(holder, candidate) !== undefined);
    if (path) return { get: () => holder[path] ?? "", set: (value) => (holder[path] = value), only: norms };
  }
  return usual;
}

/** A field of a list's member. An empty one keeps its key, which tells the form that the member has. */
export function memberSlot(list, member, position, field) {
  const paths = [position + 1, member.name].map((which) => `${list}.${which}.${field}`);
  return inputSlot(paths, { get: () => own(member, field) ?? "", set: (value) => (member[field] = value) });
}

export function members(list) {
  const value = inputSlot([list]).get();
  return Array.isArray(value) ? value : [];
}

/** One value of a list of plain values, which a file may also write as {value: ...}. */
export const valueSlot = (list, position) => ({
  get: () => members(list)[position]?.value ?? members(list)[position] ?? "",
  set: (value) => (members(list)[position] = value),
});

export function slotAt(path) {
  const [list, number, field] = path.split(".");
  if (typeof members(list)[number - 1] === "string") return valueSlot(list, number - 1);
  const member = field && members(list)[number - 1];
  return member ? memberSlot(list, member, number - 1, field) : inputSlot([path]);
}

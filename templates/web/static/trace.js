// Highlights what a value came from and what depends on it.
import { byId } from "./page.js";

const MARKS = ["chosen", "source", "dependant", "far"];
let values = {};
let aliases = {};
let chosen = null;

const nameOf = (element) => {
  const name = element.dataset.name ?? element.dataset.input;
  return Object.hasOwn(aliases, name) ? aliases[name] : name;
};
const isKnown = (name) => Object.hasOwn(values, name);
const mentions = () => [...document.querySelectorAll("#document [data-name]")];
const sourcesOf = (name) => values[name].sources;
const dependantsOf = (name) => Object.keys(values).filter((n) => sourcesOf(n).includes(name));
const stopOf = (name) => mentions().find((m) => m.tabIndex === 0 && nameOf(m) === name);

function reach(name, neighbours) {
  const found = new Set(neighbours(name));
  for (const other of found) neighbours(other).forEach((next) => found.add(next));
  return found;
}

// Reads a new solution. Each value gets one stop for the Tab key, in its own step if it has one.
export function retrace() {
  ({ values, aliases } = JSON.parse(byId("trace-data")?.textContent ?? "null") ?? {
    values: {},
    aliases: {},
  });
  const stops = new Map();
  const isHome = (m) => m.closest("[data-step]")?.dataset.step === nameOf(m);
  for (const mention of mentions()) {
    const name = nameOf(mention);
    if (!isKnown(name)) continue;
    mention.classList.add("value");
    const isBetter = !stops.has(name) || (isHome(mention) && !isHome(stops.get(name)));
    if (isBetter && mention.getClientRects().length) stops.set(name, mention);
  }
  for (const [name, stop] of stops) {
    stop.tabIndex = 0;
    stop.setAttribute("role", "button");
    stop.setAttribute("aria-label", `${values[name].label} ${stop.textContent}`);
  }
  choose(chosen);
}

function choose(name) {
  chosen = name !== null && isKnown(name) ? name : null;
  const marks = new Map();
  if (chosen) {
    for (const [mark, neighbours] of [["source", sourcesOf], ["dependant", dependantsOf]]) {
      for (const other of reach(chosen, neighbours)) marks.set(other, [mark, "far"]);
      for (const other of neighbours(chosen)) marks.set(other, [mark]);
    }
    marks.set(chosen, ["chosen"]);
    describe(values[chosen]);
  }
  for (const element of [...mentions(), ...document.querySelectorAll(".field")]) {
    element.classList.remove(...MARKS);
    element.classList.add(...(marks.get(nameOf(element)) ?? []));
  }
  byId("trace").hidden = !chosen;
}

function describe(value) {
  byId("trace-value").innerHTML = value.stated;
  byId("trace-label").textContent = value.label;
  byId("trace-ref").textContent = value.ref;
  byId("trace-sources").replaceChildren(...value.sources.map(chip));
  if (value.is_input) byId("trace-sources").append(byId("trace-sources").dataset.input);
  byId("trace-dependants").replaceChildren(...dependantsOf(chosen).map(chip));
}

function chip(name) {
  const button = document.createElement("button");
  button.title = values[name].label;
  if (values[name].symbol) button.innerHTML = values[name].symbol;
  else button.textContent = values[name].label;
  button.addEventListener("click", () => {
    choose(name);
    stopOf(name)?.scrollIntoView({ block: "center" });
    byId("trace-close").focus({ preventScroll: true });
  });
  return button;
}

function toggle(target) {
  const mention = target.closest(".value");
  if (mention) choose(nameOf(mention) === chosen ? null : nameOf(mention));
  return Boolean(mention);
}

function close() {
  if (byId("trace").contains(document.activeElement)) stopOf(chosen)?.focus({ preventScroll: true });
  choose(null);
}

byId("document").addEventListener("click", ({ target }) => toggle(target) || choose(null));
byId("trace-close").addEventListener("click", close);
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") close();
  else if (["Enter", " "].includes(event.key) && toggle(event.target)) event.preventDefault();
});

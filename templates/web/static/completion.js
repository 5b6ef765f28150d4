// Offers keys, names, functions and units where they fit, and explains the word at the cursor.
import { area, pointAt, replace } from "./code.js";
import { data } from "./editor-link.js";
import { byId, element } from "./page.js";
import { WORD, contextAt, kindOf, newState, scan } from "./syntax.js";

const MOST_CHOICES = 60;
const NAME_BEFORE = new RegExp(String.raw`(?:${WORD}\.)*(?:${WORD})?$`, "u");
const UNIT_BEFORE = /[\p{L}°%][\p{L}°%*/^·\d]*$|$/u;
const box = byId("completion");
let outline = {};
let offer = null;

export const knownNames = () => outline;
export const learn = (names) => (outline = names);

function schemaAt(path) {
  const inside = (schema) => (schema?.is_list ? inside(schema.each) : schema);
  return path.reduce((schema, key) => inside(schema)?.keys?.[key] ?? inside(schema)?.each, data.keys);
}

// Those of the last spec that loaded, and those that the text has gained since.
function names() {
  const [found, state] = [{}, newState()];
  for (const line of area.value.split("\n")) {
    scan(line, state, (text, role, path) => {
      const defines = path.length === 1 ? /^(given|steps|functions|tables|series)$/ : /^unknowns$/;
      if (role === "key" && defines.test(path.at(-1))) found[text.replace(/\(.*\)/, "()").replace(/ *:$/, "")] = {};
    });
  }
  return Object.entries({ ...found, ...outline }).map(([name, { help }]) => ({
    word: name.replace("()", ""),
    typed: name.replace("()", "("),
    help,
  }));
}

const functions = () =>
  Object.entries(data.functions).map(([word, { call, help }]) => ({
    word,
    typed: call.includes("(") ? `${word}(` : word,
    help: `${call}: ${help}`,
  }));
const units = () => Object.entries(data.units).map(([word, help]) => ({ word, help }));

// All that may stand at an offset, and the part of it that is typed.
function candidates(offset) {
  const { text, role, path } = contextAt(area.value, offset);
  const schema = schemaAt(path);
  const keys = (schema?.is_list ? schema.each : schema)?.keys;
  const name = text.match(NAME_BEFORE)[0];
  const before = text.slice(0, text.length - name.length);
  if (role === "bare" && keys && !before.trim()) {
    const all = Object.entries(keys).map(([word, { help }]) => ({ word, typed: `${word}: `, help }));
    return { start: name, all };
  }
  const isNewName = role === "bare" && !schema?.is_list && path.length < 2;
  if (role === "comment" || isNewName) return { start: "", all: [] };
  if (schema?.options) return { start: name, all: schema.options.map((word) => ({ word, help: schema.help })) };
  const kind = kindOf(path);
  if (kind === "unit") return { start: text.match(UNIT_BEFORE)[0], all: units() };
  if (kind === "prose" || kind === "table") return { start: name, all: before.endsWith("{") ? names() : [] };
  if (/(?<![\p{L}_\d])\d+$/u.test(before)) return { start: "", all: [] };
  const followsNumber = /(?<![\p{L}_\d])\d+ +$/u.test(before) && !/^(and?|or?|in?)$/.test(name);
  return { start: name, all: followsNumber ? units() : [...names(), ...functions()] };
}

function open(isAsked) {
  const end = area.selectionEnd;
  const { start, all } = candidates(end);
  const begins = ({ word }) => word.startsWith(start);
  const items = all
    .filter(({ word }) => word.toLowerCase().startsWith(start.toLowerCase()))
    .sort((a, b) => begins(b) - begins(a) || (b.word === start) - (a.word === start))
    .slice(0, MOST_CHOICES);
  const isComplete = items.length === 1 && (items[0].typed ?? items[0].word) === start;
  if (!items.length || (!isAsked && (!start || isComplete))) return close();
  offer = { items, start: end - start.length, end, isPicked: isAsked };
  const row = ({ word, help }, index) =>
    element("li", { id: `choice-${index}`, role: "option" }, element("b", {}, word), " ", help ?? "");
  byId("choices").replaceChildren(...items.map(row));
  box.hidden = false;
  choose(0);
  place();
}

function place() {
  const { left, top, bottom } = pointAt(offer.start);
  const fitsBelow = bottom + box.offsetHeight + 40 < innerHeight;
  box.style.left = `${Math.max(0, Math.min(left - 8, innerWidth - box.offsetWidth))}px`;
  box.style.top = fitsBelow ? `${bottom + 3}px` : "auto";
  box.style.bottom = fitsBelow ? "auto" : `${innerHeight - top + 3}px`;
}

function close() {
  offer = null;
  box.hidden = true;
  area.removeAttribute("aria-activedescendant");
}

function choose(index) {
  offer.index = (index + offer.items.length) % offer.items.length;
  [...byId("choices").children].forEach((row, at) => (row.ariaSelected = at === offer.index));
  byId(`choice-${offer.index}`).scrollIntoView({ block: "nearest" });
  byId("choice-help").textContent = offer.items[offer.index].help ?? "";
  area.setAttribute("aria-activedescendant", `choice-${offer.index}`);
}

function accept() {
  const { items, index, start, end } = offer;
  replace(start, end, items[index].typed ?? items[index].word);
  close();
}

// Whether it took the key. Enter accepts only what was picked, and otherwise starts a new line.
export function completionKey(event) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.ctrlKey && event.code === "Space") open(true);
  else if (!offer) return false;
  else if (step) (choose(offer.index + step), (offer.isPicked = true));
  else if (event.key === "Tab" || (event.key === "Enter" && offer.isPicked)) accept();
  else if (event.key === "Escape") close();
  else return false;
  event.preventDefault();
  return true;
}

export function helpAtCursor() {
  const [tail, colon] = area.value.slice(area.selectionEnd).match(/^[\p{L}\p{N}_]*(?=(:)?)/u);
  const offset = area.selectionEnd + tail.length;
  const { start, all } = candidates(offset);
  const found = all.find(({ word, typed }) => word === start && (!colon || typed?.endsWith(" ")));
  if (found?.help) return found.help.startsWith(start) ? found.help : `${start}: ${found.help}`;
  const { path } = contextAt(area.value, offset);
  const isKey = (key, index) => {
    const schema = schemaAt(path.slice(0, index));
    return (schema?.is_list ? schema.each : schema)?.keys?.[key];
  };
  const depth = path.findLastIndex(isKey);
  return depth < 0 ? "" : `${path[depth]}: ${isKey(path[depth], depth).help}`;
}

area.addEventListener("input", ({ inputType, data: typed }) => {
  const isTyping = inputType === "insertText" && typed?.length === 1;
  if (isTyping || (offer && inputType === "deleteContentBackward")) open(false);
  else close();
});
area.addEventListener("blur", close);
new ResizeObserver(() => offer && place()).observe(area);
area.addEventListener("wheel", close, { passive: true });
document.addEventListener("selectionchange", () => offer && area.selectionEnd !== offer.end && close());
box.addEventListener("mousedown", (event) => {
  event.preventDefault();
  const row = event.target.closest("li");
  if (row) (choose([...row.parentNode.children].indexOf(row)), accept());
});

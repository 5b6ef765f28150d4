// Keeps the solution, the graph and the faults in step with the text, and runs the tests.
import { area, goTo, lineAt, underline } from "./code.js";
import { knownNames, learn } from "./completion.js";
import { ask, notify, say } from "./editor-link.js";
import { byId, element } from "./page.js";
import { contextAt } from "./syntax.js";

const TYPING_PAUSE = 30;
// After so long, a new text does not wait for the reply to an older one.
const PATIENCE = 2000;
const pane = byId("preview");
let view = "solution";
let faults = [];
let latest = 0;
let pending = null;
let timer = null;
let testRun = 0;
let host = null;

const encoded = (file) => file.split("/").map(encodeURIComponent).join("/");
const isHere = (place) => place && !place.file;

export function faultAtCursor() {
  const line = lineAt(area.selectionEnd);
  return faults.find(({ place }) => isHere(place) && place.line === line);
}

export function changed(pause = TYPING_PAUSE) {
  latest += 1;
  pane.classList.add("busy");
  clearTimeout(timer);
  timer = setTimeout(send, pause);
}

async function send() {
  const wait = pending ? pending.since + PATIENCE - performance.now() : 0;
  timer = wait > 0 ? setTimeout(send, wait) : null;
  if (timer) return;
  const own = (pending = { number: latest, since: performance.now() });
  const fields = { text: area.value, view, variant: byId("variant").value, value: byId("value").value };
  const reply = await ask("preview", fields);
  if (pending !== own) return;
  pending = null;
  if (own.number !== latest) return clearTimeout(timer), send();
  if (reply.is_overtaken) return changed(PATIENCE);
  if (reply.status) show(reply);
  pane.classList.toggle("stale", !reply.document && !reply.graph);
  pane.classList.remove("busy");
}

function fill(select, options, fixed = 0) {
  const [chosen, old] = [select.value, [...select.options].slice(fixed)];
  if (String(old.map((option) => option.value)) === String(options.map(([, value]) => value))) return;
  for (const option of old) option.remove();
  select.append(...options.map(([label, value]) => new Option(label, value, false, value === chosen)));
}

function show(reply) {
  faults = reply.faults;
  if (reply.outline) learn(reply.outline);
  if (reply.host && reply.host !== host) showHost((host = reply.host));
  if (reply.variants) {
    fill(byId("variant"), reply.variants.map((label) => [say("variant", { label }), label]), 1);
    byId("variant").hidden = !reply.variants.length;
  }
  if (reply.document) showDocument(reply.document);
  if (reply.graph) {
    const { names, name, picture } = reply.graph;
    fill(byId("value"), names.map((n) => [[n, knownNames()[n]?.help].filter(Boolean).join(" — "), n]));
    byId("value").value = name;
    Object.assign(byId("picture"), { hidden: false, src: `data:image/svg+xml;base64,${picture}` });
  }
  byId("faults").replaceChildren(...faults.map(faultItem));
  underline(faults.filter(({ place }) => isHere(place)).map((fault) => ({ ...fault, ...fault.place })));
  area.ariaInvalid = faults.some((fault) => !fault.is_warning);
}

// Laying mathematics out is slow, so only the blocks that differ are replaced.
function patch(markup) {
  const fresh = element("template", { innerHTML: markup }).content;
  const [old, next] = [byId("document"), fresh].map((root) => root.querySelector("article"));
  if (!old?.cloneNode().isEqualNode(next.cloneNode()) || old.children.length !== next.children.length) {
    return byId("document").replaceChildren(fresh);
  }
  [...next.children].forEach((block, at) => block.isEqualNode(old.children[at]) || old.children[at].replaceWith(block));
}

// The step that is being written comes into view.
function showDocument(markup) {
  patch(markup);
  const [section, key] = contextAt(area.value, (area.value + "\n").indexOf("\n", area.selectionEnd)).path;
  if (section !== "steps" || !key || document.activeElement !== area) return;
  const blocks = byId("document").querySelectorAll(`[data-step="${CSS.escape(key.replace(/\(.*/, "()"))}"]`);
  for (const block of [...blocks].reverse()) block.scrollIntoView({ block: "nearest" });
}

// A part has no pages of its own, so the tabs lead to its assignment's.
function showHost(file) {
  notify("host", say("part_of", { file }), { open_host: () => visit({ file, is_own: true, line: 1, column: 1 }) });
  for (const link of document.querySelectorAll("#tabs a[id^=tab-]:not(#tab-edit)")) {
    link.pathname = `/${link.pathname.split("/")[1]}/my/${encoded(file)}`;
  }
  byId("copy")?.remove();
}

function faultItem({ cause, fix, place, is_warning, details = [] }) {
  const item = element("li", { className: is_warning ? "caution" : "refusal" }, element("p", {}, cause));
  if (place) {
    const label = [place.file, say("line", place)].filter(Boolean).join(", ");
    item.firstChild.prepend(element("button", { className: "place", onclick: () => visit(place) }, label), " ");
  }
  if (fix) item.append(element("p", { className: "fix" }, fix));
  if (details.length) item.append(element("pre", {}, details.join("\n")));
  return item;
}

function visit({ file, is_own, line, column }) {
  if (!file) return goTo(line, column);
  if (!is_own) return notify("edit", say("in_library", { file, line }));
  location.assign(`/edit/my/${encoded(file)}?lang=${document.documentElement.lang}#${line}:${column}`);
}

async function runTests() {
  const [own, text, box] = [(testRun += 1), area.value, byId("tests")];
  box.replaceChildren(element("p", { className: "working" }, say("testing")));
  const reply = await ask("test", { text });
  if (own !== testRun) return;
  const problems = [...(reply.faults ?? []), ...(reply.failures ?? [])];
  const verdict = !reply.counts ? "tests_not_run" : problems.length ? "tests_failed" : "tests_passed";
  const hasNoProof = reply.counts && !reply.counts.example && !reply.counts.invariant;
  box.replaceChildren(
    element("h2", { className: verdict }, say(verdict)),
    element("p", { className: "hint" }, reply.counts ? say("tested", reply.counts) : ""),
    element("p", { className: "caution" }, hasNoProof ? say("no_examples") : ""),
    element("ul", { className: "faults" }, ...problems.map(faultItem)),
    element("p", { className: "caution", id: "tests-old", hidden: text === area.value }, say("tests_old")),
  );
}

byId("views").addEventListener("click", ({ target }) => {
  if (!target.dataset.view) return;
  view = target.dataset.view;
  for (const button of byId("views").children) button.ariaPressed = button === target;
  for (const part of pane.querySelectorAll("[data-shown-in]")) part.hidden = !part.dataset.shownIn.includes(view);
  if (view === "tests") runTests();
  else changed(0);
});

byId("document").addEventListener("click", ({ target }) => {
  if (!getSelection().isCollapsed && byId("document").contains(getSelection().anchorNode)) return;
  const name = target.closest("[data-step]")?.dataset.step;
  const value = target.closest("[data-name]")?.dataset.name;
  const place = (knownNames()[name] ?? knownNames()[value])?.place;
  if (place) visit(place);
});

byId("picture").addEventListener("click", ({ target }) => target.classList.toggle("zoomed"));
for (const id of ["variant", "value"]) byId(id).addEventListener("change", () => changed(0));
area.addEventListener("input", () => {
  byId("tests-old")?.removeAttribute("hidden");
  changed();
});

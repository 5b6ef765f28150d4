// Keeps the solution in step with the form and with the spec's files.
import { adopt, byId, pageOf, showProblem, watch } from "./page.js";
import { retrace } from "./trace.js";

const TYPING_PAUSE = 200;
const bench = byId("bench");
const controls = () => [...document.querySelectorAll("#data [data-base]")];
const coverFields = () => [...(byId("cover")?.elements ?? [])];
const isEdited = (control) => !["", control.dataset.base].includes(control.value.trim());

// Every change takes a number, and only a reply to the latest one is shown. One request runs at a
// time, so that a slow assignment builds up no queue.
let latest = 0;
let isAsking = false;
let wasLost = false;
let timer = null;

function address() {
  if (!byId("data")) return location.href;
  const query = new URLSearchParams();
  for (const name of ["lang", "view", "variant", "style", ...coverFields().map((field) => field.name)]) {
    const value = byId("data").elements[name]?.value.trim();
    if (value) query.set(name, value);
  }
  for (const control of controls().filter(isEdited)) query.set(control.name, control.value.trim());
  return `${location.pathname}?${query}`;
}

function mark(name, isOn) {
  bench.classList.toggle(name, isOn);
  byId("document").ariaBusy = bench.classList.contains("busy");
  const isCurrent = !bench.matches(".busy, .stale");
  for (const link of byId("downloads").querySelectorAll("a")) link.ariaDisabled = !isCurrent;
}

function changed(pause = 0) {
  latest += 1;
  mark("busy", true);
  clearTimeout(timer);
  timer = setTimeout(ask, pause);
}

async function ask() {
  timer = null;
  if (isAsking) return;
  const number = latest;
  isAsking = true;
  history.replaceState(null, "", address());
  const fresh = await fetch(location.href).then(pageOf).catch(() => null);
  isAsking = false;
  if (number !== latest) return timer ?? ask();
  wasLost = !fresh;
  if (fresh) show(fresh);
  else mark("stale", true);
  mark("busy", false);
}

function show(fresh) {
  const isSolved = Boolean(fresh.querySelector("#document article"));
  if (fresh.getElementById("bench")) {
    document.title = fresh.title;
    for (const id of ["top", "tabs"]) adopt(fresh, id);
  }
  document.body.dataset.stamp = fresh.body.dataset.stamp;
  if (fresh.getElementById("data")) showForm(fresh, isSolved);
  adopt(fresh, "outcome");
  if (isSolved) for (const id of ["downloads", "document"]) adopt(fresh, id);
  mark("stale", !isSolved && Boolean(document.querySelector("#document article")));
  retrace();
}

function showForm(fresh, isSolved) {
  if (byId("data")?.dataset.stamp !== fresh.getElementById("data").dataset.stamp) {
    const showsUnused = Boolean(byId("show-unused")?.checked);
    adopt(fresh, "side");
    byId("show-unused").checked = showsUnused;
    return;
  }
  for (const control of controls()) {
    const next = fresh.getElementById(control.id);
    const isBeingRetyped = control === document.activeElement && !control.value;
    if (!isEdited(control) && !isBeingRetyped && control.value !== next.value) {
      control.value = next.value;
    }
    control.dataset.base = next.dataset.base;
    if ("placeholder" in control) control.placeholder = next.placeholder;
    control.ariaInvalid = next.ariaInvalid;
    const [field, nextField] = [control.closest(".field"), next.closest(".field")];
    // Refused data take no branch, so the fields stay dimmed as they were.
    if (!isSolved) nextField.classList.toggle("unused", field.classList.contains("unused"));
    field.className = nextField.className;
    adopt(fresh, `notes.${field.dataset.input}`);
  }
  const variant = fresh.getElementById("variant");
  if (variant) byId("variant").ariaInvalid = variant.ariaInvalid;
  for (const id of ["variant-notes", "form-head"]) adopt(fresh, id);
}

function restore(some) {
  for (const control of some) control.value = control.dataset.base;
}

// A department's cover is the same for every assignment, so the browser remembers it.
function rememberCover(changed) {
  const fields = coverFields().filter((field) => field.name !== "cover.student");
  try {
    if (fields.includes(changed)) localStorage.setItem(changed.name, changed.value);
    if (changed.id !== "style" || !changed.value) return;
    for (const field of fields) field.value ||= localStorage.getItem(field.name) ?? "";
  } catch {
    // Where storage is turned off, the cover is typed again.
  }
}

bench.addEventListener("input", ({ target }) => {
  if (!target.name) return;
  rememberCover(target);
  if (target.id === "variant") restore(controls().filter((c) => "inVariant" in c.dataset));
  changed(target.matches("select") ? 0 : TYPING_PAUSE);
});

bench.addEventListener("focusout", ({ target }) => {
  if (target.matches("input[data-base]") && !target.value.trim()) restore([target]);
});

bench.addEventListener("submit", (event) => {
  event.preventDefault();
  changed();
});

document.addEventListener("click", (event) => {
  const link = event.target.closest("a");
  if (link?.id === "reset") {
    event.preventDefault();
    restore(controls());
    controls()[0]?.focus({ preventScroll: true });
    changed();
  } else if (link?.matches("#downloads a")) {
    event.preventDefault();
    if (link.ariaDisabled !== "true") download(link);
  } else if (link?.matches("#tabs a, .languages a") && bench.matches(".busy")) {
    // The link was made before the latest change, which must not be lost.
    const [to, now] = [new URL(link.href), new URL(address(), location.href)];
    for (const name of ["lang", "view"]) {
      now.searchParams.delete(name);
      if (to.searchParams.has(name)) now.searchParams.set(name, to.searchParams.get(name));
    }
    link.search = now.search;
  }
});

async function download(link) {
  bench.classList.add("downloading");
  try {
    const response = await fetch(link.href);
    if (!response.ok) return adopt(await pageOf(response), "outcome");
    const header = response.headers.get("Content-Disposition");
    const encoded = header.match(/filename\*=UTF-8''(.+)/);
    const file = document.createElement("a");
    file.download = encoded ? decodeURIComponent(encoded[1]) : header.match(/filename="?([^"]+)/)[1];
    file.href = URL.createObjectURL(await response.blob());
    file.click();
    setTimeout(() => URL.revokeObjectURL(file.href), 60000);
  } catch {
    showProblem(byId("offline").textContent);
  } finally {
    bench.classList.remove("downloading");
  }
}

watch((differs) => {
  if ((differs || wasLost) && !bench.matches(".busy")) changed();
}, 250);
retrace();

// What was typed before this script ran, or put back by the browser, is not in the solution yet.
const served = (field) =>
  field.options ? (field.querySelector("[selected]") ?? field.options[0])?.value : field.defaultValue;
if ([...controls(), byId("variant")].some((field) => field && field.value !== served(field))) changed();

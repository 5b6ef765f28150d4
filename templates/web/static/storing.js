// Saving, and keeping what is not saved: the browser holds a draft until the file has it.
import { area, repaint, rewrite } from "./code.js";
import { ask, data, dismiss, notify, refuse, say } from "./editor-link.js";
import { byId } from "./page.js";

const KEY = `draft:${data.file}`;
const WATCH_PAUSE = 1500;
// The file that the text began from, and the latest version that was seen on disk.
let base = { text: data.text, version: data.version };
let seen = data.version;
let kept = null;
let isKept = true;
let saves = 0;
let isSaving = false;

export const isSaved = () => area.value === base.text;

function keep() {
  try {
    if (!isSaved()) localStorage.setItem(KEY, (kept = JSON.stringify({ text: area.value, version: base.version })));
    // Another tab's draft of this file is not this tab's to drop.
    else if (localStorage.getItem(KEY) === kept) localStorage.removeItem(KEY);
    isKept = true;
  } catch {
    isKept = false;
  }
  byId("saved").textContent = say(isSaved() ? "saved" : "unsaved");
  byId("saved").classList.toggle("caution", !isSaved());
}

function take(disk) {
  base = disk;
  rewrite(disk.text);
  keep();
}

function offerBoth(disk) {
  const actions = { take_disk: () => take(disk), keep_mine: () => ((base = disk), save()) };
  notify("disk", say(disk.version ? "changed_on_disk" : "gone_from_disk"), disk.version ? actions : {}, "caution");
}

export async function save() {
  if (isSaving) return false;
  const text = area.value;
  [isSaving, saves] = [true, saves + 1];
  const reply = await ask("save", { text, version: base.version });
  isSaving = false;
  dismiss("save");
  if (reply.status === 409) await compare(true);
  else if (reply.status !== 200) refuse("save", reply);
  else {
    base = { text, version: (seen = reply.version) };
    for (const topic of ["disk", "draft"]) dismiss(topic);
    keep();
  }
  return reply.status === 200;
}

async function compare(insists) {
  const before = saves;
  const disk = await ask("read");
  if (disk.status !== 200) return insists && refuse("save", disk);
  if (isSaving || saves !== before || (disk.version === seen && !insists)) return;
  seen = disk.version;
  if (!disk.version) {
    base = { text: null, version: "" };
    offerBoth(disk);
  } else if (disk.version === base.version) dismiss("disk");
  else if (isSaved() || disk.text === area.value) (take(disk), notify("disk", say("reloaded")));
  else offerBoth(disk);
  keep();
}

export async function loadPrevious() {
  const reply = await ask("previous");
  if (reply.status !== 200) return refuse("edit", reply);
  rewrite(reply.text);
  notify("edit", say("previous_loaded"));
}

function storedDraft() {
  try {
    return JSON.parse((kept = localStorage.getItem(KEY)));
  } catch {
    return null;
  }
}

export function restore() {
  const [disk, draft] = [base, storedDraft()];
  area.value = draft?.text ?? disk.text;
  area.setSelectionRange(0, 0);
  if (!isSaved() && draft) {
    base = draft.version === disk.version ? disk : { text: null, version: draft.version };
    if (base === disk) notify("draft", say("restored"), { discard: () => take(disk) });
    else offerBoth(disk);
  }
  repaint();
  keep();
}

// `whenBack` is called when the workbench answers again after a silence.
export async function watchDisk(whenBack) {
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, WATCH_PAUSE));
    const wasOffline = !byId("offline").hidden;
    if (!document.hidden) await compare(false);
    if (wasOffline && byId("offline").hidden) whenBack();
  }
}

area.addEventListener("input", keep);
addEventListener("beforeunload", (event) => isKept || isSaved() || event.preventDefault());

// The editor's buttons and keys.
import { area, editingKey, goTo, lineAt, replace, rewrite } from "./code.js";
import { completionKey, helpAtCursor, knownNames } from "./completion.js";
import { ask, dismiss, explained, notify, refuse, say } from "./editor-link.js";
import { byId } from "./page.js";
import { changed, faultAtCursor } from "./preview.js";
import { isSaved, loadPrevious, restore, save, watchDisk } from "./storing.js";
import { contextAt } from "./syntax.js";

// The server edits the text that it was sent, so it is asked again if typing went on meanwhile.
async function edit(action, fields) {
  const text = area.value;
  const reply = await ask(action, { text, line: lineAt(area.selectionEnd), ...fields });
  if (text !== area.value) return edit(action, fields);
  dismiss("edit");
  if (reply.status !== 200) return refuse("edit", reply);
  rewrite(reply.text);
  goTo(reply.line);
  if (reply.outcome) notify("edit", say(`variants_${reply.outcome}`));
}

function addVariants(table) {
  const inputs = Object.entries(knownNames()).filter(([, about]) => about.headers);
  return edit("variants", { table, inputs: Object.fromEntries(inputs.map(([n, about]) => [n, about.headers])) });
}

async function pasteGrid(table) {
  const reply = await ask("grid", { table });
  if (reply.status !== 200) return refuse("edit", reply);
  const before = area.value.slice(0, area.selectionStart).split("\n").at(-1);
  const indent = before.match(/^ */)[0] + (/: *\| *$/.test(before) ? "  " : "");
  const lines = reply.grid.replaceAll("\n", `\n${indent}`);
  replace(area.selectionStart, area.selectionEnd, before.trim() ? `\n${indent}${lines}` : lines);
}

// Cells have a tab after some text. Code that is indented with tabs has them only before it.
const isCells = (text) => /[^\s:] *\t/.test(text) && !/^\s*[\w-]+: /m.test(text);

area.addEventListener("paste", (event) => {
  const table = event.clipboardData.getData("text/plain");
  if (!isCells(table)) return;
  event.preventDefault();
  const { path } = contextAt(area.value, area.selectionStart);
  if (path[0] === "tables" && path[2] === "table") pasteGrid(table);
  else addVariants(table);
});

byId("from-excel").addEventListener("click", () => {
  byId("paste").returnValue = "";
  byId("paste").showModal();
  byId("cells").select();
});
byId("paste").addEventListener("close", ({ target }) => target.returnValue && addVariants(byId("cells").value));
byId("save").addEventListener("click", save);
byId("previous").addEventListener("click", loadPrevious);

document.addEventListener("click", (event) => {
  const { kind } = event.target.dataset;
  if (!event.target.closest("summary")) byId("insert").open = false;
  if (kind) edit("insert", { kind, known: Object.keys(knownNames()) });
  // The other pages show the file, and would silently leave out what is not saved.
  const link = event.target.closest("#tabs a:not([aria-current])");
  if (link && !isSaved()) {
    event.preventDefault();
    const go = () => location.assign(link.href);
    notify("edit", say("save_first"), { save_and_go: async () => (await save()) && go(), go_unsaved: go }, "caution");
  }
});

document.addEventListener("keydown", (event) => {
  // By the key's place, so that it works in the Russian layout too.
  if ((event.ctrlKey || event.metaKey) && !event.altKey && event.code === "KeyS") {
    event.preventDefault();
    save();
  } else if (event.target === area) completionKey(event) || editingKey(event);
  else if (event.key === "Escape") byId("insert").open = false;
});

document.addEventListener("selectionchange", () => {
  if (document.activeElement !== area) return;
  const fault = faultAtCursor();
  area.title = fault ? explained(fault) : "";
  byId("help").textContent = helpAtCursor() || say("shortcuts");
});

restore();
if (/^#\d+(:\d+)?$/.test(location.hash)) goTo(...location.hash.slice(1).split(":").map(Number));
changed(0);
watchDisk(() => changed(0));

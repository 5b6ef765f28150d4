// A plain text area, with the colours, line numbers and underlines laid under it.
import { byId, element } from "./page.js";
import { painted } from "./syntax.js";

export const area = byId("text");
const LINE_HEIGHT = parseFloat(getComputedStyle(area).lineHeight);
const INDENT = "  ";
let shown = [];
let leavesOnTab = false;

export const lineAt = (offset) => area.value.slice(0, offset).split("\n").length;
const startOfLine = (offset) => (offset ? area.value.lastIndexOf("\n", offset - 1) + 1 : 0);
const topOf = (line) => `${(line - 1) * LINE_HEIGHT}px`;

function offsetOf(line, column) {
  const lines = area.value.split("\n");
  const before = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  return before + [...(lines[line - 1] ?? "")].slice(0, column - 1).join("").length;
}

// How many items two sequences share at their start, and then at their end.
function shared(old, fresh) {
  const most = Math.min(old.length, fresh.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === fresh[head]) head += 1;
  while (tail < most - head && old.at(-1 - tail) === fresh.at(-1 - tail)) tail += 1;
  return [head, tail];
}

export function repaint() {
  const [lines, rows, numbers] = [painted(area.value), byId("painted"), byId("numbers")];
  const [head, tail] = shared(shown, lines);
  for (const row of [...rows.children].slice(head, shown.length - tail)) row.remove();
  const next = rows.children[head] ?? null;
  for (const innerHTML of lines.slice(head, lines.length - tail)) {
    rows.insertBefore(element("div", { innerHTML }), next);
  }
  while (numbers.children.length > lines.length) numbers.lastChild.remove();
  for (let n = numbers.children.length; n < lines.length; n += 1) numbers.append(element("div", {}, n + 1));
  // An underline would stand under other words, until the server places it again.
  for (const mark of [...byId("underlines").children]) {
    const index = mark.dataset.line - 1;
    if (shown[index] !== lines[index]) mark.remove();
  }
  shown = lines;
  follow();
}

function follow() {
  byId("layers").style.translate = `${-area.scrollLeft}px ${-area.scrollTop}px`;
  byId("numbers").style.translate = `0 ${-area.scrollTop}px`;
  byId("current-line").style.top = topOf(lineAt(area.selectionEnd));
}

// Through the browser's own editing, so that Ctrl+Z takes it back.
export function replace(start, end, text) {
  area.focus();
  area.setSelectionRange(start, end);
  if (start === end && !text) return;
  // Chrome reports each line as an input of its own, and one report is enough.
  const hush = (event) => event.stopPropagation();
  addEventListener("input", hush, true);
  const isDone = document.execCommand(text ? "insertText" : "delete", false, text);
  removeEventListener("input", hush, true);
  if (!isDone) area.setRangeText(text, start, end, "end");
  area.dispatchEvent(new Event("input"));
  reveal();
}

function reveal() {
  const top = (lineAt(area.selectionEnd) - 1) * LINE_HEIGHT;
  area.scrollTop = Math.min(top, Math.max(area.scrollTop, top + 2 * LINE_HEIGHT - area.clientHeight));
  follow();
}

export function rewrite(text) {
  const [head, tail] = shared(area.value, text);
  replace(head, area.value.length - tail, text.slice(head, text.length - tail));
}

export function goTo(line, column = 1) {
  area.focus();
  area.setSelectionRange(offsetOf(line, column), offsetOf(line, column));
  area.scrollTo(0, (line - 1) * LINE_HEIGHT - area.clientHeight / 3);
  follow();
  area.scrollLeft = Math.max(0, pointAt(area.selectionEnd).left - area.getBoundingClientRect().right + 160);
}

// Where the character at an offset is on the screen.
export function pointAt(offset) {
  const probe = element("div", {}, area.value.slice(startOfLine(offset), offset), element("span", {}, " "));
  probe.style.top = topOf(lineAt(offset));
  byId("underlines").append(probe);
  const { left, top, bottom } = probe.lastChild.getBoundingClientRect();
  probe.remove();
  return { left, top, bottom };
}

// Each mark has a line, a column and `is_warning`.
export function underline(marks) {
  const lines = area.value.split("\n");
  for (const number of byId("numbers").querySelectorAll("[class]")) number.removeAttribute("class");
  byId("underlines").replaceChildren();
  for (const { line, column, is_warning } of marks.toReversed()) {
    const at = Math.min(line, lines.length);
    const letters = [...lines[at - 1]];
    const word = letters.slice(column - 1).join("").match(/^[\p{L}\p{N}_.]+|^\S\s?\S?/u)?.[0] ?? "  ";
    const className = is_warning ? "caution" : "refusal";
    const row = element("div", {}, letters.slice(0, column - 1).join(""), element("span", { className }, word));
    row.style.top = topOf(at);
    row.dataset.line = at;
    byId("underlines").append(row);
    byId("numbers").children[at - 1].className = className;
  }
}

function shift(isBack) {
  const { selectionStart: from, selectionEnd: to } = area;
  if (from === to && !isBack) return replace(from, to, INDENT);
  const start = startOfLine(from);
  const end = (area.value + "\n").indexOf("\n", Math.max(from, to - 1));
  const block = area.value.slice(start, end).replace(isBack ? /^ {1,2}/gm : /^(?=.)/gm, isBack ? "" : INDENT);
  replace(start, end, block);
  if (from !== to) area.setSelectionRange(start, start + block.length);
}

function breakLine() {
  const before = area.value.slice(startOfLine(area.selectionStart), area.selectionStart);
  const lead = before.match(/^ *(?:- +(?=[^\s{[]+:))?/)[0].replace("-", " ");
  const opens = /:( +[|>]-?)? *$/.test(before);
  replace(area.selectionStart, area.selectionEnd, `\n${lead}${opens ? INDENT : ""}`);
}

export function editingKey(event) {
  if (event.key === "Tab" && !leavesOnTab) shift(event.shiftKey);
  else if (event.key === "Enter" && !event.isComposing) breakLine();
  else return void (leavesOnTab = event.key === "Escape" || (leavesOnTab && event.key === "Shift"));
  event.preventDefault();
}

area.addEventListener("input", repaint);
// The list of faults takes its room from the text, and must not cover the line being typed.
let height = 0;
new ResizeObserver(() => {
  const top = (lineAt(area.selectionEnd) - 1) * LINE_HEIGHT - area.scrollTop;
  if (top >= 0 && top < height) reveal();
  height = area.clientHeight;
}).observe(area);
area.addEventListener("scroll", follow);
area.addEventListener("blur", () => (leavesOnTab = false));
document.addEventListener("selectionchange", follow);

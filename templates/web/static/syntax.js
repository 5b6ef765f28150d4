// What a place in a spec's text is, read line by line, so that an unfinished text still has a sense.

export const WORD = String.raw`[\p{L}_][\p{L}\p{N}_]*`;
const KEY = String.raw`[\p{L}\p{N}_.]+(?:\([^()]*\))?`;
const LEAD = new RegExp(String.raw`^( *(?:- +)*)(?:(${KEY}) *:(?= |$))?`, "u");
const FLOW = new RegExp(String.raw`"(?:[^"\\]|\\.)*"?|'[^']*'?|(${KEY}) *:(?= |$)|[^]`, "guy");
const IN_FORMULA = new RegExp(String.raw`(\d+(?:\.\d+)?(?:e[-+]?\d+)?)|(${WORD})(?=(\()?)|[^]`, "gu");

// Keys whose values are words. Those of any other key are read as formulas.
const PROSE = new Set(
  `title aim statement manual section heading text name symbol note assumed warning editorial ref
  pass fail else caption task_caption label labels items why instruction instructions notes names
  symbols unknown index include use file image choices printed right blocks`.split(/\s+/),
);

export function kindOf(path) {
  const [key, parent] = [path.at(-1), path.at(-2)];
  if (key === "unit" || parent === "units" || parent === "args") return "unit";
  if (key === "table") return "table";
  return PROSE.has(key) || (PROSE.has(parent) && parent !== "printed") ? "prose" : "formula";
}

// Calls `take(text, role, path)` for each piece of a line. `state` is carried from line to line:
// the open keys with their indents, the open brackets, and whether a long value goes on.
export function scan(line, state, take) {
  const indent = line.length - line.trimStart().length;
  const path = () => [...state.keys, ...state.brackets].map((open) => open.key).filter(Boolean);
  const continues = state.value != null && (indent > state.value || (!line.trim() && !state.isAtCursor));
  if (continues && !state.brackets.length) return take(line, "value", path());
  if (line.trimStart().startsWith("#")) return take(line, "comment", path());
  let rest = line;
  if (!continues) {
    const [whole, lead, key] = line.match(LEAD);
    Object.assign(state, { brackets: [], value: null });
    if (line.trim() || state.isAtCursor) state.keys = state.keys.filter((k) => k.indent < lead.length);
    take(lead, "sign", path());
    if (key) {
      take(whole.slice(lead.length), "key", path());
      state.keys.push({ key, indent: lead.length });
    }
    rest = line.slice(whole.length);
    const isFlow = /^ *[[{]/.test(rest) && !(kindOf(path()) === "prose" && /^ *\{[^:]*\}/.test(rest));
    if (/^ *[^ #]/.test(rest)) state.value = key ? lead.length : indent;
    if (!isFlow) {
      const [, value, comment] = rest.match(/^( *(?:"(?:[^"\\]|\\.)*"|'[^']*')?.*?)((?: +#.*)?)$/s);
      take(value, key ? "value" : "bare", path());
      return comment && take(comment, "comment", path());
    }
  }
  scanBrackets(rest, state.brackets, (text, role) => take(text, role, path()));
}

function scanBrackets(text, brackets, take) {
  let value = "";
  const isBare = () => brackets.at(-1)?.sign === "{" && !brackets.at(-1).key;
  const flush = () => (take(value, isBare() ? "bare" : "value"), (value = ""));
  for (const { 0: piece, 1: key, index } of text.matchAll(FLOW)) {
    if (piece === "#" && text[index - 1] === " ") return flush(), take(text.slice(index), "comment");
    if (key && isBare()) {
      flush();
      take(piece, "key");
      brackets.at(-1).key = key;
    } else if ("[]{},".includes(piece)) {
      flush();
      take(piece, "sign");
      if ("[{".includes(piece)) brackets.push({ sign: piece });
      else if (piece !== ",") brackets.pop();
      else if (brackets.length) brackets.at(-1).key = null;
    } else value += piece;
  }
  flush();
}

export const newState = () => ({ keys: [], brackets: [], value: null });

// The last piece before an offset: its text, its role and the keys that lead to it.
export function contextAt(text, offset) {
  const [lines, state] = [text.slice(0, offset).split("\n"), newState()];
  let last;
  lines.forEach((line, index) => {
    state.isAtCursor = index === lines.length - 1;
    scan(line, state, (text, role, path) => (last = { text, role, path }));
  });
  return last;
}

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const span = (look, text) => (look && text ? `<span class="${look}">${escaped(text)}</span>` : escaped(text));
const alternate = (text, pattern, odd, even) =>
  text.split(pattern).map((piece, index) => span(index % 2 ? odd : even, piece)).join("");

function paintedValue(text, path) {
  const kind = kindOf(path);
  if (kind === "unit") return span("c-unit", text);
  if (kind === "table") return alternate(text, /(\|)/, "c-sign", "");
  if (kind === "prose") return alternate(text, /(\{[^{}\s]+\})/, "c-name", "c-prose");
  return [...text.matchAll(IN_FORMULA)]
    .map(([piece, number, word, call]) => span(number ? "c-number" : call ? "c-call" : word && "c-name", piece))
    .join("");
}

const NAMED = new Set(["given", "steps", "tables", "series", "functions"]);

// The markup of each line.
export function painted(text) {
  const state = newState();
  return text.split("\n").map((line) => {
    let markup = "";
    scan(line, state, (piece, role, path) => {
      const isName = role === "key" && path.length === 1 && NAMED.has(path[0]);
      const look = isName ? "c-defined" : role === "key" && !path.length ? "c-section" : `c-${role}`;
      markup += role === "value" || role === "bare" ? paintedValue(piece, path) : span(look, piece);
    });
    return markup;
  });
}

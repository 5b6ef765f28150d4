// What the scripts of all pages share.

export const byId = (id) => document.getElementById(id);

export async function pageOf(response) {
  return new DOMParser().parseFromString(await response.text(), "text/html");
}

// Gives an element the content that it has in a fresh page. The keyboard keeps its place.
export function adopt(fresh, id) {
  const [old, next] = [byId(id), fresh.getElementById(id)];
  if (!old || !next || old.innerHTML === next.innerHTML) return;
  const focused = old.contains(document.activeElement) ? document.activeElement : null;
  old.replaceChildren(...next.childNodes);
  const again = focused?.id && byId(focused.id);
  if (!again) return;
  again.focus({ preventScroll: true });
  if (focused.selectionStart != null && again.setSelectionRange) {
    again.setSelectionRange(focused.selectionStart, focused.selectionEnd);
  }
}

// Tells `listener` again and again whether the files differ from those that the page shows.
export async function watch(listener, milliseconds) {
  const address = `/stamp?${new URLSearchParams({ id: document.body.dataset.id })}`;
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, milliseconds));
    try {
      const shown = document.body.dataset.stamp;
      const stamp = await (await fetch(address)).text();
      byId("offline").hidden = true;
      if (shown === document.body.dataset.stamp) await listener(stamp !== shown);
    } catch {
      byId("offline").hidden = false;
    }
  }
}

export function showProblem(text) {
  const problem = Object.assign(document.createElement("p"), { className: "refusal" });
  problem.textContent = text;
  byId("outcome").replaceChildren(problem);
}

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// The editor's way to the server, and its notices to the user.
import { byId, element } from "./page.js";

export const data = JSON.parse(byId("editor-data").textContent);
export const say = (key, fields = {}) => data.words[key].replace(/\{(\w+)\}/g, (_, name) => fields[name]);
export const explained = ({ cause, fix }) => (fix ? `${cause} → ${fix}` : cause);

// The reply with its `status`, which is 0 if the workbench does not answer.
export async function ask(action, fields = {}) {
  try {
    const response = await fetch(`${location.pathname}?lang=${document.documentElement.lang}`, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({ action, ...fields }),
    });
    byId("offline").hidden = true;
    const unread = () => ({ faults: [{ cause: say("not_understood", { status: response.status }) }] });
    return { ...(await response.json().catch(unread)), status: response.status };
  } catch {
    byId("offline").hidden = false;
    return { status: 0, faults: [{ cause: say("offline") }] };
  }
}

export const dismiss = (topic) => byId(`notice-${topic}`)?.remove();

// A topic has one notice at a time. `actions` maps the words of each button to what it does.
export function notify(topic, text, actions = {}, look = "") {
  const button = ([key, act]) =>
    element("button", { className: "button", id: key, onclick: () => (dismiss(topic), act()) }, say(key));
  const close = element("button", { className: "close", ariaLabel: say("close"), onclick: () => dismiss(topic) }, "×");
  const parts = [element("span", {}, text), ...Object.entries(actions).map(button), close];
  dismiss(topic);
  byId("notices").append(element("p", { id: `notice-${topic}`, className: look }, ...parts));
}

export const refuse = (topic, reply) => notify(topic, reply.faults.map(explained).join(" "), {}, "refusal");

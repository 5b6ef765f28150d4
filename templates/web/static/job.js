// Sends a form without leaving the page, so that the chosen files stay chosen.
import { adopt, byId, pageOf, showProblem } from "./page.js";

const form = byId("job");

function showWhen(id, isWanted) {
  const part = byId(id);
  if (!part) return;
  const update = () => (part.style.display = isWanted() ? "" : "none");
  form.addEventListener("change", update);
  update();
}

showWhen("cover", () => byId("style").value === "gost");
showWhen("renaming", () => byId("key").files.length > 0);

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  if (form.classList.contains("busy")) return;
  const body = new FormData(form);
  const size = [...body.values()].reduce((sum, value) => sum + (value.size ?? 0), 0);
  if (size > Number(form.dataset.largest)) return showProblem(form.dataset.tooLarge);
  byId("outcome").replaceChildren();
  form.classList.add("busy");
  try {
    adopt(await pageOf(await fetch(location.href, { method: "POST", body })), "outcome");
    byId("outcome").focus();
    document.querySelector("[data-at-once]")?.click();
  } catch {
    showProblem(form.dataset.notSent);
  } finally {
    form.classList.remove("busy");
  }
});

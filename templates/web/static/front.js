import { adopt, byId, pageOf, watch } from "./page.js";

const search = byId("search");

function filter() {
  const words = search.value.toLowerCase().replaceAll("ё", "е").split(/\s+/).filter(Boolean);
  for (const entry of document.querySelectorAll("[data-search]")) {
    entry.hidden = !words.every((word) => entry.dataset.search.includes(word));
  }
  for (const section of document.querySelectorAll("#list section")) {
    section.hidden = words.length > 0 && !section.querySelector("li:not([hidden])");
  }
  byId("nothing").hidden = Boolean(document.querySelector("#list li:not([hidden])"));
}

function withQuery(address) {
  const url = new URL(address);
  if (search.value) url.searchParams.set("q", search.value);
  else url.searchParams.delete("q");
  return url;
}

search.addEventListener("input", () => {
  filter();
  history.replaceState(null, "", withQuery(location.href));
  for (const link of document.querySelectorAll(".languages a")) link.href = withQuery(link.href);
});
filter();

watch(async (changed) => {
  if (!changed) return;
  const fresh = await pageOf(await fetch(location.href));
  adopt(fresh, "list");
  document.body.dataset.stamp = fresh.body.dataset.stamp;
  filter();
}, 600);

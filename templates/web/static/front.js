import { adopt, byId, pageOf, watch } from "./page.js";

const search = byId("search");

function withQuery(address) {
  const url = new URL(address);
  if (search.value) url.searchParams.set("q", search.value);
  else url.searchParams.delete("q");
  return url;
}

// One request runs at a time, and the last one is for what the field holds.
let isAsking = false;

async function refresh() {
  if (isAsking) return;
  const asked = location.href;
  isAsking = true;
  const fresh = await fetch(asked).then(pageOf).catch(() => null);
  isAsking = false;
  if (asked !== location.href) return refresh();
  if (!fresh) return;
  adopt(fresh, "list");
  document.body.dataset.stamp = fresh.body.dataset.stamp;
}

search.addEventListener("input", () => {
  history.replaceState(null, "", withQuery(location.href));
  for (const link of document.querySelectorAll(".languages a")) link.href = withQuery(link.href);
  refresh();
});

watch((changed) => changed && refresh(), 600);

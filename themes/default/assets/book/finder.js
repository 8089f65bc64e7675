// The item's own search box. The code that searches is fetched with the first query.

import { all, button, element } from "../element.js";
import { explainFailure } from "../failure.js";
import { say } from "../words.js";

/**
 * @typedef {object} Panel
 * @property {HTMLElement} root
 * @property {HTMLElement} status
 * @property {HTMLElement} bar holds the status
 */

/** A closing space is kept, since it tells the search that the last word is whole. */
function askedWords() {
  const words = new URLSearchParams(location.search).get("q") ?? "";
  return words.trim() && words;
}

/** Offers the box where the page has a place for it, and shows the search that the visitor came with. @param {import("../pages.js").Pages} [pages] */
export function offerFinder(pages) {
  const [place] = all("[data-finder]");
  const hasText = document.querySelector("[data-viewer], [data-reader], [data-recording], .transcript");
  if (!place && !(askedWords() && hasText)) return;

  const label = say("viewer.find.label");
  const box = element("input", {
    type: "search",
    name: "q",
    dir: "auto",
    autocomplete: "off",
    autocapitalize: "none",
    "aria-label": label,
    placeholder: label,
  });
  const form = element(
    "form",
    { class: "find", role: "search", "aria-label": label },
    box,
    element("button", {}, say("viewer.find.button")),
  );
  const status = element("div", { role: "status" });
  const bar = element("div", { class: "finder-bar" }, status);
  const root = place ?? element("div", { class: "finder", hidden: "" });
  root.append(form, bar);
  // Without a place of its own, as in an older theme, it is shown once there are pages to list.
  if (!place) all("[data-viewer], main > [id^=page-]")[0]?.before(root);

  /** @type {ReturnType<typeof import("./hits.js").showHits> | undefined} */
  let shown;
  let hasMoved = false;
  for (const input of ["wheel", "touchstart", "pointerdown", "keydown"])
    addEventListener(input, () => (hasMoved = true), { once: true, passive: true });
  let words = "";
  /** Counts searches, so that a slow answer cannot replace a later one. */
  let turn = 0;

  /** @param {boolean} isArrival @returns {Promise<void>} */
  async function search(isArrival, isRetry = false) {
    const mine = ++turn;
    words = askedWords();
    shown?.clear();
    status.textContent = words && say("search.loading");
    if (!words) return;
    try {
      const [{ lookUp }, { showHits }] = await Promise.all([import("./lookup.js"), import("./hits.js")]);
      const found = await lookUp(words);
      if (mine !== turn) return;
      shown = showHits({ root, bar, status }, found, pages);
      // The visitor followed a true result, whose words are in the description. "Not found" would seem to deny it.
      if (isArrival && found.isMatch && !found.hits.length) status.replaceChildren();
      if (found.hits.length && ((pages?.leaves.length ?? 0) > 1 || found.hits[0].page.page)) root.hidden = false;
      if (!isArrival || !(location.hash || found.isNamed)) shown.openFirst();
      // The browser went to the page in the address, and on a phone has left the list above it out of sight.
      else if (!hasMoved && found.hits.length && root.getBoundingClientRect().top < 0) root.scrollIntoView();
    } catch (error) {
      const failure = await explainFailure(error);
      if (mine !== turn) return;
      // This page is still the latest, but the index that it had open may not be.
      if (!failure.isOffline && !isRetry) return search(isArrival, true);
      status.replaceChildren(element("p", {}, failure.words), button(say("search.retry"), submit));
    }
  }

  function submit() {
    const address = new URL(location.href);
    if (box.value.trim()) address.searchParams.set("q", box.value);
    else address.searchParams.delete("q");
    history.replaceState(history.state, "", address);
    if (status.contains(document.activeElement)) box.focus();
    search(false);
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submit();
  });
  box.addEventListener("input", () => box.value || submit());
  // Going back can cross a change of query, where a link to a page came between.
  addEventListener("popstate", () => {
    if (askedWords() === words) return;
    box.value = askedWords();
    search(true);
  });
  box.value = askedWords();
  search(true);
}

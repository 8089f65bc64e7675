// Runs the search page: every control changes the address, and the address is then shown.

import { all } from "../element.js";
import { explainFailure } from "../failure.js";
import { checked, renew } from "../fresh.js";
import { hasModifier } from "../keys.js";
import { number, say } from "../words.js";
import { addressOf, readState } from "./address.js";
import { open, search } from "./engine.js";
import { Panels } from "./panels.js";
import { FIELDS } from "./query.js";
import { chosenFilters, notesOn, resultsOf, totalOf } from "./results.js";
import { DownloadError, Store } from "./store.js";

/** @typedef {import("./address.js").State} State */

const TYPING_PAUSE_MS = 160;

const [form, area, total, notes, chosen, results, failure, skip] = [
  "query",
  "search",
  "total",
  "notes",
  "chosen",
  "results",
  "failure",
  "skip",
].map((id) => all(`#${id}`)[0]);
const box = /** @type {HTMLInputElement} */ (all("input", form)[0]);
const sort = /** @type {HTMLSelectElement} */ (all("#sort")[0]);
const store = new Store(new URL(form.dataset.index ?? "", location.href));
const fieldNames = FIELDS.map((field) => say(`search.fields.${field}`));
const pageTitle = document.title;

/** @type {import("./engine.js").Index | undefined} */
let index;
/** @type {Panels | undefined} */
let panels;
/** Counts searches, so that a slow answer cannot replace a later one. */
let turn = 0;
let typingTimer = 0;
/** One spell of typing is one step back in the history. */
let isTyping = false;
let wasOffline = false;

function beginTurn() {
  clearTimeout(typingTimer);
  total.removeAttribute("data-total");
  results.setAttribute("aria-busy", "true");
  return ++turn;
}

/** Shows the search that the address holds, and says whether it is still the latest. */
async function show() {
  const mine = beginTurn();
  try {
    index ??= await open(store);
    const state = readState(location.search, index.summary.facets);
    sort.value = state.sort;
    // The first number that is written loads the language's rules. That can be done while the index comes.
    setTimeout(() => number(0));
    const answer = await search(index, state, fieldNames);
    await checked;
    if (mine !== turn) return false;

    [failure.hidden, area.hidden] = [true, false];
    document.title = state.q.trim() ? `${state.q.trim()} – ${pageTitle}` : pageTitle;
    total.textContent = totalOf(answer);
    notes.replaceChildren(...notesOn(state, answer));
    chosen.replaceChildren(...chosenFilters(state, answer, index.summary));
    chosen.hidden = !chosen.firstChild;
    results.replaceChildren(...resultsOf(state, answer));
    results.removeAttribute("aria-busy");
    total.dataset.total = String(answer.items.length);
    panels ??= new Panels(/** @type {HTMLDetailsElement} */ (all("#refine")[0]), index.summary, change);
    panels.show(state, answer);
  } catch (error) {
    const { isOffline, words } = await explainFailure(error);
    if (mine !== turn) return false;
    if (!(error instanceof DownloadError)) reportError(error);
    wasOffline = isOffline;
    failure.querySelector("p")?.replaceChildren(words);
    const hadFocus = area.contains(document.activeElement);
    [failure.hidden, area.hidden] = [false, true];
    results.replaceChildren();
    if (hadFocus) all("button", failure)[0].focus();
  }
  return true;
}

/** @param {string} address @param {boolean} [typed] */
function go(address, typed = false) {
  if (isTyping && typed) history.replaceState(null, "", address);
  else if (address !== (location.search || "?")) history.pushState(null, "", address);
  else return show();
  isTyping = typed;
  return show();
}

/** Goes to the first page of the search as edited, with the words now in the box. @param {(state: State) => State} edit @param {boolean} [typed] */
async function change(edit, typed) {
  const mine = beginTurn();
  // Only the manifest knows which keys of the address are the site's own facets.
  index ??= await open(store).catch(() => undefined);
  if (mine !== turn) return;
  const facets = index?.summary.facets ?? [...new URLSearchParams(location.search).keys()].map((name) => ({ name }));
  await go(addressOf(edit({ ...readState(location.search, facets), q: box.value, page: 1 })), typed);
}

const askedWords = () => new URLSearchParams(location.search).get("q") ?? "";

/** @param {Event} event */
function onTyping(event) {
  if (event instanceof InputEvent && event.isComposing && !/^[\p{Script=Latin}\d\s]*$/u.test(event.data ?? "")) return;
  beginTurn();
  typingTimer = window.setTimeout(() => change((state) => state, true), TYPING_PAUSE_MS);
}

box.addEventListener("input", onTyping);
box.addEventListener("compositionend", onTyping);
form.addEventListener("submit", async (event) => {
  event.preventDefault();
  await change((state) => state, true);
  isTyping = false;
});
sort.addEventListener("change", () => {
  const { value } = sort;
  change((state) => ({ ...state, sort: value }));
});
skip.addEventListener("click", () => results.focus());

// Filters, corrections and pages are real links, so they can also be opened in a new tab.
area.addEventListener("click", async (event) => {
  const link = /** @type {Element} */ (event.target).closest("a");
  if (!link || hasModifier(event)) return;
  const address = link.getAttribute("href") ?? "";
  if (!address.startsWith("?")) return history.replaceState({ scrollY }, "");
  event.preventDefault();
  const shown = go(address);
  box.value = askedWords();
  // The link that had the focus is gone.
  if (await shown) total.focus();
});

all("button", failure)[0].addEventListener("click", async () => {
  // With no connection, loading the page again would lose it.
  if (!wasOffline) return location.reload();
  [failure.hidden, area.hidden] = [true, false];
  total.textContent = say("search.loading");
  total.focus();
  await show();
});

async function arrive() {
  isTyping = false;
  // Results come too late for the browser to return by itself to where the visitor was.
  if (!(await show())) return;
  if (history.state?.scrollY) return scrollTo(0, history.state.scrollY);
  // An item's page leads back to its own result.
  const result = document.getElementById(location.hash.slice(1));
  if (!result?.matches("[data-result]")) return;
  result.scrollIntoView({ block: "center" });
  all("a", result)[0].focus({ preventScroll: true });
}

addEventListener("popstate", () => {
  box.value = askedWords();
  arrive();
});
// A small index is soon all in memory, and no download would ever fail.
document.addEventListener("visibilitychange", () => document.hidden || renew());
area.hidden = false;
// On a slow line a visitor may have begun to type before this script came.
if (box.value && !location.search) {
  change((state) => state, true);
} else {
  box.value = askedWords();
  arrive();
}

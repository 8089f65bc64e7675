// Combines the filters of a list of collections: every control changes the address, and the
// address is then shown. The cards are the list's own, so a county's page narrows within the
// county, and the link that removes the county leads to the whole list.

import { all, element } from "../element.js";
import { hasModifier } from "../keys.js";
import { plain } from "../plain.js";
import { addressOf, readState } from "../search/address.js";
import { Panels } from "../search/panels.js";
import { chosenFilters } from "../search/results.js";
import { WholeList } from "../whole-list.js";
import { count, say } from "../words.js";
import { filter } from "./filter.js";

/** @typedef {import("../search/address.js").State} State */

const TYPING_PAUSE_MS = 160;

const [area, total, chosen, refine, skip, results, none, list] = [
  "collection-list",
  "total",
  "chosen",
  "refine",
  "skip",
  "results",
  "none",
  "cards",
].map((id) => all(`#${id}`)[0]);
const box = area.querySelector("input");
/** On a county's page: the chip that removes the county, and the links to the other counties. */
const [ownChip, siblings] = [chosen.querySelector("li"), all("[data-own]", area).at(0)];
const ownLink = ownChip?.querySelector("a");
const wholeList = ownLink?.getAttribute("href") ?? "";
const pageTitle = document.title;

/** @type {{facets: import("./filter.js").Facet[]}} */
const { facets } = JSON.parse(list.dataset.filters ?? "");
const whole = new WholeList(findCards);
/** Each card's, once it is here. @type {string[]} */
const texts = whole.cards.map(() => "");
const summary = { years: [], facets: facets.map((facet) => ({ ...facet, size: 0 })) };

/**
 * A card is the largest element that links to one collection and no other, whatever markup a site gives it.
 * @param {Document} page
 */
function findCards(page) {
  const [list] = all("#cards", page);
  /** @type {string[]} */
  const addresses = JSON.parse(list.dataset.filters ?? "").links.match(/\S+/g) ?? [];
  const anchors = new Map(all("a", list).map((anchor) => [anchor.getAttribute("href"), anchor]));
  const paths = addresses.map((address) => {
    const path = [];
    for (let at = anchors.get(address); at && at !== list; at = at.parentElement ?? undefined) path.unshift(at);
    return path;
  });
  /** @type {Map<HTMLElement, number>} */
  const held = new Map();
  for (const part of paths.flat()) held.set(part, (held.get(part) ?? 0) + 1);
  return paths.map((path) => path.find((part) => held.get(part) === 1));
}

/** A short list has no box from which words could be removed, so it takes none. */
const asked = () => ({ ...readState(location.search, facets), ...(box ? {} : { q: "" }) });

/** The query string, which is empty when nothing is chosen. @param {State} state */
const queryOf = (state) => addressOf(state).replace(/^\?$/, "");

/** @param {State} state @param {ReturnType<typeof filter>} answer */
function showChosen(state, answer) {
  const chips = chosenFilters(state, answer, summary).slice(0, answer.choices.length);
  if (ownChip) chips.unshift(ownChip);
  ownLink?.setAttribute("href", wholeList + queryOf(state));
  if (chips.length > 1) {
    const href = wholeList + queryOf({ ...state, filters: new Map() }) || "?";
    chips.push(element("li", {}, element("a", { href }, say("search.clear"))));
  }
  chosen.replaceChildren(...chips);
  chosen.hidden = !chips.length;
}

/** Counts choices, so that a slow answer cannot replace a later one. */
let turn = 0;

async function show() {
  const [state, mine] = [asked(), ++turn];
  const hasWords = Boolean(state.q.trim());
  const isNarrowed = hasWords || state.filters.size > 0;
  // Words are sought in every card, because the filters count those that are not shown too.
  const wanted = hasWords ? texts.map(() => true) : filter(facets, texts, state).passes;
  const isLoaded = await whole.load(isNarrowed ? wanted : []).then(
    () => true,
    () => false,
  );
  if (mine !== turn) return;
  for (const [i, card] of whole.cards.entries()) if (hasWords) texts[i] ||= plain(card?.textContent ?? "");
  const answer = filter(facets, texts, state);
  whole.show(isNarrowed && isLoaded ? answer.passes : undefined);
  const found = answer.passes.filter(Boolean).length;
  const names = [...answer.choices.map(({ asked, terms }) => terms[0]?.label ?? asked), state.q.trim()];
  const described = names.filter(Boolean).join(", ");

  // The choices are named so that a screen reader speaks even when the number stays the same.
  const number = isLoaded ? count("count.collections", found) : say("search.facet.failed");
  const spoken = described && `: ${described}`;
  if (total.textContent !== number + spoken)
    total.replaceChildren(number, element("span", { class: "unseen" }, spoken));
  document.title = described ? `${described} – ${pageTitle}` : pageTitle;
  none.hidden = found > 0 || !described || !isLoaded;
  // This page cannot count another county's collections under further choices.
  siblings?.toggleAttribute("hidden", Boolean(described));
  showChosen(state, answer);
  panels.show(state, answer);
}

let typingTimer = 0;
/** One spell of typing is one step back in the history. */
let isTyping = false;

/** @param {(state: State) => State} edit @param {boolean} [typed] */
function change(edit, typed = false) {
  clearTimeout(typingTimer);
  const query = queryOf(edit({ ...asked(), q: box?.value ?? "" }));
  if (query === location.search) return;
  history[isTyping && typed ? "replaceState" : "pushState"](null, "", location.pathname + query);
  isTyping = typed;
  show();
}

function arrive() {
  clearTimeout(typingTimer);
  isTyping = false;
  if (box) box.value = asked().q;
  show();
}

box?.addEventListener("input", () => {
  clearTimeout(typingTimer);
  typingTimer = window.setTimeout(() => change((state) => state, true), TYPING_PAUSE_MS);
});
skip.addEventListener("click", () => results.focus());
chosen.addEventListener("click", (event) => {
  const address = /** @type {Element} */ (event.target).closest("a")?.getAttribute("href");
  if (!address?.startsWith("?") || hasModifier(event)) return;
  event.preventDefault();
  change((state) => ({ ...state, filters: readState(address, facets).filters }));
  // The link that had the focus is gone.
  total.focus();
});
addEventListener("popstate", arrive);

const panels = new Panels(/** @type {HTMLDetailsElement} */ (refine), summary, change);
if (siblings) {
  refine.append(siblings);
  refine.hidden = false;
}
area.querySelector(".filters")?.remove();
box?.closest("label")?.removeAttribute("hidden");
arrive();

// Lists the pages that match a search within an item, and steps through them.

import { all, element } from "../element.js";
import { hasModifier, rightward } from "../keys.js";
import { centre, matchButtons } from "../turner.js";
import { isPassed, onWarningToggle } from "../warnings.js";
import { count, say } from "../words.js";
import { showMarks } from "./marking.js";

/** @typedef {import("./matching.js").PageHit} PageHit */

/** So many excerpts are fetched at once, and the others as they come into sight. */
const FIRST_EXCERPTS = 8;
/** What the site's search did with a word, where that explains a mark. */
const NOTES = ["completed", "corrected", "widened", "equivalent"];

/** Turns to a page without the jump, or the step in the history, that following a link makes. @param {string} hash */
function turnTo(hash) {
  history.replaceState(history.state, "", hash);
  dispatchEvent(new HashChangeEvent("hashchange"));
}

/** @param {PageHit} hit */
function nameOf({ page: { part, page, number, anchor } }) {
  return anchor === `page-${number}`
    ? say("viewer.page", { number })
    : say("viewer.find.part_page", { part, number: page });
}

/** A number by which the addresses of an item's pages sort. @param {string} hash */
function rankOf(hash) {
  const [, first = 0, second = 0] = hash.match(/^#page-(\d+)(?:-(\d+))?$/) ?? [];
  return Number(first) * 1e6 + Number(second);
}

/**
 * @param {import("./finder.js").Panel} panel @param {import("./lookup.js").Found} found
 * @param {import("../pages.js").Pages} [pages]
 */
export function showHits({ root, bar, status }, found, pages) {
  const { hits, isPartial, notes } = found;
  const ended = new AbortController();
  const { signal } = ended;
  const summary = hits.length
    ? count(isPartial ? "viewer.find.apart" : "viewer.find.total", hits.length)
    : say("viewer.find.none");
  status.replaceChildren(
    element("p", {}, summary),
    ...notes
      .filter(({ kind }) => hits.length && NOTES.includes(kind))
      .map(({ kind, typed, used = "" }) =>
        element("p", { class: "quiet" }, say(`search.notes.${kind}`, { typed, used })),
      ),
  );
  showMarks(found, signal);

  const links = hits.map((hit) =>
    element(
      "a",
      { href: `#${hit.page.anchor}`, "data-hit": String(hit.page.number), tabindex: "-1" },
      element("span", { class: "eyebrow" }, nameOf(hit)),
      " ",
      element("span", { class: "hit-excerpt", dir: "auto" }),
    ),
  );
  const list = element(
    "ol",
    { class: "hits", "aria-label": say("viewer.find.list") },
    ...links.map((link) => element("li", {}, link)),
  );
  const stepper = stepThrough(links, list, signal);
  if (hits.length) {
    root.append(list);
    bar.append(stepper);
  }

  /** @type {Set<number>} */
  const quoted = new Set();
  /** @param {number} i */
  async function quote(i) {
    quoted.add(i);
    const { page } = hits[i];
    const [name, text] = all("span", links[i]);
    // Whether its warning has been passed is known from the page itself.
    const leaf = document.getElementById(`page-${page.part}`);
    if (page.isWarned && leaf?.matches("[data-waiting]")) await pages?.load(leaf);
    const quotation = isPassed(page) ? await found.quote(hits[i]).catch(() => void quoted.delete(i)) : undefined;
    text.classList.toggle("quiet", !isPassed(page));
    if (!isPassed(page)) return text.replaceChildren(say("warning.title"));
    const { title = "", isTitle = false, excerpt = [] } = quotation ?? {};
    const addsTitle = title && !isTitle && title !== nameOf(hits[i]);
    name.replaceChildren(nameOf(hits[i]), ...(addsTitle ? [" · ", element("bdi", {}, title)] : []));
    text.replaceChildren(...excerpt.map((piece, n) => (n % 2 ? element("mark", {}, piece) : piece)));
  }
  const watcher = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) {
        const i = links.indexOf(/** @type {HTMLAnchorElement} */ (target));
        if (isIntersecting && !quoted.has(i)) quote(i);
      }
    },
    { root: list, rootMargin: "200px" },
  );
  for (const [i, link] of links.entries()) {
    if (i < FIRST_EXCERPTS) quote(i);
    watcher.observe(link);
  }
  onWarningToggle((warning) => {
    const part = warning.closest("[id^=page-]")?.id;
    for (const i of quoted) if (part === `page-${hits[i].page.part}`) quote(i);
  }, signal);

  return {
    openFirst: () => links[0] && turnTo(links[0].hash),
    clear() {
      ended.abort();
      watcher.disconnect();
      list.remove();
      stepper.remove();
    },
  };
}

/**
 * Makes the buttons that lead to the next and the previous hit, and keeps the list at the page that is shown.
 * @param {HTMLAnchorElement[]} links @param {HTMLElement} list @param {AbortSignal} signal
 */
function stepThrough(links, list, signal) {
  const ranks = links.map(({ hash }) => rankOf(hash));
  /** The places of the hit that is shown and of those on either side, or -1. @type {number[]} */
  let [before, current, after] = [];
  /** @param {number} i */
  const go = (i) => links[i] && turnTo(links[i].hash);
  const [previous, next] = matchButtons((by) => go(by < 0 ? before : after));

  function follow() {
    // An address that is no page's, such as the skip link's, leaves the viewer where it was.
    const shown = location.hash.startsWith("#page-")
      ? location.hash
      : all(".strip [aria-current]")[0]?.getAttribute("href");
    const rank = rankOf(shown ?? "");
    const was = current;
    [before, current, after] = [
      ranks.findLastIndex((other) => other < rank),
      ranks.indexOf(rank),
      ranks.findIndex((other) => other > rank),
    ];
    previous.ariaDisabled = String(before < 0);
    next.ariaDisabled = String(after < 0);
    if (current === was) return;
    links[was]?.removeAttribute("aria-current");
    links[current]?.setAttribute("aria-current", "true");
    // The list is one stop for the Tab key.
    for (const link of all('[tabindex="0"]', list)) link.tabIndex = -1;
    links[Math.max(current, 0)]?.setAttribute("tabindex", "0");
    if (links[current]) centre(links[current]);
  }
  // Both the viewer and a document's reader say in their strips which page they show.
  const turns = new MutationObserver(follow);
  turns.observe(document.body, { subtree: true, attributeFilter: ["aria-current"] });
  signal.addEventListener("abort", () => turns.disconnect());
  addEventListener("hashchange", follow, { signal });
  queueMicrotask(follow);

  list.addEventListener("click", (event) => {
    const link = /** @type {Element} */ (event.target).closest("a");
    if (!link || hasModifier(event)) return;
    event.preventDefault();
    turnTo(link.hash);
  });
  list.addEventListener("keydown", (event) => {
    if (hasModifier(event)) return;
    const at = links.indexOf(/** @type {HTMLAnchorElement} */ (event.target));
    /** @type {Record<string, number>} */
    const moves = {
      ArrowDown: at + 1,
      ArrowUp: at - 1,
      ArrowRight: at + rightward(),
      ArrowLeft: at - rightward(),
      Home: 0,
      End: links.length - 1,
    };
    if (!(event.key in moves)) return;
    event.preventDefault();
    go(moves[event.key]);
    links[moves[event.key]]?.focus({ preventScroll: true });
  });
  return element("div", { class: "finder-steps" }, previous, next);
}

import { all, element } from "./element.js";
import { matchButtons } from "./turner.js";
import { count } from "./words.js";

/**
 * Counts the passages in which a search has marked words, and steps through them.
 * @param {HTMLElement} list of the passages
 * @param {(passage: HTMLElement, isAsked: boolean) => void} go `isAsked` when a button was pressed, and not when a search ends
 */
export function followMatches(list, go) {
  /** @type {HTMLElement[]} */
  let matches = [];
  let at = 0;
  /** @type {string | null | undefined} */
  let shownWords;
  const status = element("span", { role: "status" });
  const [previous, next] = matchButtons((by) => step(at + by, true));
  const bar = element("div", { class: "timed-matches", hidden: "" }, status, previous, next);
  list.before(bar);

  /** @param {number} index @param {boolean} isAsked */
  function step(index, isAsked) {
    if (!matches[index]) return;
    at = index;
    previous.ariaDisabled = String(at === 0);
    next.ariaDisabled = String(at === matches.length - 1);
    go(matches[at], isAsked);
  }

  function look() {
    const wordsIn = (/** @type {HTMLElement} */ passage) =>
      new Set(all("mark", passage).map((mark) => mark.textContent?.toLowerCase())).size;
    matches = all(":scope > li", list).filter(wordsIn);
    const words = new URLSearchParams(location.search).get("q");
    bar.hidden = !matches.length;
    if (bar.hidden || words === shownWords) return;
    shownWords = words;
    status.textContent = count("viewer.find.passages", matches.length);
    previous.hidden = next.hidden = matches.length < 2;
    // It starts at the passage that has most of the words.
    const counts = matches.map(wordsIn);
    step(counts.indexOf(Math.max(...counts)), false);
  }
  document.addEventListener("marked", look);
  look();
}

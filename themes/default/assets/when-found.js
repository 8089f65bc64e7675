import { all } from "./element.js";

/**
 * Acts once on each element of the page's main part that matches, now or when it is added later.
 * @param {string} selector
 * @param {(found: HTMLElement) => unknown} act
 */
export function whenFound(selector, act) {
  const seen = new WeakSet();
  function look() {
    for (const found of all(selector)) {
      if (seen.has(found)) continue;
      seen.add(found);
      act(found);
    }
  }
  new MutationObserver(look).observe(document.querySelector("main") ?? document, { childList: true, subtree: true });
  look();
}

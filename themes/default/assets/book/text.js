// A document's machine-read text: each page's heading turns to that page, and a long one's text follows the reader.

import { all, element } from "../element.js";
import { fetchPage } from "../fetch-page.js";
import { hasModifier } from "../keys.js";

/** Only the reader knows these addresses, so they are no links without scripts. @param {HTMLElement} text */
function linkHeadings(text) {
  for (const heading of all("[data-anchor]:not(:has(a))", text)) {
    heading.append(element("a", { href: heading.dataset.anchor ?? "" }, ...heading.childNodes));
  }
}

/** @param {HTMLElement} fold */
export function followText(fold) {
  const [[list], [text]] = [all(".runs", fold), all(".narrative", fold)];
  linkHeadings(text);
  if (!list) return;
  const first = [...text.childNodes];
  const start = all("[data-anchor]", text)[0].dataset.anchor ?? "";
  const own = element("a", { href: start, "data-first": "0", "aria-current": "true" }, list.dataset.shown ?? "");
  list.prepend(element("li", {}, own));
  const links = /** @type {HTMLAnchorElement[]} */ (all("a", list));
  let wanted = own;

  /** @param {HTMLAnchorElement} link */
  async function show(link) {
    wanted = link;
    if (link.hasAttribute("aria-current")) return;
    const nodes = link === own ? first : all(".machine-text .narrative", await fetchPage(link.href))[0].childNodes;
    if (link !== wanted) return;
    text.replaceChildren(...nodes);
    linkHeadings(text);
    for (const other of links) other.removeAttribute("aria-current");
    link.setAttribute("aria-current", "true");
    text.dispatchEvent(new Event("textshown", { bubbles: true }));
  }

  list.addEventListener("click", (event) => {
    const link = /** @type {Element} */ (event.target).closest("a");
    if (!link || hasModifier(event)) return;
    event.preventDefault();
    show(link).catch(() => location.assign(link.href));
  });

  function showPageBeingRead() {
    const stem = start.replace(/\d+$/, "");
    const page = location.hash.startsWith(stem) ? Number(location.hash.slice(stem.length)) : Number.NaN;
    const link = links.findLast(({ dataset }) => Number(dataset.first) <= page);
    // If it fails, the links are still there to try.
    if (link && fold.matches("[open]")) show(link).catch(() => {});
  }
  fold.addEventListener("toggle", showPageBeingRead);
  addEventListener("hashchange", showPageBeingRead);
  showPageBeingRead();
}

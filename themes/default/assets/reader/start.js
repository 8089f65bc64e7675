// Decides when a document is opened. Until then, and if it cannot be, the page has its picture and its links.

import { all, element } from "../element.js";
import { hasModifier } from "../keys.js";
import { say } from "../words.js";
import { openDocument } from "./document.js";
import { turnDocument } from "./pages.js";
import { comesInPieces } from "./pieces.js";

/** A larger file waits for a click, unless its server sends it in pieces. */
const AUTO_OPEN_BYTES = 5_000_000;

/**
 * @typedef {object} Addresses
 * @property {number} part the document's number among the item's parts
 * @property {boolean} isAlone the item has no other part
 * @property {(number: number) => string} anchorOf one of its pages
 */

/** @param {HTMLElement} reader */
export function offerReader(reader) {
  const [link] = /** @type {HTMLAnchorElement[]} */ (all("[data-read]", reader));
  const [part, bytes] = [Number(reader.dataset.reader), Number(reader.dataset.bytes)];
  const isAlone = "alone" in reader.dataset;
  /** @type {Addresses} */
  const addresses = { part, isAlone, anchorOf: (number) => (isAlone ? `#page-${number}` : `#page-${part}-${number}`) };

  function addressedPage() {
    const [, first, second] = location.hash.match(/^#page-(\d+)(?:-(\d+))?$/) ?? [];
    if (second) return Number(first) === part ? Number(second) : undefined;
    return isAlone && first ? Number(first) : undefined;
  }

  /** @type {((number: number) => void) | undefined} */
  let show;
  /** @type {Promise<boolean> | undefined} */
  let probe;
  const inPieces = () => (probe ??= comesInPieces(link.href, bytes));
  let state = "closed";
  const status = element("span", { class: "quiet", role: "status" });
  link.parentElement?.append(status);

  async function open() {
    if (state !== "closed") return;
    state = "opening";
    const progress = element("progress", { "aria-hidden": "true" });
    status.replaceChildren(say("viewer.opening"), progress);
    try {
      const pdf = await openDocument(link.href, (await inPieces()) ? bytes : 0, (share) => (progress.value = share));
      show = turnDocument(reader, pdf, addresses);
      show(addressedPage() ?? 1);
      status.remove();
    } catch (error) {
      state = "failed";
      const isLocked = error instanceof Error && error.name === "PasswordException";
      status.className = "notice";
      status.replaceChildren(say(isLocked ? "viewer.locked" : "viewer.unopened"));
      link.textContent = say("viewer.open_file");
      // A browser's own reader understands this.
      if (addressedPage()) link.hash = `page=${addressedPage()}`;
    }
  }

  link.addEventListener("click", (event) => {
    if (state === "failed" || hasModifier(event)) return;
    event.preventDefault();
    open();
  });

  // One on another server has no known size, and is not fetched unasked. Nor is one that repeats the scans.
  const opensByItself = async () =>
    bytes > 0 && !("whole" in reader.dataset) && (bytes < AUTO_OPEN_BYTES || (await inPieces()));
  // A reader on another page, or behind a content warning, has no size until it is shown.
  new ResizeObserver(async () => {
    if (isShown(reader) && state === "closed" && (addressedPage() || (await opensByItself()))) open();
  }).observe(reader);

  /** @param {boolean} jumps as following a link does */
  function showAddressed(jumps) {
    const number = addressedPage();
    if (!number) return;
    show?.(number);
    // The viewer may yet have to turn to this part.
    requestAnimationFrame(() => {
      if (isShown(reader)) open();
      // A visitor who is searching needs the hits, which are above the page or beside it.
      const finder = isAlone && new URLSearchParams(location.search).has("q") && all("[data-finder]")[0];
      if (jumps) (finder || (isShown(reader) ? reader : reader.closest(".warning")))?.scrollIntoView();
    });
  }
  // A script that turns the page sends an event of its own, and wants no jump.
  addEventListener("hashchange", (event) => showAddressed(event.isTrusted));
  showAddressed(scrollY === 0);
}

/** @param {HTMLElement} reader */
const isShown = (reader) => reader.offsetWidth > 0 && !reader.closest("details:not([open])");

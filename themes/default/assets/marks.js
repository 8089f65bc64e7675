// Lays the marks of the current search over a page, wherever it is shown: as a scan, in zoom, or in a document.

import { element } from "./element.js";

/**
 * @typedef {{left: number, top: number, width: number, height: number}} Box In fractions of the page.
 * @typedef {(part: number, page: number) => Promise<Box[]>} BoxFinder
 */

/** @type {Map<HTMLElement, {part: number, page: number, layer: HTMLElement}>} */
const frames = new Map();
/** @type {BoxFinder | undefined} */
let findBoxes;

/**
 * Marks the words of the search over a page, and again whenever the search changes. Call it once more when
 * the frame shows another page. A frame that is out of the document at such a change is forgotten.
 * @param {HTMLElement} frame a positioned element that has exactly the page's shape
 * @param {number} part the number in its address, #page-N; 1 for an item's only file
 * @param {number} [page] from 1, within a document
 */
export function markPage(frame, part, page = 1) {
  frames.get(frame)?.layer.remove();
  const shown = { part, page, layer: element("div", { class: "marks", "aria-hidden": "true" }) };
  frames.set(frame, shown);
  // Without its boxes a page is still there to be read.
  findBoxes?.(part, page).then(
    (boxes) => draw(frame, shown.layer, boxes),
    () => {},
  );
}

/** Changes the search that is marked. @param {BoxFinder} [finder] */
export function setMarks(finder) {
  findBoxes = finder;
  for (const [frame, { part, page, layer }] of frames) {
    layer.remove();
    if (frame.isConnected) markPage(frame, part, page);
    else frames.delete(frame);
  }
}

/** @param {HTMLElement} frame @param {HTMLElement} layer @param {Box[]} boxes */
function draw(frame, layer, boxes) {
  if (frames.get(frame)?.layer !== layer || !boxes.length) return;
  for (const box of boxes) {
    const mark = element("mark");
    for (const [side, fraction] of Object.entries(box)) mark.style.setProperty(side, `${fraction * 100}%`);
    layer.append(mark);
  }
  frame.append(layer);
}

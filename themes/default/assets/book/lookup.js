// Asks the site's index where a query is in the item that this page shows.

import { isNamedBy, readCard } from "../search/cards.js";
import { fieldNames, openIndex, pageOf } from "../search/elsewhere.js";
import { matchWords } from "../search/engine.js";
import { marker } from "../search/excerpt.js";
import { PAGE_TEXT, textsOf } from "../search/sections.js";
import { matchingPages, pageRuns, quote, typedRuns } from "./matching.js";

/**
 * @typedef {import("./matching.js").PageHit} PageHit
 * @typedef {Awaited<ReturnType<typeof lookUp>>} Found
 */

const BOX_SCALE = 2500;
/** Shorter than a result's, since the list is narrow. */
const EXCERPT_LENGTH = 110;
const root = new URL("../..", import.meta.url);

async function openBook() {
  const index = await openIndex(root);
  const pair = await index.store.find(`a${pageOf(location).slice(root.pathname.length)}`);
  return { index, ...(pair ? await readCard(index.store, pair.number()) : { card: undefined, sections: [] }) };
}

/** @type {ReturnType<typeof openBook> | undefined} */
let book;

/** @param {string} words */
export async function lookUp(words) {
  try {
    book ??= openBook();
    return await lookUpIn(await book, words);
  } catch (error) {
    // The site may have been built again, so another try starts afresh.
    book = undefined;
    throw error;
  }
}

/** @param {Awaited<ReturnType<typeof openBook>>} opened @param {string} words */
async function lookUpIn({ index, card, sections }, words) {
  const { store } = index;
  const { scores, sought, notes } = await matchWords(index, words, fieldNames);
  const byItem = card && (await matchingPages(index, sought, new Map([[card.document, sections]])));
  const { hits = [], isPartial = false } = (card && byItem?.get(card.document)) ?? {};
  const runs = pageRuns(sought);
  const markText = marker(runs.filter(({ field }) => !field));
  return {
    hits,
    isPartial,
    notes,
    isMatch: Boolean(card && scores[card.document]),
    isNamed: isNamedBy(card?.title ?? "", typedRuns(sought)),
    markText,
    markField: marker(runs),
    quote: (/** @type {PageHit} */ hit) => quote(store, hit, runs, EXCERPT_LENGTH),
    boxesOf: (/** @type {PageHit} */ { page }) => markedBoxes(store, page.sections, markText),
  };
}

/** The boxes of the words of a page that are marked. @param {import("../search/store.js").Store} store @param {import("../search/sections.js").Section[]} sections @param {ReturnType<typeof marker>} mark */
async function markedBoxes(store, sections, mark) {
  const boxed = sections.find(({ hasBoxes }) => hasBoxes);
  if (!boxed) return [];
  const [reader, ...texts] = await Promise.all([
    store.get(`B${boxed.key}`),
    ...sections.map((section) => textsOf(store, section)),
  ]);
  const text = texts.flat().reduce((whole, piece) => (piece.kind === PAGE_TEXT ? whole + piece.text : whole), "");
  const marks = mark(text);
  const boxes = [];
  let [top, right, bottom] = [0, 0, 0];
  for (const { 0: word, index: at } of text.matchAll(/\P{White_Space}+/gu)) {
    if (reader.done) break;
    const left = right + reader.signed();
    top += reader.signed();
    right = left + reader.number();
    bottom += reader.signed();
    if (marks.some(({ start, end }) => start < at + word.length && end > at)) {
      const [width, height] = [right - left, bottom - top];
      boxes.push({
        left: left / BOX_SCALE,
        top: top / BOX_SCALE,
        width: width / BOX_SCALE,
        height: height / BOX_SCALE,
      });
    }
  }
  return boxes.filter(({ width, height }) => width > 0 && height > 0);
}

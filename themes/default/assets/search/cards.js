// Turns matching documents into what a result shows: its card, its excerpt, and the page to open.

import { excerpt, highlight, marker, worth } from "./excerpt.js";
import { PLACES_PER_DOCUMENT, placesOf } from "./match.js";
import { ordinal } from "./store.js";

/**
 * @typedef {import("./engine.js").Index} Index
 * @typedef {import("./query.js").Run} Run
 * @typedef {import("./excerpt.js").Marked} Marked
 *
 * @typedef {object} Passage One searched value, or a stretch of a long one.
 * @property {number} kind
 * @property {number} part 0 for the item itself
 * @property {number} start its first position, where the card gives positions
 * @property {string} label
 * @property {string} text empty while it is apart, and when it may not be shown
 * @property {string} key of its text, when that is apart
 * @property {Run[]} runs those found in it
 *
 * @typedef {object} Hit
 * @property {number} document
 * @property {string} url relative to the site's root, with the part's anchor
 * @property {Marked} title
 * @property {string} date
 * @property {string} owner an item's collection, a collection's institution, an institution's city
 * @property {string} thumbnail
 * @property {number} count an item's parts; a collection's or institution's items
 * @property {number} part the one that matched, or 0
 * @property {string} label of the field that the excerpt is from
 * @property {Marked} excerpt
 */

const [HERE, APART, LEAD] = [0, 1, 3];
const TITLE_FIELD = 1;
/** On a site of whole books files are large, and only the first results quote from them. */
const QUOTING_BYTES = 3_000_000;

/** @param {import("./store.js").Store} store @param {number} document */
async function readCard(store, document) {
  const reader = await store.get(`c${ordinal(document)}`);
  const [url, title, date, owner, thumbnail] = Array.from({ length: 5 }, () => reader.text());
  const count = reader.number();
  /** @type {Passage[]} */
  const passages = [];
  for (let start = 0, apart = 0; !reader.done; ) {
    const code = reader.number();
    const kind = code & 3;
    start += reader.number();
    const [label, text] = kind === HERE || kind === LEAD ? [reader.text(), reader.text()] : ["", ""];
    const key = kind === APART ? `x${ordinal(document)} ${ordinal(apart++)}` : "";
    passages.push({ kind, part: code >> 2, start, label, text, key, runs: [] });
  }
  return { card: { document, url, title, date, owner, thumbnail, count }, passages };
}

/** Finds the runs in passages by their positions, for text that is not at hand. @param {Index} index @param {Run[]} runs @param {Map<number, Passage[]>} documents */
async function locate({ lexicon }, runs, documents) {
  const places = await Promise.all(runs.map((run) => placesOf(lexicon, run, (document) => documents.has(document))));
  for (const passages of documents.values()) for (const passage of passages) passage.runs = [];
  for (const [i, run] of runs.entries()) {
    for (const place of places[i]) {
      const passages = documents.get(Math.floor(place / PLACES_PER_DOCUMENT));
      const passage = passages?.findLast(({ start }) => start <= place % PLACES_PER_DOCUMENT);
      if (passage && !passage.runs.includes(run)) passage.runs.push(run);
    }
  }
}

/** The first of those that score most, if any scores. @template T @param {T[]} list @param {(entry: T) => number} scoreOf */
function best(list, scoreOf) {
  const scores = list.map(scoreOf);
  const most = scores.reduce((a, b) => Math.max(a, b), 0);
  return most ? list[scores.indexOf(most)] : undefined;
}

/** The part that adds most to what the item's own fields matched, or 0. @param {Passage[]} passages @param {Run[]} inTitle */
function matchedPart(passages, inTitle) {
  /** @type {Map<number, Run[]>} */
  const parts = new Map([[0, inTitle]]);
  for (const { part, runs } of passages) parts.set(part, [...(parts.get(part) ?? []), ...runs]);
  const own = parts.get(0) ?? [];
  const adds = (/** @type {Run[]} */ runs) => worth(runs.filter((run) => !own.includes(run)));
  return best([...parts], ([, runs]) => adds(runs) && adds(runs) + worth(runs) / 100)?.[0] ?? 0;
}

/**
 * @param {Index} index @param {number[]} documents @param {Run[]} runs
 * @param {Map<number, number>} identified the part of each item that has the query as its identifier
 * @returns {Promise<Hit[]>}
 */
export async function describe(index, documents, runs, identified) {
  const markTitle = marker(runs.filter(({ field }) => field <= TITLE_FIELD));
  const markText = marker(runs);
  /** @type {Map<number, Passage[]>} */
  const unsettled = new Map();
  const drafts = documents.map(async (document) => {
    const { card, passages } = await readCard(index.store, document);
    const titleMarks = markTitle(card.title);
    const inTitle = titleMarks.map(({ run }) => run);
    for (const passage of passages) if (!passage.part) passage.runs = markText(passage.text).map(({ run }) => run);
    const isShown = (/** @type {Run} */ run) =>
      inTitle.includes(run) || passages.some((passage) => passage.runs.includes(run));
    if (document < index.summary.items && passages[0]?.start && !runs.every(isShown)) unsettled.set(document, passages);
    return { card, passages, inTitle, title: highlight(card.title, titleMarks) };
  });
  const cards = await Promise.all(drafts);
  if (unsettled.size) await locate(index, runs, unsettled);

  let fetches = Math.ceil(QUOTING_BYTES / index.summary.fileSize / 2);
  const hits = cards.map(async ({ card, passages, inTitle, title }) => {
    const part = identified.get(card.document) ?? matchedPart(passages, inTitle);
    const quotable = passages.filter(
      (passage) => passage.part === part && (passage.text || (passage.key && fetches > 0)),
    );
    const tells = (/** @type {Passage} */ { kind, runs: found }) =>
      worth(found.filter((run) => !inTitle.includes(run))) * 100 + (kind === LEAD ? 2 : 1) * worth(found);
    const passage = best(quotable, tells) ?? passages.find(({ kind }) => kind === LEAD);
    let { label, text } = passage ?? { label: "", text: "" };
    if (passage?.key) {
      fetches--;
      const reader = await index.store.get(passage.key);
      [label, text] = [reader.text(), reader.text()];
    }
    text = text.replace(/\s+/g, " ").trim();
    const url = part ? `${card.url}#page-${part}` : card.url;
    return {
      ...card,
      url,
      title,
      part,
      label: passage?.kind === LEAD ? "" : label,
      excerpt: excerpt(text, markText(text)),
    };
  });
  return Promise.all(hits);
}

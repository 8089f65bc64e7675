// Finds the pages of an item that match. A result's count and the list on the item's page both come from here.

import { excerpt, marker, worth } from "../search/excerpt.js";
import { PLACES_PER_DOCUMENT, placesOf } from "../search/match.js";
import { wantedRuns } from "../search/query.js";
import { pageAt, TITLE, textsOf } from "../search/sections.js";

/**
 * @typedef {import("../search/query.js").Run} Run
 * @typedef {import("../search/sections.js").Section} Section
 * @typedef {import("../search/sections.js").Page} Page
 *
 * @typedef {object} Sought A query that has been looked up.
 * @property {import("../search/query.js").Query} query
 * @property {import("../search/readings.js").Reading[]} readings
 * @property {Map<number, number>} identified the part of each item that has the query as its identifier
 *
 * @typedef {{page: Page, section?: Section}} PageHit With the section that has most of the query.
 * @typedef {{hits: PageHit[], isPartial: boolean}} PageHits Partial, when no page has all the words.
 */

/** How many words may stand between two that are together, as an initial does in a name. */
const NEAR = 2;
/** What a book's score is multiplied by when the words stand together: enough to beat any number of mentions apart. */
const TOGETHER = 2.5;

/** The clauses that a page is asked for, each with its other readings. It may lack a small word. @param {Sought} sought */
function clausesOf({ query, readings }) {
  return query
    .map((terms, i) => ({ terms, others: readings.filter(({ stretch }) => stretch.clauses.includes(i)) }))
    .filter(({ others }) => !others.some(({ kind }) => kind === "optional"));
}

/** @typedef {ReturnType<typeof clausesOf>[number]} Clause */

/** Each way to have what a clause asks for. @param {Clause} clause */
const waysOf = ({ terms, others }) =>
  [...terms.filter(({ isNegated }) => !isNegated), ...others].map(({ runs }) => runs).filter((runs) => runs.length);

/** The runs to mark on a page. @param {Sought} sought */
export const pageRuns = (sought) => [...new Set(clausesOf(sought).flatMap(waysOf).flat())];

/** Those of them that the visitor typed. @param {Sought} sought */
export const typedRuns = (sought) => wantedRuns(clausesOf(sought).map(({ terms }) => terms));

/** @param {number} place */
const itemAt = (place) => Math.floor(place / PLACES_PER_DOCUMENT);

/** The places that are near a place of the run. @param {Float64Array} places @param {Float64Array} runPlaces @param {Run} run */
function placesNear(places, runPlaces, run) {
  const reach = NEAR + run.slots.length;
  let at = 0;
  return [...places].filter((place) => {
    while (runPlaces[at] < place - reach) at++;
    return runPlaces[at] <= place + reach;
  });
}

/** The last section that starts at or before a position. @param {Section[]} sections @param {number} position */
function sectionAt(sections, position) {
  let [low, high] = [0, sections.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sections[middle].start <= position) low = middle + 1;
    else high = middle;
  }
  return /** @type {Section | undefined} */ (sections[low - 1]);
}

/**
 * @param {import("../search/engine.js").Index} index @param {Sought} sought
 * @param {Map<number, Section[]>} items by their numbers
 * @returns {Promise<Map<number, PageHits>>}
 */
export async function matchingPages({ lexicon }, sought, items) {
  const clauses = clausesOf(sought);
  const runs = [...new Set(clauses.flatMap(({ terms, others }) => [...terms, ...others].flatMap(({ runs }) => runs)))];
  const places = await Promise.all(runs.map((run) => placesOf(lexicon, run, (item) => items.has(item))));
  const sectionOf = (/** @type {number} */ place) =>
    sectionAt(items.get(itemAt(place)) ?? [], place % PLACES_PER_DOCUMENT);
  /** What the item's own fields have is under no section. @type {Map<number, Map<Section | undefined, Set<Run>>>} */
  const found = new Map();
  for (const [i, run] of runs.entries()) {
    for (const place of places[i]) {
      const [item, section] = [itemAt(place), sectionOf(place)];
      const within = found.get(item) ?? new Map();
      found.set(item, within.set(section, (within.get(section) ?? new Set()).add(run)));
    }
  }
  // For each clause, the items in which a page has it beside the clause before.
  const joins = clauses.map(({ terms }, i) => {
    const [run, before] = [terms[0].runs[0], clauses[i - 1]?.terms[0].runs.at(-1)];
    const near = before ? placesNear(places[runs.indexOf(run)], places[runs.indexOf(before)], before) : [];
    return new Set(near.filter(sectionOf).map(itemAt));
  });
  return new Map(
    [...items].map(([item, sections]) => {
      const part = sought.identified.get(item);
      if (part === undefined) return [item, choosePages(clauses, item, sections, found.get(item) ?? new Map(), joins)];
      const section = sections.find(({ page }) => page.part === part);
      return [item, { hits: part ? [{ page: section?.page ?? pageAt(part), section }] : [], isPartial: false }];
    }),
  );
}

/**
 * A page must have the words that the item's own description lacks, so that "harwick yearbook quill" finds
 * each Quill in the Harwick yearbook. Where the description has them all, so must a page. A word that some page
 * has beside a lacking one is part of a name, so "mary smith" is not every Mary in Smith's album.
 * @param {Clause[]} clauses @param {number} item @param {Section[]} sections
 * @param {Map<Section | undefined, Set<Run>>} found @param {Set<number>[]} joins @returns {PageHits}
 */
function choosePages(clauses, item, sections, found, joins) {
  const runsIn = (/** @type {Section | undefined} */ section) => [...(found.get(section) ?? [])];
  /** @param {Run[]} present @param {Run[]} runs */
  const hasAll = (present, runs) => runs.every((run) => present.includes(run));
  /** @param {Run[]} present @param {Clause} clause */
  const has = (present, clause) => waysOf(clause).some((runs) => hasAll(present, runs));
  /** @param {Run[]} present @param {Clause} clause */
  const passes = (present, clause) =>
    has(present, clause) || clause.terms.some(({ runs, isNegated }) => isNegated && !hasAll(present, runs));

  const wanted = clauses.filter((clause) => waysOf(clause).length);
  const isDated = (/** @type {Clause} */ { others }) =>
    others.some(({ kind, scores }) => kind === "dated" && scores[item]);
  const lacking = wanted.filter((clause) => !has(runsIn(undefined), clause) && !isDated(clause));
  /** @param {Clause} clause */
  function isInName(clause) {
    const i = clauses.indexOf(clause);
    const joinsBefore = lacking.includes(clauses[i - 1]) && joins[i].has(item);
    return !isDated(clause) && (joinsBefore || (lacking.includes(clauses[i + 1]) && joins[i + 1].has(item)));
  }
  const needed = wanted.filter((clause) => !lacking.length || lacking.includes(clause) || isInName(clause));
  const exclusions = clauses.filter((clause) => !wanted.includes(clause));

  const some = [...new Set(sections.filter((section) => found.has(section)).map(({ page }) => page))]
    .map((page) => ({ page, present: page.sections.flatMap(runsIn) }))
    .filter(({ present }) => needed.some((clause) => has(present, clause)))
    .filter(({ present }) => exclusions.every((clause) => passes(present, clause)));
  const whole = some.filter(({ present }) => needed.every((clause) => passes(present, clause)));
  const isPartial = !whole.length && lacking.length > 0 && some.length > 0;
  const hits = (isPartial ? some : whole).map(({ page }) => ({
    page,
    section: page.sections.reduce((best, next) => (worth(runsIn(next)) > worth(runsIn(best)) ? next : best)),
  }));
  return { hits, isPartial };
}

/**
 * A hit's excerpt, which is empty where the match is in nothing that may be shown, and its page's title if that is at hand.
 * @param {import("../search/store.js").Store} store @param {PageHit} hit @param {Run[]} runs @param {number} [length]
 */
export async function quote(store, { section }, runs, length) {
  const mark = marker(runs);
  const texts = (section ? await textsOf(store, section) : []).map(({ kind, text: typed }) => {
    const text = typed.replace(/\s+/g, " ").trim();
    const marks = mark(text);
    // Of two that match alike, the text says more than the title.
    return { kind, text, marks, score: worth(marks.map(({ run }) => run)) * (kind === TITLE ? 0.99 : 1) };
  });
  const [best] = texts.filter(({ score }) => score).sort((a, b) => b.score - a.score);
  return {
    title: texts.find(({ kind }) => kind === TITLE)?.text ?? "",
    isTitle: best?.kind === TITLE,
    excerpt: best ? excerpt(best.text, best.marks, length) : [],
  };
}

/**
 * Any yearbook has an Ada and a Quill. This raises the books in which the words stand together.
 * @param {import("../search/engine.js").Index} index @param {Sought} sought @param {import("../search/match.js").Scores} scores
 */
export async function favourTogether({ lexicon, summary }, sought, scores) {
  const runs = clausesOf(sought).flatMap(({ terms }) =>
    terms.length === 1 && !terms[0].isNegated ? terms[0].runs : [],
  );
  /** @type {Set<number>} */
  const books = new Set();
  let book = 0;
  for (const step of summary.books ?? []) {
    book += step;
    if (scores[book]) books.add(book);
  }
  if (runs.length < 2 || books.size < 2) return;
  const places = await Promise.all(runs.map((run) => placesOf(lexicon, run, (item) => books.has(item))));
  for (let i = 1; i < runs.length; i++) {
    const together = new Set(placesNear(places[i], places[i - 1], runs[i - 1]).map(itemAt));
    for (const item of together) scores[item] *= TOGETHER ** (1 / (runs.length - 1));
  }
}

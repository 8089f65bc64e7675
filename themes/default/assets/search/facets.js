// Filters and counts by facet and by year.

import { looseKey } from "./text.js";

/**
 * @typedef {import("./store.js").Store} Store
 * @typedef {{label: string, value: string}} Term
 *
 * @typedef {object} Choice One value of a facet, as an address gives it.
 * @property {string} facet
 * @property {string} asked as it stands in the address
 * @property {Term[]} terms what it means; none when the site has no such value
 *
 * @typedef {{facet: string, passes: Uint8Array, choices: Choice[]}} Filter
 */

/** @param {import("./store.js").Reader} reader @returns {Term} */
function readTerm(reader) {
  const label = reader.text();
  return { label, value: reader.text() || label };
}

/**
 * The items that have any of the values.
 * @param {Store} store @param {number} items @param {string} facet @param {string[]} values @returns {Promise<Filter>}
 */
export async function facetFilter(store, items, facet, values) {
  const passes = new Uint8Array(items);
  const choices = values.map(async (asked) => {
    const reader = await store.find(`t${facet} ${looseKey(asked)}`);
    const alike = [];
    while (reader && !reader.done) {
      alike.push({ term: readTerm(reader), steps: Array.from({ length: 2 * reader.number() }, () => reader.number()) });
    }
    const exact = alike.filter(({ term }) => term.value === asked);
    const meant = exact.length ? exact : alike;
    for (const { steps } of meant) {
      for (let i = 0, end = 0; i < steps.length; i += 2) {
        end += steps[i] + steps[i + 1];
        passes.fill(1, end - steps[i + 1], end);
      }
    }
    return { facet, asked, terms: meant.map(({ term }) => term) };
  });
  return { facet, passes, choices: await Promise.all(choices) };
}

/**
 * Every term of the facet, in the catalog's order, with how many of the counted items have it.
 * @param {Store} store @param {string} facet @param {Uint8Array} counted
 */
export async function countTerms(store, facet, counted) {
  const reader = await store.find(`f${facet}`);
  if (!reader) return [];
  const terms = Array.from({ length: reader.number() }, () => ({ ...readTerm(reader), count: 0 }));
  for (let item = 0; !reader.done; ) {
    let count = 0;
    for (const end = item + reader.number(); item < end; item++) count += counted[item];
    for (let left = reader.number(); left > 0; left--) terms[reader.number()].count += count;
  }
  return terms;
}

/**
 * The site's different dates in order, each as spans of years, and each item's place
 * among them. Place 0 is undated.
 * @param {Store} store @param {number} items
 */
export async function readDates(store, items) {
  const reader = await store.get("d");
  const dates = Array.from({ length: reader.number() }, () =>
    Array.from({ length: reader.number() }, () => {
      const first = reader.signed();
      return { first, last: first + reader.signed() };
    }),
  );
  const places = new Int32Array(items);
  for (let item = 0, place = 0; item < items; item++) {
    place += reader.signed();
    places[item] = place;
  }
  return { dates: [[], ...dates], places };
}

/** The year that text begins with, or NaN. @param {string} text @param {number} open what an empty text means */
function yearOf(text, open) {
  const [, year, decade] = text.match(/^(-?\d+)(s$)?/) ?? [];
  return text ? Number(year) + (decade && open > 0 ? 9 : 0) : open;
}

/**
 * The items whose dates overlap the years. An end that is not a year matches nothing.
 * @param {Store} store @param {number} items @param {string} from @param {string} to @returns {Promise<Filter>}
 */
export async function yearFilter(store, items, from, to) {
  const { dates, places } = await readDates(store, items);
  const ends = [yearOf(from, -Infinity), yearOf(to, Infinity)];
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const overlaps = dates.map((spans) => spans.some(({ first, last }) => first <= high && last >= low));
  return { facet: "", passes: new Uint8Array(items).map((_, item) => Number(overlaps[places[item]])), choices: [] };
}

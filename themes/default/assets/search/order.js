// Puts matches in order, as far as the page that is asked for.

import { readDates } from "./facets.js";
import { ordinal } from "./store.js";

/** @typedef {import("./engine.js").Index} Index */

/** No query scores this much, so it is what an exact identifier gets. */
export const TOP_SCORE = 100_000;
const DOCUMENTS = 2 ** 25;

/**
 * Sorts by a whole number below 2^28, and then by the catalog's order. Packing both
 * into one number lets the browser sort without calling back.
 * @param {number[]} documents @param {(document: number) => number} rankOf @param {number} limit
 */
function ranked(documents, rankOf, limit) {
  const packed = new Float64Array(documents.length);
  for (let i = 0; i < packed.length; i++) packed[i] = rankOf(documents[i]) * DOCUMENTS + documents[i];
  return Array.from(packed.sort().subarray(0, limit), (key) => key % DOCUMENTS);
}

/** @param {number[]} documents @param {Float32Array} scores @param {number} limit */
export const byScore = (documents, scores, limit) =>
  ranked(documents, (document) => Math.round(Math.max(TOP_SCORE - scores[document], 0) * 2000), limit);

/** Undated items come last, either way. @param {Index} index @param {number[]} items @param {boolean} newestFirst @param {number} limit */
export async function byDate({ store, summary }, items, newestFirst, limit) {
  const { dates, places } = await readDates(store, summary.items);
  return ranked(items, (item) => (newestFirst || !places[item] ? dates.length - places[item] : places[item]), limit);
}

/** Reads the site's order of titles until limit of the items have come up. @param {Index} index @param {number[]} items @param {number} limit */
export async function byTitle({ store, summary }, items, limit) {
  if (items.length < 2) return items;
  const wanted = new Uint8Array(summary.items);
  for (const item of items) wanted[item] = 1;
  const chunks = Math.ceil(summary.items / summary.titleChunk);
  const stride = Math.ceil((chunks * Math.min(limit, items.length)) / items.length / 2);
  const found = [];
  for (let chunk = 0; chunk < chunks && found.length < Math.min(limit, items.length); chunk += stride) {
    for (const [, reader] of await store.range(`o${ordinal(chunk)}`, `o${ordinal(chunk + stride - 1)}`)) {
      for (let item = 0; !reader.done; ) {
        item += reader.signed();
        if (wanted[item]) found.push(item);
      }
    }
  }
  return found.slice(0, limit);
}

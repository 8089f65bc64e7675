// Repeats a search on an item's page, to find the results on either side of that item.

import { PAGE_SIZE, readState, resultAddress } from "./address.js";
import { fieldNames, openIndex, pageOf } from "./elsewhere.js";
import { rank } from "./engine.js";

const LONGEST_TITLE = 70;

/** @param {string} title */
function shortened(title) {
  const letters = [...title];
  if (letters.length <= LONGEST_TITLE) return title;
  const start = letters.slice(0, LONGEST_TITLE).join("");
  return `${start.replace(/\s+\S*$/, "")}…`;
}

/**
 * Gives nothing if the item is no longer among the results near its place.
 * @param {URL} root the site's @param {import("../result-steps.js").Arrival} arrival
 */
export async function around(root, { search, place: expected }) {
  const index = await openIndex(root);
  const state = readState(search, index.summary.facets);
  const { items, hitsBetween } = await rank(index, state, fieldNames);
  /** The places within reach of the middle one, each with its hit. @param {number} middle @param {number} reach */
  async function near(middle, reach) {
    const skipped = Math.max(middle - reach - 1, 0);
    return (await hitsBetween(skipped, middle + reach)).map((hit, i) => ({ hit, place: skipped + i + 1 }));
  }
  const isHere = (/** @type {{hit: {url: string}}} */ { hit }) => pageOf(new URL(hit.url, root)) === pageOf(location);

  // If the site has been built again since the link was made, the item may have moved a little.
  const here = (await near(expected, 1)).find(isHere) ?? (await near(expected, PAGE_SIZE)).find(isHere);
  if (!here) return;
  const steps = (await near(here.place, 1))
    .filter(({ place }) => place !== here.place)
    .map(({ hit, place }) => ({
      rel: place < here.place ? "prev" : "next",
      href: new URL(resultAddress(hit.url, state, place), root).href,
      title: shortened(hit.title.join("")),
    }));
  return { place: here.place, total: items.length, steps };
}

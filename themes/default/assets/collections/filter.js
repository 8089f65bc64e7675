// Narrows and counts a page's collections as the item search does its items: any of one
// filter's values may match, and different filters must all match.

import { plain } from "../plain.js";
import { looseKey } from "../search/text.js";

/**
 * As listData in generator/internal/site/render.
 * @typedef {{label: string, value: string, steps: number[]}} Term
 * @typedef {{name: string, label: string, narrows: boolean, terms: Term[]}} Facet
 */

/** The places of the cards that have the term. @param {Term} term */
function cardsOf({ steps }) {
  let place = 0;
  return steps.map((step) => (place += step));
}

/**
 * @param {Facet[]} facets
 * @param {string[]} texts each card's, made plain
 * @param {import("../search/address.js").State} state
 */
export function filter(facets, texts, { q, filters }) {
  /** @param {string} facet */
  const termsOf = (facet) => facets.find(({ name }) => name === facet)?.terms ?? [];
  const choices = [...filters].flatMap(([facet, values]) =>
    values.map((asked) => ({ facet, asked, terms: termsOf(facet).filter(({ value }) => value === looseKey(asked)) })),
  );
  const allowed = [...filters.keys()].map((name) => {
    const terms = choices.flatMap(({ facet, terms }) => (facet === name ? terms : []));
    return { name, cards: new Set(terms.flatMap(cardsOf)) };
  });
  const words = plain(q).split(/\s+/);
  const hasWords = texts.map((text) => words.every((word) => text.includes(word)));
  /** Whether each card passes. @param {string} [ignored] a filter to leave out */
  const passing = (ignored) =>
    hasWords.map((has, card) => has && allowed.every(({ name, cards }) => name === ignored || cards.has(card)));

  return {
    choices,
    passes: passing(),
    /** Each value, with how many have it among those that pass the other filters. @param {string} facet */
    async count(facet) {
      const passes = passing(facet);
      return termsOf(facet).map((term) => ({ ...term, count: cardsOf(term).filter((card) => passes[card]).length }));
    },
  };
}

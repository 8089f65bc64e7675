// A long list of cards is several pages. To narrow it, the cards of the others are brought onto this one.

import { fetchPage } from "./fetch-page.js";
import { renew } from "./fresh.js";

/**
 * As paging in generator/internal/site/render.
 * @typedef {{pages: string[], size: number, first: number, extent: number, order?: string}} Paging
 */

export class WholeList {
  /** @type {Map<number, Promise<void>>} */
  #fetched = new Map();
  #find;
  #own;
  /** @type {Paging} */
  #paging;

  /** @param {(page: Document) => (HTMLElement | undefined)[]} find the cards on a page of the list */
  constructor(find) {
    this.#find = find;
    this.#own = find(document);
    const { length } = this.#own;
    this.#paging = pagingOf(document) ?? { pages: [], size: length, first: 0, extent: length };
    /** Those that have come so far, each at its place in the whole list. */
    this.cards = Array.from({ length: this.#paging.extent }, (_, place) => this.#own[place - this.#paging.first]);
  }

  /** @param {number} place */
  #isOwn(place) {
    return place >= this.#paging.first && place < this.#paging.first + this.#own.length;
  }

  /** Fetches the pages that hold the cards which are wanted. @param {boolean[]} wanted by place */
  async load(wanted) {
    const lacking = wanted.flatMap((isWanted, place) => (isWanted && !this.#isOwn(place) ? [place] : []));
    const pages = [...new Set(lacking.map((place) => Math.floor(place / this.#paging.size)))];
    for (const page of pages) if (!this.#fetched.has(page)) this.#fetched.set(page, this.#fetch(page));
    await Promise.all(pages.map((page) => this.#fetched.get(page)));
  }

  /** @param {number} number from 0 */
  async #fetch(number) {
    try {
      const url = this.#paging.pages[number];
      const page = await fetchPage(url);
      const paging = pagingOf(page);
      if (!paging || paging.order !== this.#paging.order) throw new Error(`${url} is no page of this list`);
      const found = this.#find(page);
      const cards = found.filter((card) => card !== undefined);
      for (const card of cards) card.hidden = true;
      const before = this.cards.slice(0, paging.first).findLast(Boolean);
      if (before) before.after(...cards);
      else this.cards.find(Boolean)?.before(...cards);
      this.cards.splice(paging.first, found.length, ...found);
    } catch (error) {
      await renew();
      this.#fetched.delete(number);
      throw error;
    }
  }

  /** Shows the cards that pass. Given nothing, it shows this page's own cards and its pager. @param {boolean[]} [passes] by place */
  show(passes) {
    for (const [place, card] of this.cards.entries())
      card?.toggleAttribute("hidden", !(passes?.[place] ?? this.#isOwn(place)));
    document.querySelector("[data-paging]")?.toggleAttribute("hidden", Boolean(passes));
  }
}

/** @param {Document} page @returns {Paging | undefined} */
function pagingOf(page) {
  const paging = page.querySelector("[data-paging]")?.getAttribute("data-paging");
  return paging ? JSON.parse(paging) : undefined;
}

// The filters beside the results. A facet's values are fetched and counted only while it is open.
// The lists of collections use them too.

import { all, button, element } from "../element.js";
import { count, number, say } from "../words.js";
import { withValues } from "./address.js";
import { scan } from "./text.js";

/**
 * @typedef {import("./address.js").State} State
 * @typedef {Pick<import("./engine.js").Answer, "choices" | "count">} Answer
 * @typedef {Pick<import("./engine.js").Summary, "facets" | "years">} Summary
 * @typedef {(edit: (state: State) => State) => unknown} Change
 * @typedef {{label: string, value: string, count: number}} Counted
 */

const FIRST_VALUES = 8;
const MORE_VALUES = 30;
/** So many facets begin open, if their counts cost no more than so many bytes. */
const [OPEN_FACETS, OPEN_BYTES] = [3, 30_000];

/** @param {string} facet @param {Summary} summary */
export const facetLabel = (facet, { facets }) =>
  facets.find(({ name }) => name === facet)?.label || say(`facets.${facet}`);

/** @param {string} text */
const folded = (text) => scan(text).map(({ forms }) => forms[0]);

class FacetPanel {
  /** @type {Answer | undefined} */
  #answer;
  /** @type {Counted[]} */
  #terms = [];
  /** @type {Map<string, string>} */
  #foldedLabels = new Map();
  #limit;
  #list = element("ul");
  #message = element("p", { class: "quiet", role: "status" });
  #more = button(say("search.facet.more"), () => this.#showMore());
  #retry = button(say("search.retry"), () => this.load());

  /** @param {string} name @param {string} label @param {Change} change */
  constructor(name, label, change) {
    this.name = name;
    this.change = change;
    // Decades stand in order of time, so a short list would hide the later ones.
    this.#limit = name === "decade" ? 16 : FIRST_VALUES;
    this.finder = element("input", { type: "search", dir: "auto", placeholder: say("search.facet.find_hint") });
    this.finder.ariaLabel = say("search.facet.find", { facet: label });
    this.finder.addEventListener("input", () => this.#draw());
    this.#list.ariaLabel = label;
    const parts = [this.finder, this.#list, this.#message, this.#more, this.#retry];
    this.details = element("details", { "data-facet": name }, element("summary", {}, label), ...parts);
    this.details.addEventListener("toggle", () => this.load());
    this.finder.hidden = this.#more.hidden = this.#retry.hidden = true;
  }

  /** @param {Answer} answer */
  show(answer) {
    this.#answer = answer;
    this.load();
  }

  async load() {
    const answer = this.#answer;
    if (!answer || !this.details.open || this.details.closest("details:not([open])")) return;
    if (!this.#list.firstChild) this.#say(say("search.facet.loading"));
    const terms = await answer.count(this.name).catch(() => undefined);
    if (answer !== this.#answer) return;
    if (terms && document.activeElement === this.#retry) all("summary", this.details)[0].focus();
    this.#retry.hidden = Boolean(terms);
    // A box that has just been cleared stays, so that the focus has somewhere to be.
    const focused = this.#focusedValue();
    this.#terms = (terms ?? []).filter((term) => term.count || term.value === focused || this.#choicesOf(term).length);
    if (this.name !== "decade") this.#terms.sort((a, b) => b.count - a.count);
    this.#draw();
    if (!terms) this.#say(say("search.facet.failed"));
  }

  /** @param {string} text */
  #say(text, isSeen = true) {
    this.#message.textContent = text;
    this.#message.className = isSeen ? "quiet" : "unseen";
  }

  #focusedValue() {
    const focused = document.activeElement;
    return focused instanceof HTMLInputElement && this.#list.contains(focused) ? focused.value : undefined;
  }

  /** The values in the address that mean this term. @param {Counted} term */
  #choicesOf({ value }) {
    const choices = this.#answer?.choices ?? [];
    return choices
      .filter(({ facet, terms }) => facet === this.name && terms.some((term) => term.value === value))
      .map(({ asked }) => asked);
  }

  #sought() {
    const words = folded(this.finder.value);
    if (!words.length) return this.#terms;
    return this.#terms.filter(({ label }) => {
      const text = this.#foldedLabels.get(label) ?? folded(label).join(" ");
      this.#foldedLabels.set(label, text);
      return words.every((word) => text.includes(word));
    });
  }

  #draw() {
    const [focused, sought] = [this.#focusedValue(), this.#sought()];
    const shown = sought.filter((term, i) => i < this.#limit || term.value === focused || this.#choicesOf(term).length);
    this.#list.replaceChildren(...shown.map((term) => this.#row(term)));
    this.#list
      .querySelectorAll("input")
      [shown.findIndex(({ value }) => value === focused)]?.focus({ preventScroll: true });
    this.finder.hidden = !this.finder.value && (this.name === "decade" || this.#terms.length <= FIRST_VALUES);
    this.#more.hidden = shown.length === sought.length;
    if (!sought.length) this.#say(say("search.facet.none"));
    else this.#say(this.finder.value && count("search.facet.listed", sought.length), false);
  }

  #showMore() {
    const first = this.#limit;
    this.#limit += MORE_VALUES;
    this.#draw();
    all("input", this.#list)[first]?.focus();
  }

  /** @param {Counted} term */
  #row(term) {
    const spellings = [term.value, ...this.#choicesOf(term)];
    const box = element("input", { type: "checkbox", name: this.name, value: term.value });
    box.checked = spellings.length > 1;
    box.addEventListener("change", () =>
      this.change((state) => {
        const others = state.filters.get(this.name)?.filter((value) => !spellings.includes(value)) ?? [];
        return withValues(state, this.name, box.checked ? [...others, term.value] : others);
      }),
    );
    return element(
      "li",
      {},
      element(
        "label",
        {},
        box,
        element("bdi", {}, term.label),
        " ",
        element("span", { class: "count" }, number(term.count)),
      ),
    );
  }
}

/** @param {number[]} years the site's first and last @param {Change} change */
function yearPanel(years, change) {
  const [from, to] = ["from", "to"].map((name, i) =>
    element("input", { name, inputmode: "numeric", autocomplete: "off", placeholder: String(years[i]) }),
  );
  const form = element(
    "form",
    { class: "years" },
    element("label", {}, say("search.years.from"), from),
    element("label", {}, say("search.years.to"), to),
    element("button", { class: "button button-quiet" }, say("search.years.apply")),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    change((state) => ({ ...state, from: from.value.trim(), to: to.value.trim() }));
  });
  let shown = "";
  return {
    details: element("details", { open: "" }, element("summary", {}, say("search.years.label")), form),
    /** Leaves alone a year that is being typed. @param {State} state */
    show(state) {
      if (shown !== `${state.from} ${state.to}`) [from.value, to.value] = [state.from, state.to];
      shown = `${state.from} ${state.to}`;
    },
  };
}

export class Panels {
  #facets;
  #years;

  /** @param {HTMLDetailsElement} refine @param {Summary} summary @param {Change} change */
  constructor(refine, summary, change) {
    const facets = summary.facets.filter(({ narrows }) => narrows);
    const cheap = facets.filter(({ size }) => size <= OPEN_BYTES).slice(0, OPEN_FACETS);
    this.#facets = facets.map((facet) => {
      const panel = new FacetPanel(facet.name, facetLabel(facet.name, summary), change);
      panel.details.open = cheap.includes(facet);
      return panel;
    });
    this.#years = summary.years[0] < summary.years[1] ? yearPanel(summary.years, change) : undefined;
    refine.append(...(this.#years ? [this.#years.details] : []), ...this.#facets.map(({ details }) => details));
    refine.hidden = !this.#years && !facets.length;
    refine.addEventListener("toggle", () => {
      for (const panel of this.#facets) panel.load();
    });

    // As in search.css: on a wide screen the filters stand open beside the results.
    const wide = matchMedia("(min-width: 56rem)");
    const follow = () => refine.toggleAttribute("open", wide.matches);
    wide.addEventListener("change", follow);
    follow();
  }

  /** @param {State} state @param {Answer} answer */
  show(state, answer) {
    this.#years?.show(state);
    for (const panel of this.#facets) panel.show(answer);
  }
}

// Reads what a visitor typed. Nothing is a syntax error: what is not an operator is words.

import { fold, scan } from "./text.js";

/**
 * @typedef {object} Slot One word of a query.
 * @property {string} typed
 * @property {number} at where it stands in the query
 * @property {string[]} forms folded; any of them may match
 * @property {boolean} isPrefix
 * @property {import("./lexicon.js").Match[]} matches filled in once it is looked up
 *
 * @typedef {object} Run Words that must stand together, or one word.
 * @property {Slot[]} slots
 * @property {number} field 0 for any, else its place in FIELDS from 1
 * @property {boolean} isQuoted
 * @property {number} rarity filled in once it is matched
 *
 * @typedef {{runs: Run[], isNegated: boolean}} Term All of its runs must match.
 * @typedef {Term[][]} Query Each clause must match, by any of its terms.
 */

export const FIELDS = ["title", "creator", "subject"];

const elision = /^(l|d|j|n|qu|un|all|dall|dell|nell|sull)$/;

/** @param {string} text @param {number} offset of text in the query @param {number} field @param {boolean} isQuoted */
function runsOf(text, offset, field, isQuoted) {
  /** @type {Run[]} */
  const runs = [];
  let last = -1;
  for (const { start, end, forms, parts } of scan(text)) {
    const isPrefix = text[end] === "*";
    const slot = { typed: text.slice(start, end), at: offset + start, forms: [forms[0]], isPrefix, matches: [] };
    // "Mary's" also finds "Mary", and "l'église" finds "église".
    if (parts.at(-1) === "s" && !isPrefix) slot.forms.push(parts.slice(0, -1).join(""));
    else if (elision.test(parts[0])) slot.forms.push(parts.slice(1).join(""));
    slot.forms = slot.forms.filter(Boolean);
    // Characters that touch, as in Chinese and Japanese, are a phrase. So are the halves of a decimal number.
    const isDecimal = start === last + 1 && /^\d\.\d$/.test(text.slice(last - 1, start + 1));
    if (start === last || isDecimal || (isQuoted && runs.length)) runs[runs.length - 1].slots.push(slot);
    else runs.push({ slots: [slot], field, isQuoted, rarity: 0 });
    last = end;
  }
  return runs;
}

/**
 * @param {string} text
 * @param {string[]} [fieldNames] the site's own names for FIELDS, which serve as well
 * @returns {Query}
 */
export function parse(text, fieldNames = FIELDS) {
  const names = [...FIELDS, ...fieldNames.map(fold)];
  const piece = /(-?)(?:(\p{L}+):\s*(?=\S))?(?:["“”„«「]([^"“”»」]*)["“”»」]?|([^\s"“”„«「]+))/gu;
  const pieces = [...text.matchAll(piece)].flatMap((match) => {
    const [whole, minus, name = "", quoted, bare] = match;
    const known = names.indexOf(fold(name));
    const field = known < 0 ? 0 : (known % FIELDS.length) + 1;
    const body = quoted ?? bare;
    const runs = [
      ...(field ? [] : runsOf(name, match.index + minus.length, 0, false)),
      ...runsOf(body, match.index + whole.lastIndexOf(body), field, quoted !== undefined),
    ];
    // In pasted coordinates a minus is the number's sign.
    const isSigned =
      /^-\d+(\.\d|°|,-?\d|,$)/.test(whole) || (/^-\d/.test(whole) && /\d°?,\s*$/.test(text.slice(0, match.index)));
    return runs.length ? [{ whole, runs, isNegated: minus === "-" && !body.startsWith("-") && !isSigned }] : [];
  });

  /** @type {Query} */
  const clauses = [];
  let [joins, negates, afterOperator] = [false, false, false];
  for (const [i, { whole, runs, isNegated }] of pieces.entries()) {
    // With nothing to work on, as in "Portland OR", an operator is a word.
    const isInfix = clauses.length > 0 && !afterOperator && (whole === "OR" || whole === "AND");
    if (i < pieces.length - 1 && (isInfix || (whole === "NOT" && !negates))) {
      joins ||= whole === "OR";
      negates = whole === "NOT";
      afterOperator = true;
      continue;
    }
    if (!joins) clauses.push([]);
    clauses[clauses.length - 1].push({ runs, isNegated: isNegated || negates });
    [joins, negates, afterOperator] = [false, false, false];
  }
  return clauses;
}

/** The runs that results should have, not lack. @param {Query} query */
export const wantedRuns = (query) => query.flat().flatMap((term) => (term.isNegated ? [] : term.runs));

/** The query with spaces between the words of its unspaced runs. @param {string} text @param {Run[]} runs */
export function spaced(text, runs) {
  const joins = new Set(runs.flatMap(({ slots, isQuoted }) => (isQuoted ? [] : slots.slice(1).map(({ at }) => at))));
  if (!joins.size || !Intl.Segmenter) return text;
  const words = [...new Intl.Segmenter(undefined, { granularity: "word" }).segment(text)];
  return words.map(({ segment, index }) => (joins.has(index) ? ` ${segment}` : segment)).join("");
}

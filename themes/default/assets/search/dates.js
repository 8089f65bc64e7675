// Reads words as a date, and finds the items whose dates overlap it.

import { readDates } from "./facets.js";
import { ordinal } from "./store.js";

/**
 * @typedef {{from: number, to: number, days?: number[], name?: string}} Period
 * From one year to another. A part of one year has its first and last day, as month*32+day. A guessed date has a name.
 */

/** @param {number} year @param {number} month @param {number} [day] @returns {Period | undefined} */
function within(year, month, day) {
  if (month < 1 || month > 12 || day === 0 || (day ?? 1) > new Date(Date.UTC(year, month, 0)).getUTCDate()) return;
  return { from: year, to: year, days: [month * 32 + (day ?? 1), month * 32 + (day ?? 31)] };
}

/**
 * What a stretch may mean. Nothing tells whether 7/4/1927 is in July or in April, so it is both.
 * @param {import("./readings.js").Stretch} stretch @param {import("./engine.js").Summary} summary @returns {Period[]}
 */
export function periodsOf(stretch, { words: lists, language }) {
  const numeric = stretch.typed.match(/^(\d\d?)([-/.])(\d\d?)\2((?:1\d|20)\d\d)$/) ?? [];
  const [, first, , second, year] = numeric.map(Number);
  if (!year) return [periodOf(stretch, lists) ?? []].flat();
  const orders = [[first, second]];
  if (first !== second) orders.push([second, first]);
  return orders.flatMap(([month, day]) => {
    const period = within(year, month, day);
    const inWords = () =>
      new Date(year, month - 1, day, 12).toLocaleDateString(language, { dateStyle: "long", calendar: "gregory" });
    return period ? [{ ...period, name: inWords() }] : [];
  });
}

/** @param {import("./readings.js").Stretch} stretch @param {import("./readings.js").WordLists} lists @returns {Period | undefined} */
function periodOf({ words, typed }, { small = [], months = [] }) {
  const [, decade] = words.join(" ").match(/^((?:1\d|20)\d0)s$/) ?? [];
  if (decade) return { from: Number(decade), to: Number(decade) + 9 };
  const [year, other] = words.filter((word) => /^(1\d|20)\d\d$/.test(word)).map(Number);
  if (!year) return;
  if (words.length === 1) return { from: year, to: year };
  if (other) return other > year && /^\d{4} *[-–—/] *\d{4}$/.test(typed) ? { from: year, to: other } : undefined;
  const [head, next, last] = words.map(Number);
  // 1914-18 is five years, but 1904-05 is a month.
  if (/^\d{4}[-–/]\d\d$/.test(typed) && next > Math.max(year % 100, 12))
    return { from: year, to: year - (year % 100) + next };
  if (/^\d{4}([-/.]\d\d?){1,2}$/.test(typed) && !/^\d+\.\d+$/.test(typed)) return within(year, next, last);
  if (/^\d\d?\/\d{4}$/.test(typed)) return within(year, head);

  if (words.at(-1) !== String(year) || small.includes(words[0])) return;
  const rest = words.slice(0, -1).filter((word) => !small.includes(word));
  const month = months.findIndex((names) => names.split(" ").some((name) => rest.includes(name))) + 1;
  const day = rest.find((word) => /^\d\d?(st|nd|rd|th)?$/.test(word));
  return rest.length === (day ? 2 : 1) ? within(year, month, day ? Number.parseInt(day, 10) : undefined) : undefined;
}

/**
 * Scores the items that overlap the period: the narrower an item's date, the higher.
 * @param {import("./engine.js").Index} index @param {Period} period
 */
export async function scorePeriod({ store, summary }, { from, to, days }) {
  const [{ dates, places }, reader] = await Promise.all([
    readDates(store, summary.items),
    days && store.find(`e${ordinal(from)}`),
  ]);
  const closeness = dates.map((spans) =>
    Math.max(
      0,
      ...spans.map(({ first, last }) => (first <= to && last >= from ? 1 / (1 + Math.log1p(last - first)) : 0)),
    ),
  );
  const scores = new Float32Array(summary.documents);
  for (let item = 0; item < summary.items; item++) scores[item] = closeness[places[item]];

  // Those that have only a part of the year are listed, once for each part.
  for (let item = 0, before = -1; days && reader && !reader.done; before = item) {
    item += reader.number();
    const [first, length] = [reader.number(), reader.signed()];
    if (item !== before) scores[item] = 0;
    if (first <= days[1] && first + length >= days[0])
      scores[item] = closeness[places[item]] * (1 + 1 / (1 + Math.abs(length)));
  }
  return scores;
}

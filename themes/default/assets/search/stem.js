// The index holds the stem of every word on the site, in any language. These copies
// of bleve's stemmers serve for the forms that it lacks: "ferries" where the records
// only say "ferry". In other languages, spelling correction finds such a word.

/** The stem of a folded word. @param {string} word @param {string} language */
export function stem(word, language) {
  if (/\d$/.test(word)) return word;
  if (language === "en") return porter(word);
  return language === "es" ? spanish(word) : word;
}

/** @param {string} word */
function spanish(word) {
  if ([...word].length < 5) return word;
  if (word.endsWith("eses")) return word.slice(0, -2);
  return word.endsWith("ces") ? `${word.slice(0, -3)}z` : word.replace(/[oae]s?$/, "");
}

/** The word as consonants and vowels: "toy" is "cvc". @param {string} word */
function shape(word) {
  let kinds = "";
  for (const letter of word) kinds += "aeiou".includes(letter) || (letter === "y" && kinds.endsWith("c")) ? "v" : "c";
  return kinds;
}

/** @param {string} word */
const measure = (word) => shape(word).split("vc").length - 1;
/** @param {string} word */
const endsShort = (word) => shape(word).endsWith("cvc") && !/[wxy]$/.test(word);

/** Porter's steps 2 to 4: endings, what replaces each, and the measure that the rest must pass. @type {[string, number][]} */
const steps = [
  [
    "ational:ate tional:tion enci:ence anci:ance izer:ize bli:ble alli:al entli:ent eli:e ousli:ous ization:ize " +
      "ation:ate ator:ate alism:al iveness:ive fulness:ful ousness:ous aliti:al iviti:ive biliti:ble logi:log",
    0,
  ],
  ["icate:ic ative alize:al iciti:ic ical:ic ful ness", 0],
  ["al ance ence er ic able ible ant ement ment ent ion ou ism ate iti ous ive ize", 1],
];

/** @param {string} word */
function porter(word) {
  if ([...word].length <= 2) return word;
  let result = withoutTense(/.(sses|ies)$/.test(word) ? word.slice(0, -2) : word.replace(/([^s])s$/, "$1"));
  if (result.endsWith("y") && shape(result.slice(0, -1)).includes("v")) result = `${result.slice(0, -1)}i`;
  for (const [rules, least] of steps) result = replaceEnding(result, rules, least);
  if (result.endsWith("e")) {
    const rest = result.slice(0, -1);
    if (measure(rest) > (endsShort(rest) ? 1 : 0)) result = rest;
  }
  return result.endsWith("ll") && measure(result.slice(0, -1)) > 1 ? result.slice(0, -1) : result;
}

/** @param {string} word */
function withoutTense(word) {
  if (/.eed$/.test(word)) return measure(word.slice(0, -3)) > 0 ? word.slice(0, -1) : word;
  const rest = word.replace(/(ed|ing)$/, "");
  if (rest === word || !shape(rest).includes("v")) return word;
  if (/.(at|bl|iz)$/.test(rest)) return `${rest}e`;
  if (/([^lsz])\1$/.test(rest) && shape(rest).endsWith("c")) return rest.slice(0, -1);
  return measure(rest) === 1 && endsShort(rest) ? `${rest}e` : rest;
}

/** Only the first ending that fits is tried. @param {string} word @param {string} rules @param {number} least */
function replaceEnding(word, rules, least) {
  for (const rule of rules.split(" ")) {
    const [ending, replacement = ""] = rule.split(":");
    if (word.length <= ending.length || !word.endsWith(ending)) continue;
    const rest = word.slice(0, -ending.length);
    return measure(rest) > least && (ending !== "ion" || /[st]$/.test(rest)) ? rest + replacement : word;
  }
  return word;
}

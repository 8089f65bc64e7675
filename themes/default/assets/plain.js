/** Text as "Find in this list" compares it: without capitals, accents or apostrophes. @param {string} text */
export const plain = (text) =>
  text
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\p{M}'’]/gu, "");

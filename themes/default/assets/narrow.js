// Narrows a long list of collections or institutions to those that have all the words typed.
import { all } from "./element.js";
import { plain } from "./plain.js";
import { count } from "./words.js";

const [label] = all(".narrow");
const [total] = all("[data-count]");
const box = /** @type {HTMLInputElement} */ (label.querySelector("input"));
const cards = all("main > ul > li");
const texts = cards.map((card) => plain(card.textContent ?? ""));

function narrow() {
  const words = plain(box.value).split(/\s+/);
  for (const [index, card] of cards.entries()) card.hidden = !words.every((word) => texts[index].includes(word));
  const found = count(total.dataset.count ?? "", cards.filter((card) => !card.hidden).length);
  if (total.textContent !== found) total.textContent = found;
}

box.addEventListener("input", narrow);
// Back fills the box in again, with no input event.
addEventListener("pageshow", () => setTimeout(narrow));
label.hidden = false;

// Narrows a long list of collections or institutions to those that have all the words typed.
import { all } from "./element.js";
import { plain } from "./plain.js";
import { WholeList } from "./whole-list.js";
import { count, say } from "./words.js";

const [label] = all(".narrow");
const [total] = all("[data-count]");
const box = /** @type {HTMLInputElement} */ (label.querySelector("input"));
const list = new WholeList((page) => all("main > ul > li", page));

async function narrow() {
  const typed = box.value;
  const words = plain(typed).match(/\S+/g) ?? [];
  let said = say("search.facet.failed");
  let passes;
  try {
    await list.load(list.cards.map(() => words.length > 0));
    const texts = list.cards.map((card) => plain(card?.textContent ?? ""));
    passes = texts.map((text) => words.every((word) => text.includes(word)));
    said = count(total.dataset.count ?? "", passes.filter(Boolean).length);
  } catch {
    // This page's cards and its pager remain.
  }
  if (typed !== box.value) return;
  list.show(words.length ? passes : undefined);
  if (total.textContent !== said) total.textContent = said;
}

box.addEventListener("input", narrow);
// Back fills the box in again, with no input event.
addEventListener("pageshow", () => setTimeout(narrow));
label.hidden = false;

// A made-up yearbook. Chromium draws it, so a test knows where each word truly stands.
import assert from "node:assert/strict";
import { noChromium, open, unless, which } from "./harness.js";

export const noTesseract = noChromium || unless(which("tesseract"), "Tesseract");

const [WIDTH, HEIGHT] = [816, 1056];

/** Each page's heading and lines. Ada Quill is on pages 2 and 4; page 3 has another Ada, and page 5 another Quill. */
const PAGES = [
  ["The Harwick Lantern", "Published by the senior class", "Harwick High School"],
  [
    "Glee Club",
    "The club gave three concerts this winter.",
    "Our soloist was Ada Quill of Mill Street.",
    "Edwin Marsh played the piano.",
  ],
  ["Debating Society", "Ada Thorne argued for the new bridge.", "Walter Finch spoke against the motion."],
  [
    "Rowing",
    "Ada Quill rowed in the first boat.",
    "The crew won both races on the canal.",
    "Clara Voss was captain.",
    "The silver cup went to Ada Quill",
  ],
  ["Our Patrons", "Thomas Quill sells boots and shoes.", "Visit the bakery beside the station."],
];

const style = `
  @page { size: ${WIDTH}px ${HEIGHT}px; margin: 0 }
  body { margin: 0; font: 26px / 1.5 serif; color: #1c1813 }
  section { box-sizing: border-box; width: ${WIDTH}px; height: ${HEIGHT}px; padding: 110px 90px; background: #fbf7ec }
  h1 { margin: 0 0 70px; font-size: 48px; font-weight: normal; text-align: center }
  p { margin: 0 0 70px }`;

const spans = (line) => line.replace(/\S+/g, "<span>$&</span>");

function hocrOf(words) {
  const bbox = ({ left, top, right, bottom }) =>
    `bbox ${[left * WIDTH, top * HEIGHT, right * WIDTH, bottom * HEIGHT].map((n) => Math.round(2 * n)).join(" ")}`;
  const lines = [...new Set(words.map(({ top }) => top))].map((top) => words.filter((word) => word.top === top));
  const tagged = (word) => `<span class="ocrx_word" title="${bbox(word)}">${word.text}</span>`;
  const body = lines.map((line) => `<span class="ocr_line">${line.map(tagged).join(" ")}</span>`).join("\n");
  return `<html><body><div class="ocr_page" title="${bbox({ left: 0, top: 0, right: 1, bottom: 1 })}">${body}</div></body></html>`;
}

/**
 * Draws the yearbook. It gives `scans`, a PNG of each page; `hocr`, each page's words as a vendor delivers them;
 * `pdf`, all the pages with their text;
 * and `placesOf(word, page)`, the word's boxes on a page from 1, in fractions of that page.
 */
async function drawYearbook() {
  const tab = await open("", { viewport: { width: WIDTH, height: HEIGHT }, deviceScaleFactor: 2 });
  const sections = PAGES.map(
    ([heading, ...lines]) =>
      `<section><h1>${spans(heading)}</h1>${lines.map((line) => `<p>${spans(line)}</p>`).join("")}</section>`,
  );
  await tab.setContent(`<!doctype html><html lang="en"><style>${style}</style>${sections.join("")}`);
  const [scans, words] = [[], []];
  for (const section of await tab.locator("section").all()) {
    scans.push(await section.screenshot());
    words.push(await boxesWithin(section, section.locator("span")));
  }
  const pdf = await tab.pdf({ preferCSSPageSize: true, printBackground: true });
  await tab.context().close();
  return {
    scans,
    hocr: words.map(hocrOf),
    pdf,
    placesOf: (word, page) => words[page - 1].filter(({ text }) => text === word),
  };
}

let drawn;
/** The yearbook, drawn once. */
export const yearbook = () => (drawn ??= drawYearbook());

/** The text and the box of each of the elements, in fractions of the frame. Both are locators. */
export async function boxesWithin(frame, elements) {
  return elements.evaluateAll(
    (all, frame) => {
      const page = frame.getBoundingClientRect();
      return all.map((element) => {
        const { left, top, right, bottom } = element.getBoundingClientRect();
        const [across, down] = [(x) => (x - page.left) / page.width, (y) => (y - page.top) / page.height];
        return {
          text: element.textContent,
          left: across(left),
          top: down(top),
          right: across(right),
          bottom: down(bottom),
        };
      });
    },
    await frame.elementHandle(),
  );
}

/** Fails unless there is a mark on each place and no other. A mark may hug the ink, so it has a hundredth of the page to spare. */
export function assertMarked(marks, places) {
  const fits = (place) => (mark) =>
    ["left", "top", "right", "bottom"].every((side) => Math.abs(mark[side] - place[side]) < 0.01);
  const told = `marks ${JSON.stringify(marks)}, words ${JSON.stringify(places)}`;
  assert.ok(places.length > 0 && marks.length === places.length, told);
  for (const place of places) assert.ok(marks.some(fits(place)), told);
}

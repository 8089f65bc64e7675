import { element } from "../element.js";
import { say } from "../words.js";
import { discard, draw } from "./document.js";

/** A short document keeps all its thumbnails, so that they do not blink. */
const KEPT_THUMBNAILS = 40;
/** In CSS pixels. No thumbnail is shown wider. */
const WIDTH = 96;

/**
 * Makes the strip of a document's pages. Only the thumbnails in sight have pictures, drawn one at a time.
 * @param {import("./document.js").PDF} pdf
 * @param {(number: number) => string} anchorOf
 * @param {() => Promise<unknown>} idle settles when the page that is being read has been drawn
 */
export function makeStrip(pdf, anchorOf, idle) {
  /** @type {Map<Element, number>} */
  const numbers = new Map();
  const thumbnails = Array.from({ length: pdf.count }, (_, index) => {
    const picture = element("span", { class: "strip-picture strip-waiting" });
    numbers.set(picture, index + 1);
    const title = element("span", { class: "strip-title" }, say("viewer.page", { number: index + 1 }));
    return element("a", { href: anchorOf(index + 1) }, picture, title);
  });
  const list = element("ol", {}, ...thumbnails.map((thumbnail) => element("li", {}, thumbnail)));

  /** @type {Set<Element>} */
  const inSight = new Set();
  let queue = Promise.resolve();
  /** @param {Element} picture */
  async function fill(picture) {
    await idle();
    if (!inSight.has(picture) || picture.firstChild) return;
    await pdf.withPage(numbers.get(picture) ?? 1, async (page) => {
      const { canvas, task } = draw(page, WIDTH);
      await task.promise;
      if (inSight.has(picture)) picture.append(canvas);
      else discard(canvas);
    });
  }
  const observer = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) {
        if (isIntersecting) {
          inSight.add(target);
          queue = queue.then(() => fill(target)).catch(() => {});
        } else {
          inSight.delete(target);
        }
      }
      const drawn = list.querySelectorAll("canvas");
      if (drawn.length <= KEPT_THUMBNAILS) return;
      for (const canvas of drawn) if (!inSight.has(canvas.parentElement ?? list)) discard(canvas);
    },
    { root: list },
  );
  for (const picture of numbers.keys()) observer.observe(picture);
  return { strip: element("nav", { class: "strip", "aria-label": say("viewer.document_pages") }, list), thumbnails };
}

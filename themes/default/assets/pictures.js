// Gives each picture that fails another address, or in the end a plain sign in place of the browser's broken icon.
import { element } from "./element.js";
import { fallbacks, namedFallbacks } from "./fallbacks.js";

const BLANK = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='48' height='40'/%3E";
const [THUMBNAIL, DISPLAY] = [300, 1200];

/** @type {WeakMap<HTMLImageElement, Promise<string[]>>} */
const untried = new WeakMap();

/** @param {HTMLImageElement} image */
async function replace(image) {
  const failed = image.src;
  // A server's policy may refuse even the blank.
  if (failed === BLANK) return;
  if (!untried.has(image)) {
    const wanted = image.closest(".stage, .hero-picture") ? DISPLAY : THUMBNAIL;
    untried.set(image, fallbacks(failed, namedFallbacks(image), wanted));
  }
  image.removeAttribute("srcset");
  image.src = BLANK;
  const next = (await untried.get(image))?.shift();
  if (next) image.src = next;
  else giveUp(image);
}

/** @param {HTMLImageElement} image */
function giveUp(image) {
  image.classList.add("failed");
  if (image.alt && image.closest(".stage")) {
    image.after(element("p", { class: "quiet", dir: "auto", "aria-hidden": "true" }, image.alt));
  }
}

document.addEventListener("error", ({ target }) => target instanceof HTMLImageElement && replace(target), true);

// Some failed before this script ran. An SVG of no set size may have no width, but it can be decoded.
for (const image of document.images) {
  if (image.complete && !image.naturalWidth)
    image.decode().catch(() => (untried.has(image) ? undefined : replace(image)));
}

import { all, element } from "./element.js";
import { whenFound } from "./when-found.js";

const WARNING = "[data-warning] > details";
export const CLOSED_WARNING = `${WARNING}:not([open])`;

/** @param {Element} warning */
const noticeOf = (warning) => warning.closest("[data-warning]")?.querySelector(".warning-text")?.textContent;

/** Lets one click pass a content warning for every page that has the same one, and shows those pages in the strip. */
export function shareWarnings() {
  /** The notices that the visitor has passed, for the pages of a long item that are fetched later. */
  const passed = new Set();
  whenFound(WARNING, (found) => {
    const warning = /** @type {HTMLDetailsElement} */ (found);
    const notice = noticeOf(warning);
    warning.addEventListener("toggle", () => showInStrip(warning));
    warning.open ||= passed.has(notice);
    warning.querySelector("summary")?.addEventListener("click", () => {
      // The browser opens or closes this one only after the click.
      const opens = !warning.open;
      if (opens) passed.add(notice);
      else passed.delete(notice);
      for (const other of all(WARNING)) {
        if (other !== warning && noticeOf(other) === notice) other.toggleAttribute("open", opens);
      }
    });
  });
}

/** Acts whenever a warning is opened or closed, until the signal. @param {(warning: Element) => void} act @param {AbortSignal} signal */
export function onWarningToggle(act, signal) {
  const listener = (/** @type {Event} */ { target }) =>
    target instanceof Element && target.matches(WARNING) && act(target);
  document.addEventListener("toggle", listener, { capture: true, signal });
}

/** Whether a page has no content warning, or the visitor has passed it. @param {{part: number, isWarned: boolean}} page */
export function isPassed({ part, isWarned }) {
  const leaf = document.getElementById(`page-${part}`);
  return !isWarned || Boolean(leaf?.querySelector("[data-warning]") && !leaf.querySelector(CLOSED_WARNING));
}

/** @param {HTMLDetailsElement} warning */
function showInStrip(warning) {
  const place = document.querySelector(`.strip a[href="#${warning.closest(".leaf")?.id}"] .strip-warned`);
  const picture = warning.querySelector("img");
  if (!place || !picture) return;
  if (!warning.open) return place.replaceChildren();
  const { srcset, src } = picture;
  const copy = element("img", { loading: "lazy", alt: "", sizes: "7rem", srcset, src, class: picture.className });
  if (picture.dataset.fallbacks) copy.dataset.fallbacks = picture.dataset.fallbacks;
  place.replaceChildren(copy);
}

// The ways to turn pages, which scans and documents share.

import { element } from "./element.js";
import { iconButton } from "./icons.js";
import { hasModifier, rightward } from "./keys.js";
import { say } from "./words.js";

/**
 * Makes the buttons, the field for a page's number, and the line that says which page is shown.
 * @param {number[]} numbers of the pages. Withheld pages leave gaps in them.
 * @param {(index: number) => unknown} turnTo
 * @param {number} [total] the last number, where these are only some of the pages
 */
export function makeTurner(numbers, turnTo, total) {
  const last = numbers[numbers.length - 1];
  let current = 0;

  const status = element("span", { role: "status" });
  const previous = iconButton("previous", () => turnTo(current - 1));
  const next = iconButton("next", () => turnTo(current + 1));
  const number = element("input", { class: "entry", type: "number", min: "1", max: String(last) });
  number.addEventListener("change", () => {
    const wanted = Math.min(Math.round(number.valueAsNumber), last);
    // An unused number leads on in the direction of travel, so that the field's arrows get past it.
    const back = wanted < numbers[current];
    turnTo(
      back
        ? Math.max(numbers.filter((other) => other <= wanted).length - 1, 0)
        : numbers.findIndex((other) => other >= wanted),
    );
    number.value = String(numbers[current]);
  });
  const controls = element("div", { class: "turner" }, previous, next, status);
  // A long item's further page cannot go to the pages that it lacks.
  if (numbers.length > 10 && !total) controls.append(element("label", {}, say("viewer.go_to"), number));

  /** @param {number} index @param {string} [title] */
  function show(index, title) {
    current = index;
    // aria-disabled, unlike disabled, lets the button keep the keyboard's focus.
    previous.ariaDisabled = String(index === 0);
    next.ariaDisabled = String(index === numbers.length - 1);
    number.value = String(numbers[index]);
    const named = !title || title === say("viewer.page", { number: numbers[index] }) ? "" : `: ${title}`;
    status.replaceChildren(
      say("viewer.position", { number: numbers[index], total: total ?? last }),
      element("span", { class: "unseen" }, named),
    );
  }
  return { controls, show };
}

/** Makes the buttons that step by -1 and 1 among a search's matches. @param {(by: number) => unknown} step */
export function matchButtons(step) {
  const [previous, next] = [iconButton("previous", () => step(-1)), iconButton("next", () => step(1))];
  previous.title = previous.ariaLabel = say("viewer.find.previous");
  next.title = next.ariaLabel = say("viewer.find.next");
  return [previous, next];
}

/**
 * The index to which a key turns, or undefined if the key is for something else.
 * @param {KeyboardEvent} event @param {number} current @param {number} count
 */
export function indexForKey(event, current, count) {
  const target = /** @type {Element} */ (event.target);
  if (event.defaultPrevented || hasModifier(event)) return;
  if (target.matches("input, audio, video")) return;
  /** @type {Record<string, number | undefined>} */
  const moves = { ArrowRight: current + rightward(), ArrowLeft: current - rightward() };
  // Elsewhere these keys scroll, as a reader of a long transcript expects.
  if (target.closest(".strip, .turner")) Object.assign(moves, { Home: 0, End: count - 1 });
  if (target.closest(".strip")) Object.assign(moves, { ArrowDown: current + 1, ArrowUp: current - 1 });
  return moves[event.key];
}

/** The least that a finger must travel. */
const SWIPE_PIXELS = 50;

/**
 * Turns by 1 or -1 when a finger is drawn across.
 * @param {HTMLElement} area @param {(by: number) => unknown} turn
 * @param {(touched: Element) => boolean} [mayStartOn]
 */
export function onSwipe(area, turn, mayStartOn = () => true) {
  /** @type {Touch | undefined} */
  let start;
  /** @param {TouchEvent} event */
  function begin({ touches, target }) {
    // On a page that has been pinched larger, the finger is moving the view.
    const isEnlarged = (visualViewport?.scale ?? 1) > 1.01;
    start = touches.length === 1 && !isEnlarged && mayStartOn(/** @type {Element} */ (target)) ? touches[0] : undefined;
  }
  area.addEventListener("touchstart", begin, { passive: true });
  area.addEventListener("touchend", ({ changedTouches: [end] }) => {
    if (!start || getSelection()?.toString()) return;
    const [across, down] = [end.clientX - start.clientX, end.clientY - start.clientY];
    if (Math.abs(across) > Math.max(SWIPE_PIXELS, 2 * Math.abs(down))) turn(-Math.sign(across) * rightward());
  });
}

/** Makes a plain click on a thumbnail turn to its page. @param {HTMLElement[]} thumbnails @param {(index: number) => unknown} turnTo */
export function onThumbnail(thumbnails, turnTo) {
  for (const [index, thumbnail] of thumbnails.entries()) {
    thumbnail.tabIndex = -1;
    thumbnail.addEventListener("click", (event) => {
      if (hasModifier(event)) return;
      event.preventDefault();
      turnTo(index);
    });
  }
}

/**
 * Makes a thumbnail the current one, and the strip's one stop for the Tab key. Scrolls the strip, and not the page.
 * @param {HTMLElement} thumbnail
 */
export function chooseThumbnail(thumbnail) {
  const left = thumbnail.closest("ol")?.querySelector("[aria-current]");
  left?.removeAttribute("aria-current");
  left?.setAttribute("tabindex", "-1");
  thumbnail.setAttribute("aria-current", "page");
  thumbnail.tabIndex = 0;
  centre(thumbnail);
}

/**
 * Scrolls a list, and not the page, to one of its entries.
 * @param {HTMLElement} entry
 */
export function centre(entry) {
  const list = entry.closest("ol");
  if (!list) return;
  const [inner, outer] = [entry.getBoundingClientRect(), list.getBoundingClientRect()];
  list.scrollBy({
    left: inner.left + inner.width / 2 - (outer.left + outer.width / 2),
    top: inner.top + inner.height / 2 - (outer.top + outer.height / 2),
  });
}

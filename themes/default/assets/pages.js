import { all, button, element } from "./element.js";
import { say } from "./words.js";

/**
 * @typedef {object} Pages
 * @property {HTMLElement[]} leaves
 * @property {(index: number) => void} turnTo
 */

/**
 * Shows a compound item one page at a time. Each page keeps its address, #page-N.
 * @param {HTMLElement} viewer
 * @returns {Pages}
 */
export function turnPages(viewer) {
  const leaves = all(".leaf", viewer);
  const thumbnails = all(".strip a", viewer);
  let current = -1;

  const status = element("span", { role: "status" });
  const previous = button(say("viewer.previous"), () => turnTo(current - 1));
  const next = button(say("viewer.next"), () => turnTo(current + 1));
  const number = element("input", { type: "number", min: "1", max: String(leaves.length) });
  number.addEventListener("change", () => turnTo(number.valueAsNumber - 1));
  const turner = element("div", { class: "turner" }, previous, next, status);
  if (leaves.length > 10) turner.append(element("label", {}, say("viewer.go_to"), number));

  /** @param {number} index */
  function show(index) {
    if (index === current) return;
    const left = leaves[current];
    if (left) {
      for (const player of left.querySelectorAll("audio, video")) /** @type {HTMLMediaElement} */ (player).pause();
      left.dispatchEvent(new Event("leave"));
      left.classList.remove("current");
      thumbnails[current].removeAttribute("aria-current");
      thumbnails[current].tabIndex = -1;
    }
    current = index;
    leaves[index].classList.add("current");
    thumbnails[index].setAttribute("aria-current", "page");
    thumbnails[index].tabIndex = 0;
    centre(thumbnails[index]);

    // aria-disabled, unlike disabled, lets the button keep the keyboard's focus.
    previous.ariaDisabled = String(index === 0);
    next.ariaDisabled = String(index === leaves.length - 1);
    number.value = String(index + 1);
    const title = thumbnails[index].textContent?.trim() ?? "";
    const named = title === say("viewer.page", { number: index + 1 }) ? "" : `: ${title}`;
    status.replaceChildren(
      say("viewer.position", { number: index + 1, total: leaves.length }),
      element("span", { class: "unseen" }, named),
    );
  }

  /** @param {number} index */
  function turnTo(index) {
    if (!leaves[index]) return;
    const losesFocus =
      leaves[current].contains(document.activeElement) || document.activeElement === thumbnails[current];
    history.replaceState(null, "", `#${leaves[index].id}`);
    show(index);
    if (losesFocus) thumbnails[index].focus({ preventScroll: true });
  }

  function showAddressed() {
    const index = leaves.findIndex((leaf) => `#${leaf.id}` === location.hash);
    show(index < 0 ? Math.max(current, 0) : index);
  }

  for (const [index, thumbnail] of thumbnails.entries()) {
    thumbnail.tabIndex = -1;
    thumbnail.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      turnTo(index);
    });
  }
  viewer.addEventListener("keydown", (event) => {
    const typing = event.target instanceof Element && event.target.matches("input, audio, video");
    if (typing || event.altKey || event.ctrlKey || event.metaKey) return;
    const forward = document.dir === "rtl" ? -1 : 1;
    const index = { ArrowRight: current + forward, ArrowLeft: current - forward, Home: 0, End: leaves.length - 1 }[
      event.key
    ];
    if (index === undefined) return;
    event.preventDefault();
    turnTo(index);
  });
  addEventListener("hashchange", showAddressed);

  viewer.prepend(turner);
  showAddressed();
  viewer.classList.add("turning");
  return { leaves, turnTo };
}

/**
 * Scrolls the strip, and not the page, to a thumbnail.
 * @param {HTMLElement} thumbnail
 */
function centre(thumbnail) {
  const strip = thumbnail.closest("ol");
  if (!strip) return;
  const [inner, outer] = [thumbnail.getBoundingClientRect(), strip.getBoundingClientRect()];
  strip.scrollBy({ left: inner.left + inner.width / 2 - (outer.left + outer.width / 2) });
}

import { addRuns } from "./book/runs.js";
import { all, button, element } from "./element.js";
import { chooseThumbnail, indexForKey, makeTurner, onSwipe, onThumbnail } from "./turner.js";
import { say } from "./words.js";

/**
 * @typedef {object} Pages
 * @property {HTMLElement[]} leaves
 * @property {(index: number) => void} turnTo
 * @property {(leaf: HTMLElement) => Promise<boolean>} load fills a long item's leaf that is still waiting, and says whether it could
 */

/**
 * Shows a compound item one page at a time. Each page keeps its address, #page-N.
 * @param {HTMLElement} viewer
 * @returns {Pages}
 */
export function turnPages(viewer) {
  const load = addRuns(viewer);
  const leaves = all(".leaf", viewer);
  const thumbnails = all(".strip a", viewer);
  const numbers = leaves.map((leaf, index) => Number(leaf.id.replace("page-", "")) || index + 1);
  const total = Number(all("[data-last-page]")[0]?.dataset.lastPage) || undefined;
  let current = -1;

  const turner = makeTurner(numbers, turnTo, total);

  /** @param {number} index */
  function show(index) {
    if (index === current) return;
    const left = leaves[current];
    if (left) {
      for (const player of left.querySelectorAll("audio, video")) /** @type {HTMLMediaElement} */ (player).pause();
      left.dispatchEvent(new Event("leave"));
      left.classList.remove("current");
    }
    current = index;
    leaves[index].classList.add("current");
    chooseThumbnail(thumbnails[index]);
    announce();
    if (leaves[index].matches("[data-waiting]")) loadShown(leaves[index]);
  }

  /** @param {HTMLElement} leaf */
  async function loadShown(leaf) {
    leaf.replaceChildren(element("p", { class: "quiet" }, say("viewer.loading")));
    if (await load(leaf)) return;
    const retry = button(say("search.retry"), () => {
      thumbnails[current].focus({ preventScroll: true });
      loadShown(leaf);
    });
    leaf.replaceChildren(element("p", { role: "alert" }, say("viewer.pages_failed")), retry);
  }

  function announce() {
    turner.show(current, thumbnails[current].textContent?.trim());
    leaves[current].dispatchEvent(new Event("textshown", { bubbles: true }));
  }

  /** @param {number} index */
  function turnTo(index) {
    if (!leaves[index]) return;
    const losesFocus =
      leaves[current].contains(document.activeElement) || document.activeElement === thumbnails[current];
    history.replaceState(history.state, "", `#${leaves[index].id}`);
    show(index);
    if (losesFocus) thumbnails[index].focus({ preventScroll: true });
  }

  function showAddressed() {
    const index = leaves.findIndex((leaf) => `${location.hash}-`.startsWith(`#${leaf.id}-`));
    // Another anchor, such as the skip link's, leaves the page as it is.
    show(index < 0 && location.hash ? Math.max(current, 0) : Math.max(index, 0));
  }

  onThumbnail(thumbnails, turnTo);
  onSwipe(
    viewer,
    (by) => turnTo(current + by),
    (touched) => touched.matches(".stage img:not(.reader *)"),
  );
  document.addEventListener("keydown", (event) => {
    const target = /** @type {Element} */ (event.target);
    const isOurs = target === document.body || viewer.contains(target);
    const index = isOurs ? indexForKey(event, current, leaves.length) : undefined;
    if (index === undefined) return;
    event.preventDefault();
    turnTo(index);
  });
  addEventListener("hashchange", showAddressed);
  viewer.addEventListener("filled", ({ target }) => target === leaves[current] && announce());

  viewer.prepend(turner.controls);
  viewer.classList.add("turning");
  showAddressed();
  // The browser looked for this page before it had a leaf.
  if (leaves[current].matches("[data-waiting]")) leaves[current].scrollIntoView();
  return { leaves, turnTo, load };
}

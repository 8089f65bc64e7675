// Marks what a search within an item found: on its scans, in its transcripts and in its strip.

import { all, element } from "../element.js";
import { markPage, setMarks } from "../marks.js";
import { CLOSED_WARNING, isPassed, onWarningToggle } from "../warnings.js";
import { say } from "../words.js";

/** Keeps the marks on whatever page is shown, until the signal. @param {import("./lookup.js").Found} found @param {AbortSignal} signal */
export function showMarks(found, signal) {
  const { hits } = found;
  /** @type {import("../marks.js").BoxFinder} */
  async function findBoxes(part, page) {
    const ofPart = hits.filter((hit) => hit.page.part === part);
    const hit =
      ofPart.find((hit) => hit.page.page === page) ?? (page === 1 ? ofPart.find((hit) => !hit.page.page) : undefined);
    return hit && isPassed(hit.page) ? found.boxesOf(hit) : [];
  }
  const parts = new Set(hits.map(({ page }) => `page-${page.part}`));

  function markShown() {
    clearText();
    for (const leaf of all(".leaf.current, main > [id^=page-]")) {
      if (!parts.has(leaf.id) || leaf.querySelector(CLOSED_WARNING)) continue;
      const [scan] = all(".stage img:not([data-reader] img)", leaf);
      if (scan instanceof HTMLImageElement) frameScan(scan, Number(leaf.id.replace("page-", "")));
      for (const text of all(".leaf-text :is(h2, dd):not(.narrative *)", leaf)) markText(text, found.markField);
      for (const text of all(".transcript .narrative", leaf)) markText(text, found.markText);
    }
    // The item's own transcript has the words of all its pages.
    if (!document.querySelector(CLOSED_WARNING)) {
      for (const text of all(".transcript .narrative:not([id^=page-] *)")) markText(text, found.markText);
    }
    for (const text of all(`.passages .narrative:not(.leaf:not(.current) *, ${CLOSED_WARNING} *)`)) {
      markText(text, found.markText);
    }
    document.dispatchEvent(new Event("marked"));
  }

  // A page of a document marks the document's thumbnail too, where the item has other parts.
  const anchors = new Set(
    hits.flatMap(({ page: { anchor, part, page } }) =>
      anchor === `page-${page}` ? [anchor] : [anchor, `page-${part}`],
    ),
  );
  function markThumbnails() {
    for (const thumbnail of all(".strip a:not([data-matches])")) {
      if (!anchors.has(thumbnail.getAttribute("href")?.slice(1) ?? "")) continue;
      thumbnail.dataset.matches = "";
      thumbnail.setAttribute("aria-description", say("viewer.find.matches"));
    }
  }
  // A document's strip comes when it is opened.
  const strips = new MutationObserver((changes) => {
    const added = changes.flatMap(({ addedNodes }) => [...addedNodes]);
    if (added.some((node) => node instanceof Element && (node.matches(".strip") || node.querySelector(".strip"))))
      markThumbnails();
  });
  strips.observe(document.body, { childList: true, subtree: true });

  onWarningToggle((warning) => {
    if (warning.closest(".leaf:not(.current)")) return;
    setMarks(findBoxes);
    markShown();
  }, signal);
  document.addEventListener("textshown", markShown, { signal });
  signal.addEventListener("abort", () => {
    strips.disconnect();
    setMarks();
    clearText();
    document.dispatchEvent(new Event("marked"));
    for (const thumbnail of all(".strip [data-matches]")) {
      thumbnail.removeAttribute("data-matches");
      thumbnail.removeAttribute("aria-description");
    }
  });
  setMarks(findBoxes);
  markShown();
  markThumbnails();
}

/** @type {WeakSet<HTMLImageElement>} */
const framed = new WeakSet();

/** Keeps a frame for marks over a picture, which may fill only part of its element. @param {HTMLImageElement} scan @param {number} part */
function frameScan(scan, part) {
  const stage = scan.closest(".stage");
  if (!stage || framed.has(scan)) return;
  framed.add(scan);
  const frame = element("div", { class: "scan-frame" });
  const fit = () => {
    const [room, outer] = [scan.getBoundingClientRect(), stage.getBoundingClientRect()];
    const [width, height] = [
      Number(scan.getAttribute("width")) || scan.naturalWidth,
      Number(scan.getAttribute("height")) || scan.naturalHeight,
    ];
    const scale = Math.min(room.width / width, room.height / height);
    frame.hidden = !(scale > 0 && Number.isFinite(scale));
    const box = {
      left: room.left - outer.left + (room.width - width * scale) / 2,
      top: room.top - outer.top + (room.height - height * scale) / 2,
      width: width * scale,
      height: height * scale,
    };
    for (const [side, pixels] of Object.entries(box)) frame.style.setProperty(side, `${pixels}px`);
  };
  const sizes = new ResizeObserver(fit);
  sizes.observe(scan);
  sizes.observe(stage);
  scan.addEventListener("load", fit);
  stage.append(frame);
  markPage(frame, part);
}

/** Marks words in an element's text, even those that run across its tags. @param {HTMLElement} within @param {import("./lookup.js").Found["markText"]} find */
function markText(within, find) {
  const walker = document.createTreeWalker(within, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT);
  /** @type {{node: Text, at: number}[]} */
  const pieces = [];
  let text = "";
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (node instanceof Element && !node.matches("a, em, strong, span, bdi, code")) text += "\n";
    if (!(node instanceof Text) || node.parentElement?.closest(".machine-text .eyebrow")) continue;
    pieces.push({ node, at: text.length });
    text += node.data;
  }
  // From the end, so that splitting a node leaves the earlier offsets true.
  for (const { start, end } of find(text).reverse()) {
    for (const { node, at } of pieces) {
      const [from, to] = [Math.max(start - at, 0), Math.min(end - at, node.length)];
      if (from >= to) continue;
      const [range, mark] = [new Range(), element("mark", { class: "found" })];
      range.setStart(node, from);
      range.setEnd(node, to);
      range.surroundContents(mark);
    }
  }
}

function clearText() {
  for (const mark of all("mark.found")) {
    const parent = mark.parentNode;
    mark.replaceWith(...mark.childNodes);
    parent?.normalize();
  }
}

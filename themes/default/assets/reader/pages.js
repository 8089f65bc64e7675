import { button, element } from "../element.js";
import { chooseThumbnail, indexForKey, makeTurner, onSwipe, onThumbnail } from "../turner.js";
import { say } from "../words.js";
import { makeSheet } from "./sheet.js";
import { makeStrip } from "./strip.js";
import { zoomDocument } from "./zoom.js";

/**
 * Shows an open document one page at a time, as the viewer shows scans.
 * @param {HTMLElement} reader @param {import("./document.js").PDF} pdf
 * @param {import("./start.js").Addresses} addresses
 */
export function turnDocument(reader, pdf, { part, isAlone, anchorOf }) {
  let current = -1;
  /** @type {Promise<unknown>} */
  let drawn = Promise.resolve();
  const { sheet, show: showOnSheet } = makeSheet(pdf, part, (notice) =>
    failure.replaceChildren(notice && element("p", { class: "notice" }, notice)),
  );
  const poster = reader.querySelector("img") ?? undefined;
  const failure = element("div", { role: "alert" });
  const stage = element("div", { class: "stage stage-document", tabindex: "-1" }, failure, sheet);
  const numbers = Array.from({ length: pdf.count }, (_, index) => index + 1);
  const turner = makeTurner(numbers, turnTo);
  // The item's other parts are called pages too, so these buttons say that they are the document's.
  if (!isAlone) turner.controls.prepend(element("span", { class: "eyebrow" }, say("viewer.document")));
  // Among an item's other pages it would be a strip within a strip.
  const hasStrip = pdf.count > 1 && !reader.closest(".leaf");
  const { strip, thumbnails = [] } = hasStrip ? makeStrip(pdf, anchorOf, () => drawn) : {};

  /** @param {number} index */
  function show(index) {
    if (index === current) return;
    const hadFocus = document.activeElement === thumbnails[current];
    current = index;
    turner.show(index);
    if (strip) chooseThumbnail(thumbnails[index]);
    if (hadFocus) thumbnails[index].focus({ preventScroll: true });
    drawn = showOnSheet(index + 1, index === 0 ? poster : undefined);
  }

  /** @param {number} index */
  function turnTo(index) {
    if (!numbers[index] || index === current) return;
    history.replaceState(history.state, "", anchorOf(index + 1));
    show(index);
    // The list of hits and the machine-read text follow the address.
    dispatchEvent(new HashChangeEvent("hashchange"));
  }

  const zoom = button(say("viewer.zoom"), () =>
    zoomDocument(pdf, part, current + 1, (reached) => {
      turnTo(reached - 1);
      zoom.focus({ preventScroll: true });
    }),
  );
  zoom.setAttribute("aria-haspopup", "dialog");
  sheet.addEventListener("click", (event) => {
    // A mouse on the words is selecting them.
    const isOnWords = event.target instanceof HTMLSpanElement && matchMedia("(hover: hover)").matches;
    if (!isOnWords && !getSelection()?.toString()) zoom.click();
  });

  onThumbnail(thumbnails, turnTo);
  if (pdf.count > 1) {
    onSwipe(stage, (by) => turnTo(current + by));
    (isAlone ? document.body : reader).addEventListener("keydown", (event) => {
      const isOurs = event.target === document.body || reader.contains(/** @type {Node} */ (event.target));
      const index = isOurs ? indexForKey(event, current, pdf.count) : undefined;
      if (index === undefined || !stage.offsetWidth) return;
      event.preventDefault();
      turnTo(index);
    });
  }

  const link = reader.querySelector("[data-read]");
  const hadFocus = link === document.activeElement;
  if (poster?.naturalWidth) sheet.style.setProperty("--ratio", String(poster.naturalWidth / poster.naturalHeight));
  reader.querySelector(".stage")?.remove();
  link?.replaceWith(zoom);
  reader.prepend(...(pdf.count > 1 ? [turner.controls] : []), ...(strip ? [strip] : []), stage);
  reader.role = "group";
  reader.ariaLabel = say("viewer.document");
  if (hadFocus) stage.focus({ preventScroll: true });
  /** A number past the last page shows the last. @param {number} number */
  return (number) => show(Math.max(Math.min(number, pdf.count), 1) - 1);
}

import { element } from "../element.js";
import { rightward } from "../keys.js";
import { onSwipe } from "../turner.js";
import { say } from "../words.js";
import { openZoom, ZOOM_STEP } from "../zoom-dialog.js";
import { makeSheet } from "./sheet.js";

/** The widest that a page is shown, in CSS pixels. */
const MAX_WIDTH = 6000;
/** A page opens as wide as the window, up to this, at which print is easy to read. */
const READING_WIDTH = 1000;

/**
 * Opens a document in the dialog that fills the window. It scrolls as any text does, so its words can be selected.
 * @param {import("./document.js").PDF} pdf @param {number} part @param {number} number the page to start at
 * @param {(number: number) => void} closed told the page that was reached
 */
export function zoomDocument(pdf, part, number, closed) {
  let [ratio, quarters] = [0.77, 0];
  /** @type {number | undefined} The width over that at which the whole page fits; undefined until the visitor zooms. */
  let zoom;
  const { sheet, show, destroy } = makeSheet(
    pdf,
    part,
    (notice) => dialog.tell(notice),
    (shape) => {
      ratio = shape;
      layOut();
    },
  );
  const holder = element("div", { class: "zoom-holder" }, sheet);
  const dialog = openZoom({
    turn: pdf.count > 1 ? turn : undefined,
    scale,
    fit: () => scale(0),
    rotate() {
      quarters = (quarters + 1) % 4;
      layOut();
    },
    closed() {
      observer.disconnect();
      destroy();
      closed(number);
    },
  });
  const view = element(
    "div",
    { class: "zoom-document", tabindex: "0", role: "region", "aria-label": say("viewer.document_canvas") },
    holder,
  );
  dialog.canvas.append(view);
  const observer = new ResizeObserver(layOut);
  observer.observe(dialog.canvas);

  const shownRatio = () => (quarters % 2 ? 1 / ratio : ratio);
  const fitted = () => Math.min(view.offsetWidth, view.offsetHeight * shownRatio());

  function layOut() {
    const width = Math.floor(zoom ? zoom * fitted() : Math.max(fitted(), Math.min(view.clientWidth, READING_WIDTH)));
    const height = Math.floor(width / shownRatio());
    Object.assign(holder.style, { width: `${width}px`, height: `${height}px` });
    // It turns about its centre, which is the holder's.
    const [own, inset] = quarters % 2 ? [height, (width - height) / 2] : [width, 0];
    Object.assign(sheet.style, {
      width: `${own}px`,
      left: `${inset}px`,
      top: `${-inset}px`,
      rotate: `${quarters * 90}deg`,
    });
  }

  /** Keeps what is at a point of the window in its place. @param {number} factor */
  function scale(factor, x = innerWidth / 2, y = innerHeight / 2) {
    const before = holder.getBoundingClientRect();
    zoom = Math.max(Math.min(before.width * factor, MAX_WIDTH) / fitted(), 1);
    layOut();
    const after = holder.getBoundingClientRect();
    const grown = after.width / before.width;
    view.scrollBy(after.left + (x - before.left) * grown - x, after.top + (y - before.top) * grown - y);
  }

  /** @param {number} by */
  function turn(by) {
    if (number + by < 1 || number + by > pdf.count) return;
    number += by;
    dialog.showPage(say("viewer.position", { number, total: pdf.count }), number === 1, number === pdf.count);
    view.scrollTop = 0;
    show(number);
  }

  const fitsAcross = () => view.scrollWidth <= view.clientWidth + 1;
  onSwipe(view, turn, fitsAcross);
  onPinch(view, scale);
  view.addEventListener("keydown", (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const factor = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP, 0: 0 }[event.key];
    const by = fitsAcross() && !event.shiftKey && { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (factor !== undefined) scale(factor);
    else if (by) turn(by * rightward());
    else return;
    event.preventDefault();
  });

  layOut();
  turn(0);
  view.focus();
}

/**
 * Two fingers on a screen, or on a touchpad, which browsers report as the wheel with Ctrl.
 * @param {HTMLElement} area @param {(factor: number, x: number, y: number) => void} scale
 */
function onPinch(area, scale) {
  let spread = 0;
  for (const type of /** @type {const} */ (["touchstart", "touchmove"])) {
    area.addEventListener(type, (event) => {
      if (event.touches.length !== 2) return;
      if (event.cancelable) event.preventDefault();
      const [a, b] = event.touches;
      const now = Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
      if (type === "touchmove" && spread) scale(now / spread, (a.clientX + b.clientX) / 2, (a.clientY + b.clientY) / 2);
      spread = now;
    });
  }
  area.addEventListener("wheel", (event) => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    scale(Math.exp(-Math.max(Math.min(event.deltaY, 25), -25) / 100), event.clientX, event.clientY);
  });
}

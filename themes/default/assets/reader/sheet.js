import { element } from "../element.js";
import { markPage } from "../marks.js";
import { say } from "../words.js";
import { discard, draw } from "./document.js";

/** A sheet is drawn again once its size has stayed the same this long. */
const RESIZE_PAUSE_MS = 150;

/**
 * Makes the element that shows one page of a document: its picture, its text and the search's marks. The styles
 * give it its width, and it keeps itself sharp at that.
 * @param {import("./document.js").PDF} pdf
 * @param {number} part the document's number among the item's parts
 * @param {(notice: string) => void} tell what is wrong with the page, or "" once nothing is
 * @param {(ratio: number) => void} [onRatio] told each new page's width over its height
 */
export function makeSheet(pdf, part, tell, onRatio) {
  const sheet = element("div", { class: "sheet", role: "group" });
  /** @type {import("./document.js").Page | undefined} */
  let page;
  /** @type {import("pdfjs-dist").RenderTask | undefined} */
  let drawing;
  let [wanted, drawnWidth, timer] = [0, 0, 0];

  const screenWidth = () => sheet.offsetWidth * (visualViewport?.scale ?? 1);

  function scaleText() {
    if (!page) return;
    const scale = (sheet.offsetWidth / page.getViewport({ scale: 1 }).width) * page.userUnit;
    sheet.style.setProperty("--total-scale-factor", String(scale));
  }

  /** The old picture stays, stretched, until the new one is whole. */
  async function paint() {
    if (!page || !sheet.offsetWidth) return;
    drawing?.cancel();
    drawnWidth = screenWidth();
    const { canvas, task } = draw(page, drawnWidth);
    drawing = task;
    try {
      await task.promise;
    } catch (error) {
      discard(canvas);
      if (drawing === task) throw error;
      return;
    }
    if (drawing !== task) return discard(canvas);
    discard(sheet.querySelector("canvas"));
    sheet.querySelector("img")?.remove();
    sheet.prepend(canvas);
    sheet.ariaBusy = null;
    tell("");
  }

  function resized() {
    scaleText();
    clearTimeout(timer);
    timer = setTimeout(() => Math.abs(screenWidth() - drawnWidth) > 1 && paint().catch(() => {}), RESIZE_PAUSE_MS);
  }
  const observer = new ResizeObserver(resized);
  observer.observe(sheet);
  visualViewport?.addEventListener("resize", resized);
  const stalled = () => sheet.ariaBusy && tell(say("viewer.stalled"));
  pdf.events.addEventListener("stalled", stalled);

  function clear() {
    drawing?.cancel();
    [page, drawing] = [undefined, undefined];
    discard(sheet.querySelector("canvas"));
    sheet.replaceChildren();
  }

  /** @param {number} number @param {HTMLImageElement} [picture] of the page, to be shown until it is drawn */
  async function show(number, picture) {
    wanted = number;
    clear();
    if (picture) sheet.append(picture);
    tell("");
    sheet.ariaBusy = "true";
    sheet.ariaLabel = say("viewer.page", { number });
    try {
      const found = await pdf.page(number);
      if (wanted !== number || page) return;
      page = found;
      const viewport = page.getViewport({ scale: 1 });
      sheet.style.setProperty("--ratio", String(viewport.width / viewport.height));
      onRatio?.(viewport.width / viewport.height);
      scaleText();
      const container = element("div", { class: "sheet-text" });
      sheet.append(container);
      markPage(sheet, part, number);
      const text = new pdf.library.TextLayer({ textContentSource: page.streamTextContent(), container, viewport });
      // A page whose text is damaged can still be looked at.
      await Promise.all([paint(), text.render().catch(() => {})]);
    } catch {
      if (wanted !== number) return;
      sheet.ariaBusy = null;
      tell(say("viewer.page_failed"));
    }
  }

  function destroy() {
    wanted = 0;
    clear();
    observer.disconnect();
    visualViewport?.removeEventListener("resize", resized);
    pdf.events.removeEventListener("stalled", stalled);
  }
  return { sheet, show, destroy };
}

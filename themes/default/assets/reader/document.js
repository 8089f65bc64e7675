// Opens a PDF with PDF.js. Its sandbox is not on the site, so a document's own scripts cannot run.

import { PIECE, piecesOf } from "./pieces.js";

/**
 * @typedef {typeof import("pdfjs-dist")} Library
 * @typedef {import("pdfjs-dist").PDFPageProxy} Page
 * @typedef {object} PDF
 * @property {Library} library
 * @property {EventTarget} events gets "stalled" when a piece of the file does not come
 * @property {number} count of its pages
 * @property {(number: number) => Promise<Page>} page for reading: its pictures stay decoded for a while
 * @property {(number: number, use: (page: Page) => Promise<unknown>) => Promise<void>} withPage for a thumbnail: its pictures are freed after use
 */

const folder = new URL("../libraries/pdfjs-dist/", import.meta.url).href;

/** A decoded scan takes tens of megabytes, so only this many are kept. */
const KEPT_PAGES = 2;

/**
 * @param {string} url @param {number} bytes its length if it comes in pieces, else 0
 * @param {(share: number) => void} progress told how much has come, where the whole is fetched
 * @returns {Promise<PDF>}
 */
export async function openDocument(url, bytes, progress) {
  /** @type {Library} */
  const library = await import(`${folder}pdf.js`);
  library.GlobalWorkerOptions.workerSrc = `${folder}pdf.worker.js`;
  const events = new EventTarget();
  const stalled = () => events.dispatchEvent(new Event("stalled"));
  const task = library.getDocument({
    ...(bytes ? { range: piecesOf(library, url, bytes, stalled), disableStream: true } : { url, disableRange: true }),
    rangeChunkSize: PIECE,
    disableAutoFetch: true,
    isEvalSupported: false,
    cMapUrl: `${folder}cmaps/`,
    iccUrl: `${folder}iccs/`,
    standardFontDataUrl: `${folder}standard_fonts/`,
    wasmUrl: `${folder}wasm/`,
    verbosity: library.VerbosityLevel.ERRORS,
  });
  task.onProgress = (/** @type {{loaded: number, total: number}} */ { loaded, total }) => {
    if (!bytes && total) progress(loaded / total);
  };
  /** @type {Promise<never>} */
  const givenUp = new Promise((_, reject) => events.addEventListener("stalled", reject));
  const opened = await Promise.race([task.promise, givenUp]).catch((error) => {
    task.destroy();
    throw error;
  });

  /** @type {Page[]} */
  let kept = [];
  return {
    library,
    events,
    count: opened.numPages,
    async page(number) {
      const page = await opened.getPage(number);
      kept = [page, ...kept.filter((other) => other !== page)];
      for (const old of kept.splice(KEPT_PAGES)) old.cleanup();
      return page;
    },
    async withPage(number, use) {
      const page = await opened.getPage(number);
      await use(page).finally(() => kept.includes(page) || page.cleanup());
    },
  };
}

/** iPhones draw nothing on a canvas of more pixels than 4096 by 4096. */
const MAX_PIXELS = 16_000_000;

/**
 * Starts to draw a page on a new canvas, with a pixel for each of the screen's.
 * @param {Page} page @param {number} width in CSS pixels
 */
export function draw(page, width) {
  const natural = page.getViewport({ scale: 1 });
  const most = Math.sqrt(MAX_PIXELS / (natural.width * natural.height));
  const viewport = page.getViewport({ scale: Math.min((width * devicePixelRatio) / natural.width, most) });
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [Math.max(Math.round(viewport.width), 1), Math.max(Math.round(viewport.height), 1)];
  return { canvas, task: page.render({ canvas, viewport }) };
}

/** Gives a canvas's memory back, which Safari would do only much later. @param {HTMLCanvasElement | null} [canvas] */
export function discard(canvas) {
  if (!canvas) return;
  canvas.remove();
  canvas.width = canvas.height = 0;
}

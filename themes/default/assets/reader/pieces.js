// Fetches the pieces of a large document as they are needed.

/** Below this, one request for the whole is faster than several for its pieces. */
const SMALL_BYTES = 2_000_000;
/** Scanners put each page's entry beside its picture, and PDF.js reads every entry first. So pieces are small. */
export const PIECE = 8192;
/** The wait doubles after each failure. */
const FIRST_WAIT_MS = 500;
const TRIES_BEFORE_NOTICE = 3;

/**
 * It gives nothing if the server sends no pieces, or the file is no longer the one that the page describes.
 * @param {string} url @param {number} bytes of the whole @param {number} begin @param {number} end
 */
async function fetchPiece(url, bytes, begin, end) {
  try {
    // With its cache, Chromium asks for the pieces of one file one after another.
    const response = await fetch(url, { headers: { range: `bytes=${begin}-${end - 1}` }, cache: "no-store" });
    if (response.status === 206 && response.headers.get("content-range")?.endsWith(`-${end - 1}/${bytes}`)) {
      return new Uint8Array(await response.arrayBuffer());
    }
    await response.body?.cancel();
  } catch {
    // A lost connection gives nothing too.
  }
}

/** Whether a file is worth fetching in pieces, and its server sends them. @param {string} url @param {number} bytes */
export const comesInPieces = async (url, bytes) => bytes >= SMALL_BYTES && !!(await fetchPiece(url, bytes, 0, 1));

/**
 * Makes the source that PDF.js asks for pieces. It keeps trying, so that reading goes on when a phone's signal is back.
 * @param {import("./document.js").Library} library @param {string} url @param {number} bytes
 * @param {() => void} stalled told when a piece has failed several times
 */
export function piecesOf(library, url, bytes, stalled) {
  const source = new library.PDFDataRangeTransport(bytes, null);
  let isWanted = true;
  source.abort = () => {
    isWanted = false;
  };
  source.requestDataRange = async (begin, end) => {
    for (let tries = 1; isWanted; tries++) {
      const piece = await fetchPiece(url, bytes, begin, end);
      if (piece) return isWanted ? source.onDataRange(begin, piece) : undefined;
      if (tries === TRIES_BEFORE_NOTICE) stalled();
      await new Promise((resume) => setTimeout(resume, FIRST_WAIT_MS * 2 ** (tries - 1)));
    }
  };
  return source;
}

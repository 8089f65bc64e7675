// Other addresses for a picture that its server refused.

/**
 * The part of an IIIF info.json that says which sizes exist.
 * @typedef {{ width: number, height: number }} Size
 * @typedef {Size & { type?: string, sizes?: Size[], tiles?: (Size & { scaleFactors: number[] })[] }} Info
 */

const wholeImage = /^(https?:\/\/.+)\/full\/[^/]+(\/0\/(?:default|native|color|gray)\.\w+)$/;

/** The IIIF service of which an address asks for the whole picture, if it does. @param {string} address */
export const serviceOf = (address) => wholeImage.exec(address)?.[1];

/** The fallbacks that the page names for a picture. @param {HTMLElement | null | undefined} image */
export const namedFallbacks = (image) => image?.dataset.fallbacks?.split(" ").filter(Boolean) ?? [];

/**
 * The sizes that a service says it has, as they are written in an address.
 * @param {string} service
 * @param {number} wanted the longer side
 * @returns {Promise<{ enough: string[], smaller: string[] }>} each with the nearest first
 */
async function listedSizes(service, wanted) {
  try {
    const response = await fetch(`${service}/info.json`, { signal: AbortSignal.timeout(5000) });
    /** @type {Info} */
    const { type, width, height, sizes = [], tiles = [] } = await response.json();
    // A level that fits in one tile is a whole picture too.
    const levels = tiles.flatMap((tile) =>
      tile.scaleFactors
        .map((scale) => ({ width: Math.ceil(width / scale), height: Math.ceil(height / scale) }))
        .filter((level) => level.width <= tile.width && level.height <= (tile.height ?? tile.width)),
    );
    const all = [...sizes, ...levels].filter((size) => size.width < width).sort((a, b) => a.width - b.width);
    const isEnough = (/** @type {Size} */ size) => Math.max(size.width, size.height) >= wanted;
    const written = (/** @type {Size} */ size) => `${size.width},${type === "ImageService3" ? size.height : ""}`;
    return {
      enough: [...all.filter(isEnough).slice(0, 2).map(written), type === "ImageService3" ? "max" : "full"],
      smaller: all
        .filter((size) => !isEnough(size))
        .reverse()
        .slice(0, 2)
        .map(written),
    };
  } catch {
    // Many servers show their pictures to any site, and their descriptions to none.
    return { enough: [], smaller: [] };
  }
}

/**
 * What to try in place of an address that failed, the best first.
 * @param {string} address
 * @param {string[]} named the page's own fallbacks
 * @param {number} wanted the longer side, in pixels
 */
export async function fallbacks(address, named, wanted) {
  const [, service, ending] = wholeImage.exec(address) ?? [];
  if (!service) return named;
  const { enough, smaller } = await listedSizes(service, wanted);
  const at = (/** @type {string} */ size) => `${service}/full/${size}${ending}`;
  // Search results and the map's list name none.
  const rest = named.length ? named : ["max", "full"].map(at);
  return [...new Set([...enough.map(at), ...smaller.map(at), ...rest])].filter((other) => other !== address);
}

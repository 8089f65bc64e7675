import { all, element } from "./element.js";
import { fallbacks, namedFallbacks, serviceOf } from "./fallbacks.js";
import { markPage } from "./marks.js";
import { say } from "./words.js";
import { openZoom } from "./zoom-dialog.js";

/**
 * What a picture's data-zoom attribute holds.
 * @typedef {object} Source
 * @property {string} image The largest whole picture.
 * @property {string} [service] An IIIF image service.
 * @property {number} [width] With height, tileSize and scaleFactors, describes the site's own tiles.
 * @property {number} [height]
 * @property {number} [tileSize]
 * @property {number[]} [scaleFactors]
 */

/** @type {Promise<unknown> | undefined} */
let loading;

function loadLibrary() {
  loading ??= new Promise((resolve, reject) => {
    const script = element("script", {
      src: new URL("libraries/openseadragon/openseadragon.min.js", import.meta.url).href,
    });
    script.addEventListener("load", resolve);
    script.addEventListener("error", reject);
    // The library adds an inline style unless it finds one so marked, and a strict policy would
    // refuse that. An element in no namespace answers its query, and does nothing.
    const marked = document.createElementNS(null, "style");
    marked.setAttribute("data-openseadragon-mobile-css", "");
    document.head.append(marked, script);
  });
  return loading;
}

/** @param {Source} source */
function ownTiles(source) {
  return {
    "@context": "http://iiif.io/api/image/3/context.json",
    id: new URL(source.service ?? "", location.href).href.replace(/\/$/, ""),
    type: "ImageService3",
    protocol: "http://iiif.io/api/image",
    profile: "level0",
    width: source.width,
    height: source.height,
    tiles: [{ width: source.tileSize, scaleFactors: source.scaleFactors }],
  };
}

/**
 * The ways to show a picture, the best first. Another host may refuse scripts its tiles, and still serve it whole.
 * @param {HTMLElement} link
 */
async function* tileSources(link) {
  /** @type {Source} */
  const source = JSON.parse(link.dataset.zoom ?? "");
  const named = namedFallbacks(link.parentElement?.previousElementSibling?.querySelector("img"));
  if (source.scaleFactors) yield ownTiles(source);
  else if (source.service) {
    for (const service of new Set([source.service, ...named.map(serviceOf)])) if (service) yield `${service}/info.json`;
  }
  yield { type: "image", url: source.image };
  for (const url of await fallbacks(source.image, named, Number.POSITIVE_INFINITY)) yield { type: "image", url };
}

/**
 * @param {HTMLElement} canvas
 * @param {HTMLElement} link
 * @param {() => void} failed
 */
function view(canvas, link, failed) {
  const viewer = OpenSeadragon({
    element: canvas,
    drawer: "canvas",
    showNavigationControl: false,
    maxZoomPixelRatio: 2,
    animationTime: matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 0.6,
  });
  viewer.canvas.setAttribute("role", "application");
  viewer.canvas.setAttribute("aria-label", say("viewer.canvas"));
  const sources = tileSources(link);
  viewer.world.addOnceHandler("add-item", ({ item }) => {
    const frame = element("div", { class: "scan-frame" });
    viewer.addOverlay({ element: frame, location: item.getBounds() });
    markPage(frame, Number(link.closest("[id^=page-]")?.id.replace("page-", "")));
  });
  async function tryNext() {
    const { value: tileSource } = await sources.next();
    if (viewer.isDestroyed()) return;
    if (tileSource) viewer.addTiledImage({ tileSource, error: tryNext });
    else failed();
  }
  tryNext();
  return viewer;
}

/** A page that waits behind a content warning is passed over. @param {HTMLElement} leaf */
const zoomLinkOf = (leaf) => all("[data-zoom]", leaf).find((link) => !link.closest("details:not([open])"));

/** A page that has not been fetched yet may have a picture. @param {HTMLElement} leaf */
const mayZoom = (leaf) => leaf.matches("[data-waiting]") || Boolean(zoomLinkOf(leaf));

/**
 * Opens a picture in a dialog that fills the window.
 * @param {HTMLElement} link
 * @param {import("./pages.js").Pages} [pages] The compound item that it is a page of.
 */
export async function zoom(link, pages) {
  await loadLibrary();
  if (document.querySelector(".zoom")) return;
  const leaves = pages?.leaves ?? [];
  let shown = link;

  /** @type {OpenSeadragon.Viewer} */
  let viewer;
  const dialog = openZoom({
    turn: leaves.filter(mayZoom).length > 1 ? step : undefined,
    scale: (factor) => viewer.viewport.zoomBy(factor).applyConstraints(),
    fit: () => viewer.viewport.goHome(),
    rotate: () => viewer.viewport.setRotation(viewer.viewport.getRotation() + 90),
    closed() {
      viewer.destroy();
      shown.focus();
    },
  });
  const { canvas } = dialog;

  const fail = () => dialog.tell(say("viewer.failed"));
  const place = () => leaves.findIndex((leaf) => leaf.contains(shown));
  /** @param {number} direction */
  const beside = (direction) =>
    direction < 0 ? leaves.slice(0, place()).findLast(mayZoom) : leaves.slice(place() + 1).find(mayZoom);

  /** @param {number} direction */
  async function step(direction) {
    const from = shown;
    for (let leaf = beside(direction); leaf && canvas.isConnected && shown === from; leaf = beside(direction)) {
      const target = zoomLinkOf(leaf);
      if (target) return open(target);
      if (!(await pages?.load(leaf))) return fail();
    }
  }

  /** @param {HTMLElement} target */
  function open(target) {
    shown = target;
    const heading = target.closest(".leaf")?.querySelector("h2") ?? document.querySelector("h1");
    pages?.turnTo(place());
    dialog.showPage(heading?.textContent ?? "", !beside(-1), !beside(1));

    // Each page has its own viewer, since one would make a page wait for a slow one before it.
    viewer?.destroy();
    viewer = view(canvas, target, fail);
  }

  open(link);
  all("[role=application]", canvas)[0].focus();
}

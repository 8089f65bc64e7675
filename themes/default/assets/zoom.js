import { all, element } from "./element.js";
import { fallbacks, namedFallbacks, serviceOf } from "./fallbacks.js";
import { iconButton } from "./icons.js";
import { say } from "./words.js";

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
  async function tryNext() {
    const { value: tileSource } = await sources.next();
    if (viewer.isDestroyed()) return;
    if (tileSource) viewer.addTiledImage({ tileSource, error: tryNext });
    else failed();
  }
  tryNext();
  return viewer;
}

/**
 * Opens a picture in a dialog that fills the window.
 * @param {HTMLElement} link
 * @param {import("./pages.js").Pages} [pages] The compound item that it is a page of.
 */
export async function zoom(link, pages) {
  await loadLibrary();
  if (document.querySelector(".zoom")) return;
  // A page that waits behind a content warning is passed over.
  const links = all("[data-zoom]").filter((other) => !other.closest("details:not([open])"));
  let current = links.indexOf(link);

  const title = element("h2", { id: "zoom-title", dir: "auto", "aria-live": "polite" });
  const canvas = element("div", { class: "zoom-canvas" });
  const tools = element("div", { class: "zoom-tools" });
  const failure = element("div", { role: "alert" });
  const close = iconButton("close", () => dialog.close());
  // A dialog itself cannot be shown full screen.
  const frame = element("div", {}, element("header", {}, title, close), failure, canvas, tools);
  const dialog = element("dialog", { class: "zoom", "aria-labelledby": title.id }, frame);
  document.body.append(dialog);
  dialog.showModal();

  /** @type {OpenSeadragon.Viewer} */
  let viewer;
  /** @param {number} factor */
  const scale = (factor) => viewer.viewport.zoomBy(factor).applyConstraints();
  const previous = iconButton("previous", () => open(current - 1));
  const next = iconButton("next", () => open(current + 1));
  const fullScreen = iconButton("full_screen", () =>
    document.fullscreenElement ? document.exitFullscreen() : frame.requestFullscreen(),
  );
  fullScreen.hidden = !document.fullscreenEnabled;
  if (links.length > 1) tools.append(previous, next);
  tools.append(
    iconButton("zoom_in", () => scale(1.6)),
    iconButton("zoom_out", () => scale(1 / 1.6)),
    iconButton("fit", () => viewer.viewport.goHome()),
    iconButton("rotate", () => viewer.viewport.setRotation(viewer.viewport.getRotation() + 90)),
    fullScreen,
  );

  /** @param {number} index */
  function open(index) {
    if (!links[index]) return;
    current = index;
    const leaf = links[index].closest(".leaf");
    const page = pages && leaf instanceof HTMLElement ? pages.leaves.indexOf(leaf) : -1;
    title.textContent = (leaf?.querySelector("h2") ?? document.querySelector("h1"))?.textContent ?? "";
    pages?.turnTo(page);
    previous.ariaDisabled = String(index === 0);
    next.ariaDisabled = String(index === links.length - 1);

    // Each page has its own viewer, since one would make a page wait for a slow one before it.
    viewer?.destroy();
    failure.replaceChildren();
    viewer = view(canvas, links[index], () =>
      failure.replaceChildren(element("p", { class: "notice" }, say("viewer.failed"))),
    );
  }

  dialog.addEventListener("close", () => {
    if (document.fullscreenElement) document.exitFullscreen();
    viewer.destroy();
    dialog.remove();
    links[current].focus();
  });
  open(current);
  all("[role=application]", canvas)[0].focus();
}

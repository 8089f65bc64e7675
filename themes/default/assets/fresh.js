// A page that was cached, or left open, may be of an earlier build, and name files that are gone. It is
// then loaded again, which is the one way to be sure that page, scripts and data are of one build.
// This must run once, before other scripts change the page. So no bundle that is loaded later may import it.

import { versionOf } from "./version.js";

/** The attributes in which a page names other files by their content. */
const NAMES = ["data-index", "data-points", "data-paging"];
const TYPED = "vitrine-typed";
/** How long a cached page waits to hear whether there is a newer one. */
const CHECK_TIMEOUT_MS = 3000;

/** What tells one build of a page from another: its scripts' version, its number of pages, and the files that it names. @param {Document} page */
const stampOf = (page) =>
  [
    versionOf(page),
    page.querySelectorAll("[id^=page-]").length,
    ...NAMES.map((name) => page.querySelector(`[${name}]`)?.getAttribute(name)),
  ].join();

const stamp = stampOf(document);
const boxes = () => [...document.querySelectorAll("input")].filter(({ type }) => type === "search");

/** @type {Promise<boolean> | undefined} */
let asking;

/** Reloads the page if the server has a newer one, and then never settles. Otherwise says whether the server was reached. */
export function renew() {
  asking ??= ask().finally(() => {
    asking = undefined;
  });
  return asking;
}

/** @returns {Promise<boolean>} */
async function ask() {
  let latest;
  try {
    const response = await fetch(location.href, { cache: "no-cache", signal: AbortSignal.timeout(20_000) });
    latest = new DOMParser().parseFromString(await response.text(), "text/html");
  } catch {
    return false;
  }
  // Servers that disagree must not cause endless reloading, so each build of a page is reloaded only once.
  /** @type {string[]} */
  const reloaded = history.state?.reloaded ?? [];
  if (!versionOf(latest) || stampOf(latest) === stamp || reloaded.includes(stamp)) return true;
  history.replaceState({ ...history.state, reloaded: [...reloaded, stamp] }, "");
  addEventListener("pagehide", keepTyped);
  location.reload();
  return new Promise(() => {});
}

/** The address holds the words and filters, but not yet the last letters. */
function keepTyped() {
  const place = boxes().findIndex((box) => box.matches(":focus"));
  try {
    if (place >= 0) sessionStorage.setItem(TYPED, JSON.stringify([location.pathname, place, boxes()[place].value]));
  } catch {
    // A browser may refuse all storage.
  }
}

function restoreTyped() {
  try {
    const [address, place, words] = JSON.parse(sessionStorage.getItem(TYPED) ?? "[]");
    sessionStorage.removeItem(TYPED);
    const box = address === location.pathname && boxes()[place];
    if (!box) return;
    box.focus();
    if (box.value === words) return;
    box.value = words;
    box.dispatchEvent(new Event("input", { bubbles: true }));
  } catch {
    // As above.
  }
}

// This waits for the page's own script, which listens to the box.
setTimeout(restoreTyped);

const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));

/** Settles once the page may be treated as the latest. Only a page that came straight from the cache asks the server. */
export const checked = arrival?.transferSize
  ? undefined
  : Promise.race([renew(), new Promise((goOn) => setTimeout(goOn, CHECK_TIMEOUT_MS))]);

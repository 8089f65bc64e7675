// A long item's page holds only its first run of pages. This adds empty pages for the other runs, and fetches each when it is wanted.

import { all, button, element } from "../element.js";
import { fetchPage } from "../fetch-page.js";
import { renew } from "../fresh.js";
import { count, say } from "../words.js";

/** @typedef {{url: string, leaves: HTMLElement[], thumbnails: HTMLElement[], loading?: Promise<boolean>}} Run */

/** A strip that is dragged passes many thumbnails that nobody wants. */
const STRIP_PAUSE_MS = 150;

/** @param {HTMLElement} entry of the list of runs @returns {Run} */
function emptyRun(entry) {
  const ids = all("[id]", entry).map(({ id }) => id);
  const thumbnails = ids.map((id) => {
    const title = say("viewer.page", { number: Number(id.replace("page-", "")) });
    return element(
      "a",
      { href: `#${id}` },
      element("span", { class: "strip-picture strip-waiting" }),
      element("span", { class: "strip-title" }, title),
    );
  });
  const leaves = ids.map((id) => element("section", { class: "leaf", id, "data-waiting": "" }));
  return { url: entry.querySelector("a")?.href ?? "", leaves, thumbnails };
}

/** @param {Run} run */
async function fill({ url, leaves, thumbnails }) {
  const page = await fetchPage(url);
  const found = leaves.map(({ id }) => [page.getElementById(id), page.querySelector(`.strip a[href="#${id}"]`)]);
  if (found.flat().includes(null)) throw new Error(`${url} is of another build`);
  for (const [i, [leaf, thumbnail]] of found.entries()) {
    leaves[i].replaceChildren(...(leaf?.childNodes ?? []));
    leaves[i].removeAttribute("data-waiting");
    thumbnails[i].replaceChildren(...(thumbnail?.childNodes ?? []));
    leaves[i].dispatchEvent(new Event("filled", { bubbles: true }));
  }
}

/**
 * Gives the viewer an empty leaf and a thumbnail for each page that it lacks.
 * @param {HTMLElement} viewer
 * @returns {(leaf: HTMLElement) => Promise<boolean>} fills a leaf, and says whether it could
 */
export function addRuns(viewer) {
  const [list] = all("[data-more-pages]");
  if (!list) return async () => true;
  const first = all(".leaf", viewer);
  const runs = all("li", list).map(emptyRun);
  const runOf = new Map(runs.flatMap((run) => [...run.leaves, ...run.thumbnails].map((part) => [part, run])));
  const [[leaves], [strip]] = [all(".leaves", viewer), all(".strip ol", viewer)];
  for (const run of runs) {
    leaves.append(...run.leaves);
    strip.append(...run.thumbnails.map((thumbnail) => element("li", {}, thumbnail)));
  }

  /** @param {Element} part a leaf or a thumbnail */
  async function load(part) {
    const run = runOf.get(/** @type {HTMLElement} */ (part));
    if (!run) return true;
    run.loading ??= fill(run).then(
      () => true,
      async () => {
        await renew();
        run.loading = undefined;
        return false;
      },
    );
    return run.loading;
  }

  /** @type {Set<Element>} */
  const inSight = new Set();
  let timer = 0;
  const watcher = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting) inSight.add(target);
      else inSight.delete(target);
    }
    clearTimeout(timer);
    timer = window.setTimeout(() => inSight.forEach(load), STRIP_PAUSE_MS);
  });
  for (const run of runs) for (const thumbnail of run.thumbnails) watcher.observe(thumbnail);

  list.replaceWith(offerPrinting(viewer, [first, ...runs.map((run) => run.leaves)], load));
  return load;
}

/**
 * A browser does not wait for pages to be fetched before it prints. So it prints only the run that is being read,
 * with a note that says so. This makes the button that fetches and prints them all.
 * @param {HTMLElement} viewer @param {HTMLElement[][]} runs @param {(leaf: Element) => Promise<boolean>} load
 */
function offerPrinting(viewer, runs, load) {
  const total = runs.flat().length;
  const label = count("viewer.print_all", total);
  const note = element("p", { class: "notice print-note" });
  const status = element("span", { class: "quiet", role: "status" });
  viewer.before(note);

  addEventListener("beforeprint", () => {
    const isWhole = !viewer.querySelector("[data-waiting]");
    const read = runs.find((run) => run.some((leaf) => leaf.matches(".current"))) ?? runs[0];
    for (const run of runs) for (const leaf of run) leaf.classList.toggle("unprinted", !isWhole && run !== read);
    const [first, last] = [read[0], read[read.length - 1]].map(({ id }) => Number(id.replace("page-", "")));
    note.textContent = isWhole ? "" : say("viewer.print_note", { first, last, button: label });
  });
  const printAll = button(label, async () => {
    if (printAll.ariaDisabled === "true") return;
    printAll.ariaDisabled = "true";
    status.textContent = say("viewer.loading");
    const hasAll = (await Promise.all(runs.map(([leaf]) => load(leaf)))).every(Boolean);
    printAll.ariaDisabled = "false";
    status.textContent = hasAll ? "" : say("viewer.pages_failed");
    if (hasAll) print();
  });
  return element("p", { class: "tools print-all" }, printAll, status);
}

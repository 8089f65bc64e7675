import { all, button } from "./element.js";
import { hasModifier } from "./keys.js";
import { followMatches } from "./transcript-matches.js";
import { say } from "./words.js";

/** The script's own smooth scroll is over by then, so any later scrolling is the visitor's. */
const SCROLL_MS = 1000;
/** A player may stop just short of the time that it was sent to. */
const NEAR = 0.05;

/** @param {HTMLElement} link */
const secondsOf = (link) => Number(link.dataset.seconds);

/**
 * Makes a timed transcript follow its recording, and move it.
 * @param {HTMLElement} recording holds the player and the transcript
 */
export function followRecording(recording) {
  const [list] = all(".passages", recording);
  const player = /** @type {HTMLMediaElement | null} */ (recording.querySelector("audio, video"));
  const links = all("a.time", list);
  const followed = links.filter((link) => !("outOfOrder" in link.dataset));
  const leaf = recording.closest(".leaf");
  /** @type {HTMLElement | null | undefined} */
  let current;
  /** @type {HTMLElement | undefined} The time that was last chosen, which wins over others at the same second. */
  let chosen;
  let following = true;
  let scrolledAt = -SCROLL_MS;

  const back = button(say("viewer.follow"), () => {
    follow();
    all("a.time", current ?? list)[0]?.focus({ preventScroll: true });
  });
  back.hidden = true;
  recording.querySelector(".timed-heading")?.append(back);

  /** Scrolls the transcript, and never the page. @param {Element} passage */
  function bringIntoView(passage) {
    const [inner, outer] = [passage.getBoundingClientRect(), list.getBoundingClientRect()];
    const room = Math.min(Math.max(outer.height - inner.height, 0) / 2, outer.height / 4);
    scrolledAt = performance.now();
    list.scrollTo({ top: list.scrollTop + inner.top - outer.top - room });
  }

  function follow() {
    following = back.hidden = true;
    if (current) bringIntoView(current);
  }

  /** @param {number} seconds */
  function show(seconds) {
    const reached = followed.filter((link) => secondsOf(link) <= seconds + NEAR).at(-1);
    const since = reached ? secondsOf(reached) : 0;
    const link = chosen && secondsOf(chosen) >= since && secondsOf(chosen) <= seconds + NEAR ? chosen : reached;
    if (link?.parentElement === current) return;
    current?.removeAttribute("aria-current");
    current = link?.parentElement;
    current?.setAttribute("aria-current", "true");
    if (link && !list.contains(document.activeElement)) makeTabStop(link);
    if (following && !isSelecting(list)) follow();
  }

  /** @param {number} seconds @param {boolean} plays */
  function moveTo(seconds, plays) {
    if (player) {
      // Without its length a player shows no time.
      player.preload = "metadata";
      player.currentTime = seconds;
      // A browser that refuses leaves the player ready at that time.
      if (plays) player.play().catch(() => {});
    } else moveEmbedded(recording, seconds, plays);
    show(seconds);
    follow();
  }

  // Hundreds of times are one stop for the Tab key, and the arrows move among them.
  let tabStop = links[0];
  /** @param {HTMLElement} link */
  function makeTabStop(link) {
    tabStop.tabIndex = -1;
    tabStop = link;
    link.tabIndex = 0;
  }
  for (const link of links) {
    link.tabIndex = link === tabStop ? 0 : -1;
    link.setAttribute("href", momentAddress(link.dataset.seconds, leaf));
    link.ariaLabel = say("viewer.play_from", { time: link.textContent ?? "" });
  }
  list.addEventListener("keydown", (event) => {
    const at = links.indexOf(/** @type {HTMLElement} */ (event.target));
    const link = links[{ ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: links.length - 1 }[event.key] ?? -1];
    if (at < 0 || !link || hasModifier(event)) return;
    event.preventDefault();
    makeTabStop(link);
    scrolledAt = -SCROLL_MS;
    link.focus();
  });

  list.addEventListener("click", (event) => {
    const target = /** @type {HTMLElement} */ (event.target);
    const passage = target.closest(".passages > li");
    const [link] = passage ? all("a.time", passage) : [];
    if (!link || hasModifier(event)) return;
    if (target !== link && (target.closest("a") || isSelecting(list))) return;
    event.preventDefault();
    chosen = link;
    makeTabStop(link);
    history.replaceState(history.state, "", momentAddress(link.dataset.seconds, leaf));
    moveTo(secondsOf(link), true);
  });

  // A visitor who scrolls away to read is left there.
  for (const type of ["wheel", "touchmove", "pointerdown"]) {
    list.addEventListener(type, () => (scrolledAt = -SCROLL_MS), { passive: true });
  }
  list.addEventListener("scroll", () => {
    if (!current || performance.now() - scrolledAt < SCROLL_MS) return;
    const [inner, outer] = [current.getBoundingClientRect(), list.getBoundingClientRect()];
    back.hidden = following = inner.bottom > outer.top && inner.top < outer.bottom;
  });

  player?.addEventListener("timeupdate", () => show(player.currentTime));
  player?.addEventListener("seeking", () => {
    show(player.currentTime);
    follow();
  });
  // The length of a recording on another server is known only now.
  player?.addEventListener("durationchange", () => {
    for (const link of links) link.ariaDisabled = secondsOf(link) > player.duration + 2 ? "true" : null;
  });
  leaf?.addEventListener("leave", () => {
    const address = new URL(location.href);
    address.searchParams.delete("t");
    history.replaceState(history.state, "", address);
  });

  const isAddressed =
    !leaf || (location.hash.startsWith("#page-") ? location.hash === `#${leaf.id}` : leaf.matches(".current"));
  const moment = isAddressed ? addressedMoment() : undefined;
  if (moment !== undefined) moveTo(moment, false);
  followMatches(list, (passage, isAsked) => {
    // The address of a moment wins over the search that it was made with.
    if (!isAsked && addressedMoment() !== undefined) return;
    [chosen] = all("a.time", passage);
    if (chosen && (player ? isAsked || player.paused : !recording.querySelector("iframe")))
      moveTo(secondsOf(chosen), false);
    const mark = passage.querySelector("mark") ?? passage;
    bringIntoView(passage.offsetHeight > list.offsetHeight / 2 ? mark : passage);
    following = passage === current && passage.offsetHeight <= list.offsetHeight / 2;
    // On a phone the transcript may start below the window.
    if (!isAsked && scrollY === 0 && list.getBoundingClientRect().top > innerHeight * 0.6) recording.scrollIntoView();
  });
  // A transcript on another page, or behind a warning, cannot be scrolled until it is shown.
  new ResizeObserver(() => following && follow()).observe(list);
}

/** @param {HTMLElement} within */
function isSelecting(within) {
  const selection = getSelection();
  return !!selection && !selection.isCollapsed && within.contains(selection.anchorNode);
}

/**
 * The page's address with ?t=, which leaves the # to name one of several recordings.
 * @param {string | undefined} seconds @param {Element | null} leaf
 */
function momentAddress(seconds, leaf) {
  const address = new URL(location.href);
  address.searchParams.set("t", seconds ?? "0");
  address.hash = leaf?.id ?? "";
  return address.href;
}

/** Reads ?t=83, and also #t=1:23, as a visitor may type it. */
function addressedMoment() {
  const typed = new URLSearchParams(location.search).get("t") ?? location.hash.match(/^#t=(.*)/)?.[1] ?? "";
  if (/^\d+(:\d+){0,2}(\.\d+)?$/.test(typed)) return typed.split(":").reduce((sum, part) => sum * 60 + Number(part), 0);
}

/**
 * A third party's player tells nothing of where it is, but can be loaded again at a time.
 * @param {HTMLElement} recording @param {number} seconds @param {boolean} plays
 */
function moveEmbedded(recording, seconds, plays) {
  const [offer] = all("[data-embed]", recording);
  const frame = recording.querySelector("iframe");
  const address = new URL(frame?.src ?? offer.dataset.embed ?? "");
  if (address.hostname.endsWith("vimeo.com")) address.hash = `t=${Math.floor(seconds)}s`;
  else address.searchParams.set("start", String(Math.floor(seconds)));
  address.searchParams.set("autoplay", "1");
  // A new frame, since a change after the # would load nothing.
  if (frame) frame.replaceWith(Object.assign(frame.cloneNode(), { src: address.href }));
  else {
    offer.dataset.embed = address.href;
    if (plays) offer.click();
  }
}

// Added to every page by `vitrine serve`, and never part of a built site.
// It reloads the page after a build, and shows the build's problems.

/**
 * @typedef {object} Status
 * @property {string} build Names the latest build.
 * @property {string} site Changes whenever the pages do. It is empty until a build has worked.
 * @property {boolean} failed
 * @property {string} text The problems as the terminal shows them, or empty.
 */

const HIDDEN_KEY = "vitrine-preview-hidden";
const RECONNECT_MILLISECONDS = 1000;

/** The build that this page came from. */
const served = new URL(import.meta.url).searchParams;

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {...(Node | string)} children
 */
function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

const headline = element("p", { role: "alert" });
const toggle = element("button", { type: "button", "aria-controls": "vitrine-preview-text" });
const text = element("pre", { id: "vitrine-preview-text", tabindex: "0", role: "group", "aria-label": "Problems" });
const panel = element(
  "aside",
  { id: "vitrine-preview", lang: "en", dir: "ltr", "aria-label": "Vitrine preview" },
  element("div", {}, headline, toggle),
  text,
);
const styles = element("link", { rel: "stylesheet", href: new URL("preview.css", import.meta.url).href });

let shownBuild = "";

/** @param {boolean} open */
function setOpen(open) {
  toggle.setAttribute("aria-expanded", String(open));
  toggle.textContent = open ? "Hide problems" : "Show problems";
  headline.hidden = !open;
  text.hidden = !open;
}

/**
 * Opens or hides the panel, on every page until the next build.
 * @param {boolean} open
 */
function choose(open) {
  setOpen(open);
  toggle.focus();
  try {
    sessionStorage.setItem(HIDDEN_KEY, open ? "" : shownBuild);
  } catch {
    // With storage switched off, the choice lasts for this page.
  }
}

function wasHidden() {
  try {
    return sessionStorage.getItem(HIDDEN_KEY) === shownBuild;
  } catch {
    return false;
  }
}

/** @param {Status} status */
function show(status) {
  if (!status.text && !status.failed) {
    panel.remove();
    return;
  }
  shownBuild = status.build;
  panel.dataset.state = status.failed ? "failed" : "problems";
  text.textContent = status.text;
  setOpen(!wasHidden());
  if (!styles.isConnected) document.head.append(styles);
  if (!panel.isConnected) document.body.append(panel);
  // Screen readers announce an alert whose words change once it is on the page.
  headline.textContent = status.failed
    ? "Your last change could not be built. This is the site as it was before."
    : "The site was built, with some things to look at.";
}

/** A build tells of its site twice, early and at its end. Reloading again in mid-reload can crash a tab in Chromium. */
let reloadingFor = "";

/** @param {Status} status */
function receive(status) {
  const isProblemPage = served.get("site") === "";
  const kind = isProblemPage ? "build" : "site";
  if (status[kind] && status[kind] !== served.get(kind)) {
    if (status[kind] !== reloadingFor) location.reload();
    reloadingFor = status[kind];
  } else if (!isProblemPage && status.build !== shownBuild) {
    show(status);
  }
}

function listen() {
  const socket = new WebSocket(new URL("status", import.meta.url).href.replace(/^http/, "ws"));
  socket.addEventListener("message", (event) => receive(JSON.parse(event.data)));
  socket.addEventListener("close", () => setTimeout(listen, RECONNECT_MILLISECONDS));
}

toggle.addEventListener("click", () => choose(Boolean(text.hidden)));
panel.addEventListener("keydown", (event) => {
  if (event.key === "Escape") choose(false);
});
listen();

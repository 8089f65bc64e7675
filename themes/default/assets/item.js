import { offerFinder } from "./book/finder.js";
import { offerCopy } from "./cite.js";
import { all, element } from "./element.js";
import { hasModifier } from "./keys.js";
import { offerReferences } from "./reference-buttons.js";
import { whenFound } from "./when-found.js";
import "./fresh.js";
import { turnPages } from "./pages.js";
import { stepThroughResults } from "./result-steps.js";
import { shareWarnings } from "./warnings.js";
import { say } from "./words.js";

stepThroughResults();

const citations = all("[data-citation]");
for (const citation of citations) offerCopy(citation);
if (citations.length > 0) offerReferences(citations[citations.length - 1]);

shareWarnings();

const [viewer] = all("[data-viewer]");
const pages = viewer && turnPages(viewer);

offerFinder(pages);
whenFound("main:has([data-finder]) .machine-text:has([data-anchor])", async (fold) =>
  (await import("./book/text.js")).followText(fold),
);

whenFound("[data-recording]", async (recording) => (await import("./transcript.js")).followRecording(recording));
whenFound("[data-reader]", async (reader) => (await import("./reader/start.js")).offerReader(reader));

whenFound("[data-zoom]", (link) => {
  link.textContent = say("viewer.zoom");
  link.setAttribute("aria-haspopup", "dialog");
});

document.addEventListener("click", async (event) => {
  const target = event.target;
  if (!(target instanceof HTMLElement) || hasModifier(event)) return;

  const embed = target.closest("[data-embed]");
  if (embed instanceof HTMLElement) {
    event.preventDefault();
    play(embed);
    return;
  }

  const beside = target.matches(".stage img") ? target.closest(".stage")?.nextElementSibling : undefined;
  const link = beside?.querySelector("[data-zoom]") ?? target.closest("[data-zoom]");
  if (link instanceof HTMLAnchorElement) {
    event.preventDefault();
    try {
      const { zoom } = await import("./zoom.js");
      await zoom(link, pages);
    } catch {
      location.href = link.href;
    }
  }
});

/**
 * Loads a third party's player, now that the visitor has asked for it.
 * @param {HTMLElement} link
 */
function play(link) {
  const stage = link.closest(".stage");
  const player = element("iframe", {
    src: link.dataset.embed ?? "",
    title: link.dataset.title ?? "",
    allow: "autoplay; fullscreen; picture-in-picture",
    referrerpolicy: "strict-origin-when-cross-origin",
  });
  const offer = [...(stage?.children ?? [])];
  stage?.replaceChildren(player);
  player.focus();
  stage?.closest(".leaf")?.addEventListener("leave", () => stage.replaceChildren(...offer), { once: true });
}

import { button, element } from "./element.js";
import { say } from "./words.js";

/**
 * Adds a button that copies a citation.
 * @param {HTMLElement} citation
 */
export function offerCopy(citation) {
  // A site built without base_url cannot know its own address, but the browser does.
  if (!document.querySelector("link[rel=canonical]") && citation.dataset.citation !== "preferred") {
    citation.append(` ${location.origin}${location.pathname}`);
  }
  const status = element("span", { role: "status", class: "quiet" });
  const copy = button(say("cite.copy"), async () => {
    try {
      await navigator.clipboard.writeText(citation.textContent ?? "");
      status.textContent = say("cite.copied");
    } catch {
      // Browsers keep the clipboard from pages that are not served over https.
      getSelection()?.selectAllChildren(citation);
      status.textContent = say(document.execCommand("copy") ? "cite.copied" : "cite.copy_failed");
    }
  });
  citation.after(copy, status);
}

import { button, element } from "./element.js";
import { say } from "./words.js";

/**
 * Adds, after the last citation, buttons that save the item as RIS or BibTeX. The
 * files are made here, from the page's own tags, so that the site needs none.
 * @param {HTMLElement} citation
 */
export function offerReferences(citation) {
  const buttons = /** @type {const} */ (["RIS", "BibTeX"]).map((format) =>
    button(say("cite.download_as", { format }), async () => (await import("./reference.js")).save(format)),
  );
  const offer = element(
    "details",
    { name: "citation" },
    element("summary", {}, say("cite.download")),
    element("p", { class: "references" }, ...buttons),
  );
  (citation.closest("details") ?? citation).after(offer);
}

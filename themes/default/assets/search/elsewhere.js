// What a page other than the search page needs in order to search.

import { fetchPage } from "../fetch-page.js";
import { versionOf } from "../version.js";
import { say } from "../words.js";
import { open } from "./engine.js";
import { FIELDS } from "./query.js";
import { Store } from "./store.js";

export const fieldNames = FIELDS.map((field) => say(`search.fields.${field}`));

/** Hosts differ in capitals, and some leave out ".html". @param {URL | Location} address */
export const pageOf = ({ pathname }) => pathname.toLowerCase().replace(/\.html$/, "");

/** Only the search page names the index, so that an edit does not rewrite every item. @param {URL} root */
export async function openIndex(root) {
  const page = await fetchPage(new URL("search.html", root));
  if (versionOf(page) !== versionOf(document)) throw new Error("The index is of another release than these scripts");
  return open(new Store(new URL(page.querySelector("[data-index]")?.getAttribute("data-index") ?? "", root)));
}

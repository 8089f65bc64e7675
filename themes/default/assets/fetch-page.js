import { all } from "./element.js";

/** Fetches another page of the site, ready to be moved into this one. @param {string | URL} url */
export async function fetchPage(url) {
  // A cached one could be of an earlier build than this page.
  const response = await fetch(url, { cache: "no-cache", signal: AbortSignal.timeout(60_000) });
  if (!response.ok) throw new Error(`${url} could not be read (${response.status})`);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  // It was parsed as if without scripts.
  for (const fallback of all("noscript", page)) fallback.remove();
  return page;
}

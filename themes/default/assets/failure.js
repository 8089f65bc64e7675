import { renew } from "./fresh.js";
import { say } from "./words.js";

/**
 * What to tell the visitor of a search that failed. If a newer build is the cause, the page is reloaded instead.
 * @param {any} [error] A DownloadError is known by its status, so that a page need not load the store to ask.
 */
export async function explainFailure(error) {
  const isOffline = !(await renew()) || error?.status === 0;
  return { isOffline, words: say(isOffline ? "search.failed" : "search.unavailable") };
}

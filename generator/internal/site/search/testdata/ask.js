// Runs the theme's search engine for the Go tests. A request comes as JSON on
// standard input, and its answers go to standard output.

import { readFile } from "node:fs/promises";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { gunzipSync } from "node:zlib";
import { readState } from "../../../../../themes/default/assets/search/address.js";
import { open, search } from "../../../../../themes/default/assets/search/engine.js";
import { stem } from "../../../../../themes/default/assets/search/stem.js";
import { Store } from "../../../../../themes/default/assets/search/store.js";
import { looseKey, scan } from "../../../../../themes/default/assets/search/text.js";

const request = JSON.parse(await text(process.stdin));

let bytes = 0;
globalThis.fetch = async (url) => {
  const body = await readFile(url);
  bytes += body.length;
  return new Response(request.unpacked ? gunzipSync(body) : body);
};

const marked = (pieces) => pieces.map((piece, i) => (i % 2 ? `[${piece}]` : piece)).join("");
const plain = (hit) => ({ ...hit, title: marked(hit.title), excerpt: marked(hit.excerpt) });

async function searches() {
  const answers = [];
  let index;
  for (const { address, facets } of request.searches) {
    bytes = 0;
    if (!index || request.cold) index = await open(new Store(pathToFileURL(request.manifest)));
    const answer = await search(index, readState(address, index.summary.facets));
    const counts = {};
    for (const facet of facets ?? []) {
      const terms = (await answer.count(facet)).filter(({ count }) => count);
      counts[facet] = Object.fromEntries(terms.map(({ value, count }) => [value, count]));
    }
    answers.push({ ...answer, hits: answer.hits.map(plain), holders: answer.holders.map(plain), counts, bytes });
  }
  return answers;
}

const analyse = (source) => ({
  key: looseKey(source),
  words: scan(source).flatMap(({ forms }, i) =>
    forms.map((form) => `${i + 1} ${form} ${stem(form, request.language)}`),
  ),
});

process.stdout.write(JSON.stringify(request.texts ? request.texts.map(analyse) : await searches()));

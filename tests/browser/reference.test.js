// RIS and BibTeX, as Citation.js reads them.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { before, describe, test } from "node:test";
import { Cite, plugins } from "@citation-js/core";
import "@citation-js/plugin-bibtex";
import "@citation-js/plugin-ris";
import { assertAccessible, assertClean, assertFits, build, folder, noChromium, open, serve } from "./harness.js";

const awkward = String.raw`Zoë's 50% } \input{x} & $5 #1 a_b ~ ^ < | -- "so" @misc{ 水車`;
const sheet = `Identifier,Title,Creator,Date,Type,Format,Subject,Institution
m1,Weir at Harwick,"Wren, Ida May, 1870-1950; Reed and Marsh",1907-09-04,Still Image,Postcards,Canals; Locks,Ash Library
m2,"${awkward.replaceAll('"', '""')}
ER  - 
TY  - BOOK",,circa 1900-1910,,,,
m3,Race,,,,,,
`;

describe("references", { skip: noChromium }, () => {
  let address;
  let page;
  before(async () => {
    plugins.config.get("@bibtex").parse.sentenceCase = "always";
    address = `${await serve(build(folder({ "mill.csv": sheet })))}items/mill/`;
    page = await open(undefined, { viewport: { width: 320, height: 700 } });
  });

  async function offer(item) {
    await page.goto("about:blank");
    await page.goto(`${address}${item}.html#page-1`);
    await page.getByText("For a reference manager").click();
  }

  /** Downloads an item in a format, and gives the file with the one work in it. */
  async function download(item, format) {
    await offer(item);
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: `Download ${format}` }).press("Enter"),
    ]);
    const text = readFileSync(await file.path(), "utf8");
    const works = new Cite(text, { forceType: format === "RIS" ? "@ris/file" : "@biblatex/text" }).data;
    assert.equal(works.length, 1, text);
    assertClean(page);
    return { name: file.suggestedFilename(), text, work: works[0] };
  }

  for (const [format, extension] of [
    ["RIS", "ris"],
    ["BibTeX", "bib"],
  ]) {
    test(`${format} has the item's facts`, async () => {
      const { name, text, work } = await download("m1", format);
      assert.equal(name, `mill-m1.${extension}`);
      // The parser marks the capitals that a style must keep.
      assert.equal(work.title, format === "RIS" ? "Weir at Harwick" : '<span class="nocase">Weir at Harwick</span>');
      assert.deepEqual(
        work.author.map((author) => [author.family ?? author.literal, author.given || ""]),
        [
          ["Wren", "Ida May"],
          ["Reed and Marsh", ""],
        ],
      );
      assert.deepEqual(work.issued["date-parts"], [[1907, 9, 4]]);
      assert.equal(work.URL, `${address}m1.html`);
      assert.match(work.keyword, /^Canals, ?Locks$/);
      assert.match(
        text,
        format === "RIS" ? /^TY {2}- ART\r\n.*DB {2}- Ash Library\r\nAN {2}- Mill\r\n/s : /Mill, Ash Library/,
      );
    });

    test(`${format} keeps text as text, and an unsure date as it was typed`, async () => {
      const { text, work } = await download("m2", format);
      assert.equal(work.title, `${awkward} ER - TY - BOOK`);
      assert.equal(work.issued["date-parts"][0][0], 1900);
      assert.match(text, /circa 1900-1910/);
    });

    test(`${format} makes up no date or author`, async () => {
      const { work } = await download("m3", format);
      assert.deepEqual([work.title, work.author, work.issued], ["Race", undefined, undefined]);
    });
  }

  test("the buttons are accessible, and fit", async () => {
    await offer("m1");
    await assertFits(page);
    await assertAccessible(page);
  });

  test("without scripts there are written citations, tags for Zotero and no dead button", async () => {
    const page = await open(`${address}m1.html`, { javaScriptEnabled: false });
    assert.deepEqual(await page.locator("details[name=citation] summary").allTextContents(), ["Chicago", "MLA", "APA"]);
    assert.equal(await page.locator('meta[name="z:itemType"]').getAttribute("content"), "artwork");
  });
});

// Finding a name in a yearbook that is a PDF, and seeing it on the page.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import {
  assertAccessible,
  assertClean,
  assertFits,
  build,
  eventually,
  folder,
  noChromium,
  open,
  serve,
} from "./harness.js";
import { assertMarked, boxesWithin, noTesseract, yearbook } from "./yearbook.js";

/** A PDF that holds only pictures of the pages. */
async function scanned(scans) {
  const tab = await open();
  const pages = scans.map((scan) => `<img src="data:image/png;base64,${scan.toString("base64")}">`);
  await tab.setContent(
    `<style>@page { size: 8.5in 11in; margin: 0 } body { margin: 0 } img { display: block; height: 11in }</style>${pages.join("")}`,
  );
  const pdf = await tab.pdf({ preferCSSPageSize: true });
  await tab.context().close();
  return pdf;
}

/** Searches from the search page, and checks the marks on each page that has the name. */
async function findAdaQuill(pdf, settings, options) {
  const { placesOf } = await yearbook();
  const content = {
    "site.yaml": settings,
    "items/school.csv": "Identifier,Title\nlantern,The Lantern\nminutes,Minutes\n",
    "media/lantern.pdf": pdf,
  };
  const page = await open(`${await serve(build(folder(content)))}search.html?q=ada+quill`, options);
  await page.locator("[data-result]").getByText("Found on 2 pages").waitFor();
  await page.locator("[data-result] h3 a").click();
  await page.locator("[data-hit]").first().waitFor();
  assert.deepEqual(await page.locator("[data-hit]").evaluateAll((all) => all.map(({ hash }) => hash)), [
    "#page-2",
    "#page-4",
  ]);

  async function assertName(within, number) {
    const sheet = page.locator(within).getByRole("group", { name: `Page ${number}` });
    const places = ["Ada", "Quill"].flatMap((word) => placesOf(word, number));
    await eventually(async () =>
      assertMarked(await boxesWithin(sheet.locator("canvas"), sheet.locator(".marks mark")), places),
    );
  }
  await assertName("main", 2);
  await page.locator('[data-hit="4"]').click();
  await assertName("main", 4);
  await assertFits(page);
  await assertAccessible(page);

  // The page between has another Ada.
  await page.getByRole("button", { name: "Previous page" }).click();
  await page.getByRole("group", { name: "Page 3" }).locator("canvas").waitFor();
  assert.equal(await page.locator(".marks mark, [data-hit][aria-current]").count(), 0);
  await page.getByRole("button", { name: "Previous match" }).click();
  await page.getByRole("button", { name: "Zoom", exact: true }).click();
  await page.getByRole("button", { name: "Zoom in" }).click();
  await assertName(".zoom", 2);
  await page.keyboard.press("Escape");
  assertClean(page);
  return page;
}

describe("a name in a PDF", { skip: noChromium }, () => {
  test("is marked on each page of one that has its text", async () => {
    await findAdaQuill((await yearbook()).pdf, "title: School\n");
  });

  test("is marked on each page of a scanned one, on a phone", { skip: noTesseract }, async () => {
    const pdf = await scanned((await yearbook()).scans);
    const page = await findAdaQuill(pdf, "media:\n  ocr: true\n", { viewport: { width: 360, height: 720 } });
    // The words are in no text of the PDF's own, but a screen reader still has them.
    assert.equal(await page.locator(".sheet-text span").count(), 0);
    assert.match(await page.locator(".machine-text").textContent(), /Our soloist was Ada Quill/);
  });
});

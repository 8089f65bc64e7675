// Finding a name within a book, and seeing it on the page.

import assert from "node:assert/strict";
import { before, describe, test } from "node:test";
import {
  assertAccessible,
  assertClean,
  assertFits,
  build,
  eventually,
  focused,
  folder,
  noChromium,
  open,
  serve,
  tabTo,
} from "./harness.js";
import { writePDF } from "./pdf.js";
import { assertMarked, boxesWithin, noTesseract, yearbook } from "./yearbook.js";

const hitsOf = (page) => page.locator("[data-hit]").evaluateAll((all) => all.map(({ dataset }) => dataset.hit));
const button = (page, name) => page.getByRole("button", { name, exact: true });

/** The marks on the scan, in fractions of the picture as it is painted within its element. */
async function marksOnScan(page) {
  const scan = page.locator(".stage img:visible");
  const spare = await scan.evaluate((image) => {
    const excess = image.width / image.height / (image.naturalWidth / image.naturalHeight);
    return { x: Math.max(excess, 1), y: Math.max(1 / excess, 1) };
  });
  const [across, down] = [spare.x, spare.y].map((scale) => (n) => (n - 0.5) * scale + 0.5);
  const marks = await boxesWithin(scan, page.locator(".stage .marks mark:visible"));
  return marks.map(({ left, top, right, bottom }) => ({
    left: across(left),
    top: down(top),
    right: across(right),
    bottom: down(bottom),
  }));
}

/** The marks in the zoom dialog, in fractions of the picture where OpenSeadragon draws it. */
const marksInZoom = (page) =>
  page.locator(".zoom .marks mark").evaluateAll((marks) => {
    const viewer = OpenSeadragon.getViewer(document.querySelector(".zoom-canvas"));
    const [picture, canvas] = [viewer.world.getItemAt(0).getBounds(), viewer.canvas.getBoundingClientRect()];
    return marks.map((mark) => {
      const { left, top, right, bottom } = mark.getBoundingClientRect();
      const corners = [
        [left, top],
        [right, bottom],
      ].map(([x, y]) => viewer.viewport.pointFromPixel(new OpenSeadragon.Point(x - canvas.left, y - canvas.top), true));
      const [xs, ys] = [corners.map(({ x }) => x / picture.width), corners.map(({ y }) => y / picture.height)];
      return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
    });
  });

async function assertName(marksOf, page, number, words = ["Ada", "Quill"]) {
  const { placesOf } = await yearbook();
  const places = words.flatMap((word) => placesOf(word, number));
  await eventually(async () => assertMarked(await marksOf(page), places));
}

const named = (files, name) => Object.fromEntries(files.map((data, i) => [name(i + 1), data]));

test("a name in a yearbook that Tesseract read is marked on each page", { skip: noTesseract }, async () => {
  const { scans } = await yearbook();
  const content = {
    "site.yaml": "media:\n  ocr: true\n",
    "items/school.csv": "Identifier,Title\nlantern,The Lantern\n",
    ...named(scans, (n) => `media/lantern/${n}.png`),
  };
  const page = await open(`${await serve(build(folder(content)))}search.html`, { reducedMotion: "reduce" });
  await page.getByRole("searchbox").fill("ada quill");
  await page.locator("[data-result]").getByText("Found on 2 pages").waitFor();
  await page.locator("[data-result] a").click();
  await page.waitForURL(/lantern\.html\?q=ada\+quill#page-2$/);
  await assertName(marksOnScan, page, 2);
  assert.deepEqual(await hitsOf(page), ["2", "4"]);
  await button(page, "Next match").click();
  await assertName(marksOnScan, page, 4);
  await page.getByRole("link", { name: "Zoom" }).click();
  await assertName(marksInZoom, page, 4);
  for (const _ of [3, 2]) await page.getByRole("dialog").getByRole("button", { name: "Previous page" }).click();
  await assertName(marksInZoom, page, 2);
  assertClean(page);
});

const sheet = `Identifier,Title,Parent ID,Transcript,Content Warning
lantern,Harwick yearbook,,,
poster,A poster,,,
ledger,A ledger,,,
letters,Letters,,,
l1,First letter,letters,"Dear Wm. Finch, the aque-
duct is done. Ada
Quill sends her love.",
l2,Second letter,letters,Nobody here,
l3,To Ada Quill,letters,,
album,Album,,,
a1,Title page,album,,
a2,Singers,album,,Shows blackface.
`;

/** A page of hOCR with so many words that five of them need further pages. */
function longPage(animal) {
  const word = (text) => `<span class="ocrx_word" title="bbox 10 10 90 30">${text}</span>`;
  return `<div class="ocr_page" title="bbox 0 0 816 1056"><span class="ocr_line">${word("sundries").repeat(1100)}${word(animal)}</span></div>`;
}

describe("a search within an item", { skip: noChromium }, () => {
  let site;
  let content;
  before(async () => {
    const { scans, hocr } = await yearbook();
    const pdf = writePDF(Array(5).fill({ text: "" }), { width: 612, height: 792 }); // a document's own text would win over the hOCR
    content = {
      "site.yaml": "media:\n  tiles: true\nsynonyms: [[choir, glee club]]\n",
      "items/school.csv": sheet,
      ...named(scans, (n) => `media/lantern/${n}.png`),
      ...named(hocr, (n) => `media/lantern/${n}.hocr`),
      "media/ledger.pdf": pdf,
      "media/ledger.hocr": `<html><body>${["heron", "otter", "badger", "walrus", "otter"].map(longPage).join("")}</body></html>`,
      "media/poster.png": scans[3],
      "media/poster.hocr": hocr[3],
      "media/a1.png": scans[0],
      "media/a2.png": scans[3],
      "media/a2.hocr": hocr[3],
    };
    site = await serve(build(folder(content)));
  });
  const visit = (address, options) => open(`${site}items/school/${address}`, { reducedMotion: "reduce", ...options });

  test("lists as many pages as its result said", async () => {
    const page = await open();
    const expected = {
      quill: "2 4 5",
      "ada quill": "2 4",
      '"thomas quill"': "5",
      "thorne voss": "3 4",
      "quil*": "2 4 5",
      rows: "4",
      choir: "2",
      "harwik quill": "2 4 5",
      "the bakery": "5",
    };
    for (const [q, numbers] of Object.entries(expected)) {
      await page.goto(`${site}search.html?${new URLSearchParams({ q })}`);
      const result = page.locator("[data-result]", { hasText: "Harwick yearbook" });
      const [, said = "1"] = (await result.locator(".eyebrow").textContent()).match(/on (\d+) pages/) ?? [];
      await result.getByRole("link").click();
      await page.locator("[data-hit][aria-current] mark").first().waitFor();
      const hits = await hitsOf(page);
      assert.deepEqual(
        [hits.join(" "), String(hits.length), new URL(page.url()).hash],
        [numbers, said, `#page-${hits[0]}`],
        q,
      );
    }
    assertClean(page);
  });

  test("keeps its marks in place at any size, and in a turned zoom of tiles", async () => {
    const page = await visit("lantern.html?q=ada+quill#page-4");
    for (const [width, height] of [
      [1400, 900],
      [320, 700],
      [900, 400],
    ]) {
      await page.setViewportSize({ width, height });
      await assertName(marksOnScan, page, 4);
      await assertFits(page);
    }
    assert.match(await page.locator(".current [data-zoom]").getAttribute("data-zoom"), /scaleFactors/);
    await page.getByRole("link", { name: "Zoom" }).click();
    await assertName(marksInZoom, page, 4);
    for (const name of ["Zoom in", "Rotate"]) {
      await button(page, name).click();
      await assertName(marksInZoom, page, 4);
    }
    assertClean(page);
  });

  test("is worked by keyboard, and fetches nothing until it is used", async () => {
    const page = await open();
    const fetched = [];
    page.on("request", (request) => request.url().includes("/search") && fetched.push(request.url()));
    await page.goto(`${site}items/school/lantern.html`, { waitUntil: "networkidle" });
    assert.deepEqual(fetched, []);
    const box = page.getByRole("searchbox", { name: "Search this item" });
    await tabTo(page, box);
    await page.keyboard.type("quill\n");
    await page.getByRole("status").getByText("Found on 3 pages").waitFor();
    assert.match(page.url(), /\?q=quill#page-2$/);
    const matched = await page.locator(".strip [data-matches]").evaluateAll((all) => all.map(({ hash }) => hash));
    assert.deepEqual(matched, ["#page-2", "#page-4", "#page-5"]);
    await tabTo(page, button(page, "Next match"));
    await page.keyboard.press("Enter");
    await assertName(marksOnScan, page, 4, ["Quill"]);
    await page.keyboard.press("Tab");
    await focused(page.locator('[data-hit="4"][aria-current]'));
    await page.keyboard.press("ArrowDown");
    await focused(page.locator('[data-hit="5"][aria-current]'));
    assert.equal(await button(page, "Next match").getAttribute("aria-disabled"), "true");

    // From a page that does not match, the steps lead to its neighbours.
    await page.locator('.strip a[href="#page-3"]').click();
    assert.equal(await page.locator("[data-hit][aria-current]").count(), 0);
    await button(page, "Previous match").click();
    await assertName(marksOnScan, page, 2, ["Quill"]);

    await box.fill("quill -ada");
    await box.press("Enter");
    await eventually(async () => assert.deepEqual(await hitsOf(page), ["5"]));
    await box.fill("zeppelin");
    await box.press("Enter");
    await page.getByText("Not found on any page").waitFor();
    await box.fill("");
    assert.deepEqual([await page.locator("mark, [data-matches]").count(), new URL(page.url()).search], [0, ""]);
    assertClean(page);
  });

  test("does not deny a result whose words are only in the item's description", async () => {
    const page = await open();
    for (const q of ["lantern", "yearbook"]) {
      await page.goto(`${site}search.html?q=${q}`);
      await page.locator("[data-result]", { hasText: "Harwick yearbook" }).getByRole("link").click();
      const status = page.locator(".finder [role=status]");
      await eventually(async () => assert.equal(await status.textContent(), "", q));
      assert.equal(await page.getByRole("searchbox", { name: "Search this item" }).inputValue(), q);
    }
    // Asked about its pages, or sent words that it lacks, the item still answers.
    await button(page, "Find").click();
    await page.getByText("Not found on any page").waitFor();
    await page.goto(`${site}items/school/lantern.html?q=walrus`);
    await page.getByText("Not found on any page").waitFor();
    assertClean(page);
  });

  test("marks typed transcripts and titles", async () => {
    const page = await visit("letters.html?q=%22ada+quill%22");
    const marked = (...texts) =>
      eventually(async () => assert.deepEqual(await page.locator(".leaf mark:visible").allTextContents(), texts));
    await marked("Ada", "Quill");
    assert.deepEqual(await hitsOf(page), ["1", "3"]);
    await page.locator('[data-hit="3"]').click();
    await marked("Ada Quill");
    await page.goto(`${site}items/school/letters.html?q=william+aqueduct`);
    await marked("Wm", "aque-", "duct");
    assert.match(await page.locator("[data-hit]").textContent(), /^Page 1 · First letter Dear Wm\. Finch/);
    assertClean(page);
  });

  test("marks a single scan, and its text", async () => {
    const page = await visit("poster.html?q=ada+quill");
    await assertName(marksOnScan, page, 4);
    assert.equal(await page.getByRole("search", { name: "Search this item" }).count(), 0);
    await page.getByText("Text read by machine").click();
    assert.equal(await page.locator(".machine-text mark:visible").count(), 4);
    assertClean(page);
  });

  test("names a document's pages, and shows its machine-read text from the page that is open", async () => {
    const page = await visit("ledger.html?q=otter#page-5");
    await page.locator('[data-hit="5"][aria-current] mark').waitFor();
    assert.deepEqual(await hitsOf(page), ["2", "5"]);
    await page.locator(".stage .marks mark").waitFor();
    assert.ok((await page.locator(".finder").boundingBox()).y >= 0, "the list is in sight");
    await page.getByText("Text read by machine").click();
    const text = page.locator(".machine-text");
    await text.getByRole("heading", { name: "Page 5" }).waitFor();
    await text.locator("mark").first().waitFor();
    await assertAccessible(page);
    await text.getByRole("list").getByRole("link").first().press("Enter");
    await text.getByRole("heading", { name: "Page 1" }).getByRole("link").press("Enter");
    await page.waitForURL(/#page-1$/);
    assertClean(page);

    const plain = await visit("ledger.html", { javaScriptEnabled: false });
    await plain.getByText("Text read by machine").click();
    await plain.locator(".machine-text").getByRole("link").last().click();
    assert.match(await plain.locator("main").innerText(), /expect mistakes.*otter/s);
    await page.goto(plain.url());
    await assertAccessible(page);
    assertClean(plain);
  });

  test("neither marks nor quotes through a content warning until it is passed", async () => {
    const page = await open(`${site}search.html?q=voss`);
    const result = page.locator("[data-result]", { hasText: "Album" });
    assert.doesNotMatch(await result.textContent(), /captain/);
    await result.getByRole("link").click();
    await page.locator("[data-hit]").getByText("Content warning").waitFor();
    assert.equal(await page.locator("mark").count(), 0);
    assert.doesNotMatch(await page.locator("main").innerText(), /captain|machine/);
    await page.getByText("Show it").click();
    await assertName(marksOnScan, page, 4, ["Voss"]);
    await page.locator("[data-hit]").getByText("captain").waitFor();
    await page.getByText("Hide it").click();
    await eventually(async () => assert.equal(await page.locator("mark").count(), 0));
    assertClean(page);
  });

  test("offers another try when the index does not arrive", async () => {
    const page = await open();
    await page.route("**/search-index/*", (route) => route.abort());
    await page.goto(`${site}items/school/lantern.html?q=quill`);
    await button(page, "Try again").waitFor();
    await page.unrouteAll();
    await button(page, "Try again").click();
    await assertName(marksOnScan, page, 2, ["Quill"]);
  });

  test("works in a theme whose item page has no place for it", async () => {
    const own =
      '{{define "head"}}<script type="module" src="{{.Root}}assets/item.js"></script>{{end}}{{template "parts/viewer.html" .Parts}}';
    const themed = await serve(build(folder({ ...content, "theme/templates/item.html": own })));
    const page = await open(`${themed}items/school/lantern.html?q=ada+quill`);
    await assertName(marksOnScan, page, 2);
    assert.equal(await page.locator("[data-hit]:visible").count(), 2);
  });

  test("is accessible, wide and narrow, light and dark", async () => {
    for (const [width, colorScheme] of [
      [1280, "light"],
      [320, "dark"],
    ]) {
      for (const address of ["lantern.html?q=quill", "album.html?q=quill"]) {
        const page = await visit(address, { viewport: { width, height: 800 }, colorScheme });
        await page.locator("[data-hit][aria-current] .hit-excerpt:not(:empty)").waitFor();
        if (address.startsWith("album")) await page.getByText("Show it").click();
        await page.locator(".current .machine-text summary").click();
        await page.locator(".machine-text mark").first().waitFor();
        await assertAccessible(page);
        await assertFits(page);
      }
    }
  });

  test("leaves each page's text, labelled, with scripts off", async () => {
    const page = await visit("lantern.html?q=quill#page-4", { javaScriptEnabled: false });
    assert.equal(await page.locator(".finder").isVisible(), false);
    await page.locator("#page-4").getByText("Text read by machine").click();
    assert.match(await page.locator("#page-4").innerText(), /expect mistakes.*Clara Voss was captain/s);
    assertClean(page);
  });
});

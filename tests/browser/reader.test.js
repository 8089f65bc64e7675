import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { before, describe, test } from "node:test";
import {
  assertAccessible,
  assertClean,
  assertFits,
  build,
  focused,
  folder,
  listen,
  noChromium,
  open,
  root,
  serve,
  tabTo,
  touch,
} from "./harness.js";
import { leaves, lockedPDF, writePDF } from "./pdf.js";
import { png } from "./picture.js";

const sheetOf = (page, within = "main") => page.locator(`${within} .sheet:not([aria-busy]):has(canvas):visible`);
const shows = (page, text, within) => sheetOf(page, within).getByText(text, { exact: true }).waitFor();
const hashOf = (page) => new URL(page.url()).hash;

/** The share of a canvas, or of the part of it under an element, that is not white. */
const inked = (canvas, over = canvas) =>
  over.elementHandle().then((handle) =>
    canvas.evaluate((canvas, over) => {
      const [whole, box] = [canvas.getBoundingClientRect(), over.getBoundingClientRect()];
      const area = [box.left - whole.left, box.top - whole.top, box.width, box.height];
      const { data } = canvas.getContext("2d").getImageData(...area.map((n) => (n * canvas.width) / whole.width));
      return data.filter((value, i) => i % 4 === 1 && value < 240).length / (data.length / 4);
    }, handle),
  );

describe("the reader of PDFs", { skip: noChromium }, () => {
  let built, items, neighbour;
  before(async () => {
    const far = { "/open.pdf": writePDF(leaves(2)), "/locked.pdf": lockedPDF, "/damaged.pdf": "Not found" };
    neighbour = await listen(({ url }, response) => {
      if (url in far) response.setHeader("access-control-allow-origin", "*");
      response.end(far[url] ?? far["/open.pdf"]);
    });
    const jpeg2000 = readFileSync(path.join(root, "generator/internal/media/picture/testdata/grey.jp2"));
    const odd = [
      { text: "Sideways", entries: "/Rotate 90" },
      { text: "Wavelets", picture: { entries: "/Width 70/Height 46/Filter/JPXDecode", data: jpeg2000 } },
      {
        text: "Fax",
        // Each 1 repeats the row above, so all are of one colour.
        picture: {
          entries:
            "/Width 8/Height 8/BitsPerComponent 1/ColorSpace/DeviceGray/Filter/CCITTFaxDecode/DecodeParms<</K -1/Columns 8/BlackIs1 true>>",
          data: Buffer.from([255, 0, 16, 1]),
        },
      },
    ];
    built = build(
      folder({
        "items/town.csv": `Identifier,Title,File Name,Content Warning
minutes,Minutes,,
ledger,Ledger,,
odd,Odd pages,,
locked,Locked,,
inquest,Inquest,,Describes a death.
album,Album,,
parcel,Parcel,cover.png; first.pdf; second.pdf,
${["open", "refused", "locked", "damaged"].map((name) => `far-${name},Far,${neighbour}/${name}.pdf,`).join("\n")}
`,
        "media/minutes.pdf": writePDF(leaves(12), { catalog: "/OpenAction<</S/JavaScript/JS(app.alert\\(1\\))>>" }),
        "media/ledger.pdf": writePDF(leaves(120, { padding: 60_000 })),
        "media/odd.pdf": writePDF(odd),
        "media/locked.pdf": lockedPDF,
        "media/inquest.pdf": writePDF(leaves(3)),
        "media/album.pdf": writePDF(leaves(2)),
        "media/album_1.png": png(300, 400, 60),
        "media/album_2.png": png(300, 400, 90),
        "media/cover.png": png(300, 400, 120),
        "media/first.pdf": writePDF(leaves(4)),
        "media/second.pdf": writePDF(leaves(5)),
      }),
    );
    items = `${await serve(built)}items/town/`;
  });

  /** Opens a page, and lists in `page.fetched` the documents and the reader's library that it asks for. */
  async function visit(address, options, base = items) {
    const page = Object.assign(await open("", options), { fetched: [] });
    page.on("request", (request) => /\.pdf$|pdfjs/.test(request.url()) && page.fetched.push(request));
    page.on("dialog", (dialog) => page.faults.push(dialog.message()));
    await page.goto(base + address);
    return page;
  }

  test("turns by buttons, keys, thumbnails, number and address", async () => {
    const page = await visit("minutes.html#page-3");
    await shows(page, "Leaf 3");
    const next = page.getByRole("button", { name: "Next page" });
    await tabTo(page, next);
    await page.keyboard.press("Enter");
    await shows(page, "Leaf 4");
    assert.equal(hashOf(page), "#page-4");
    await page.keyboard.press("End");
    await shows(page, "Leaf 12");
    assert.equal(await next.getAttribute("aria-disabled"), "true");
    await page.getByLabel("Go to page").fill("7");
    await page.keyboard.press("Enter");
    await shows(page, "Leaf 7");
    await page.keyboard.press("Tab");
    await page.keyboard.press("ArrowDown");
    await focused(page.getByRole("link", { name: "Page 8" }));
    await page.locator(".strip [aria-current] canvas").waitFor();
    await page.locator("h1").click();
    await page.keyboard.press("ArrowLeft");
    await shows(page, "Leaf 7");
    await page.evaluate(() => (location.hash = "page-99"));
    await page.getByRole("status").getByText("Page 12 of 12").waitFor();
    await shows(page, "Leaf 12");
    await assertAccessible(page);
    await page.emulateMedia({ media: "print" });
    assert.deepEqual([await sheetOf(page).count(), await next.isVisible()], [1, false]);
    assertClean(page);
  });

  test("is sharp on a phone, and follows a swipe and a pinch", async () => {
    const phone = { viewport: { width: 320, height: 640 }, deviceScaleFactor: 3, hasTouch: true, isMobile: true };
    const page = await visit("minutes.html#page-2", { ...phone, colorScheme: "dark" });
    const sharp = (selector) =>
      page.waitForFunction((selector) => {
        const canvas = document.querySelector(selector);
        return canvas && Math.abs(canvas.width - 3 * canvas.offsetWidth) < 4;
      }, selector);
    await sharp(".sheet canvas");
    await assertFits(page);
    await assertAccessible(page);
    await touch(page, [[250, 400]], [[150, 405]], [[60, 410]]);
    await shows(page, "Leaf 3");
    await page.getByRole("button", { name: "Zoom" }).click();
    await shows(page, "Leaf 3", ".zoom");
    const fingers = (spread) => [160 - spread, 160 + spread].map((x) => [x, 300]);
    await touch(page, fingers(40), fingers(70), fingers(100));
    await page.waitForFunction(() => document.querySelector(".zoom .sheet").offsetWidth > 700);
    await sharp(".zoom canvas");
    assertClean(page);
  });

  test("zooms by keyboard, and comes back at the page that was reached", async () => {
    const page = await visit("minutes.html");
    const zoom = page.getByRole("button", { name: "Zoom" });
    await zoom.press("Enter");
    await shows(page, "Leaf 1", ".zoom");
    await assertAccessible(page);
    await page.keyboard.press("ArrowRight");
    await shows(page, "Leaf 2", ".zoom");
    for (let i = 0; i < 6; i++) await page.keyboard.press("+");
    await page.waitForFunction(() => document.querySelector(".zoom canvas").width > 3000);
    assert.ok(await page.locator(".zoom canvas").evaluate(({ width, height }) => width * height <= 4096 ** 2));
    await page.getByRole("button", { name: "Rotate" }).click();
    await page.getByRole("button", { name: "Fit" }).click();
    const [box, view] = [
      await page.locator(".zoom .sheet").boundingBox(),
      await page.locator(".zoom-canvas").boundingBox(),
    ];
    assert.ok(box.width > box.height && box.y >= view.y - 1 && box.height <= view.height + 1, JSON.stringify(box));
    await page.keyboard.press("Escape");
    await focused(zoom);
    await shows(page, "Leaf 2");
    assertClean(page);
  });

  test("lays text that can be selected over its ink, and decodes scans where the policy refuses WebAssembly", async () => {
    const page = await visit("odd.html");
    await shows(page, "Sideways");
    const [canvas, word] = [sheetOf(page).locator("canvas"), sheetOf(page).getByText("Sideways")];
    const box = await word.boundingBox();
    assert.ok(box.height > box.width && (await inked(canvas, word)) > 0.1);
    await word.dblclick();
    assert.equal(await page.evaluate(() => getSelection().toString()), "Sideways");
    for (const text of ["Wavelets", "Fax"]) {
      await page.getByRole("button", { name: "Next page" }).click();
      await shows(page, text);
      assert.ok((await inked(canvas)) > 0.5, text);
    }
  });

  test("fetches only pieces of a long document, keeps few pages, and outlasts a lost connection", async () => {
    const page = await visit("ledger.html#page-60");
    await shows(page, "Leaf 60");
    const ranges = page.fetched.flatMap((request) => [request.headers().range?.match(/(\d+)-(\d+)/) ?? []]);
    const bytes = ranges.reduce((sum, [, first = 0, last = 0]) => sum + (last - first), 0);
    assert.ok(bytes > 0 && bytes < 2_500_000, `${bytes} of 7 MB`);
    for (let number = 61; number <= 75; number++) await page.keyboard.press("ArrowRight");
    await shows(page, "Leaf 75");
    assert.equal(await page.locator(".sheet canvas").count(), 1);
    assert.ok((await page.locator("canvas").count()) < 60);
    assertClean(page);

    await page.context().setOffline(true);
    await page.evaluate(() => (location.hash = "page-10"));
    await page.getByRole("alert").getByText("This page has not arrived.").waitFor();
    await page.context().setOffline(false);
    await shows(page, "Leaf 10");
    assert.equal(await page.locator(".reader .notice").count(), 0);
  });

  test("waits to be asked for a long document from a server that sends no pieces", async () => {
    const whole = `${await serve(built, undefined, undefined, { ranges: false })}items/town/`;
    const page = await visit("ledger.html", {}, whole);
    await page.waitForLoadState("networkidle");
    assert.equal(page.fetched.length, 1);
    await page.getByRole("link", { name: "Read the document" }).press("Enter");
    await shows(page, "Leaf 1");
    await focused(page.locator(".stage-document"));
    assertClean(page);
  });

  test("waits behind a content warning", async () => {
    const page = await visit("inquest.html#page-2");
    await page.waitForLoadState("networkidle");
    assert.deepEqual(page.fetched, []);
    await page.locator(".warning summary").click();
    await shows(page, "Leaf 2");
    await assertAccessible(page);
  });

  test("opens the whole document beside its scans only when asked", async () => {
    const page = await visit("album.html");
    await page.waitForLoadState("networkidle");
    assert.deepEqual(page.fetched, []);
    await page.getByRole("link", { name: "Read the document" }).click();
    await shows(page, "Leaf 1");
    await page.keyboard.press("ArrowRight");
    await shows(page, "Leaf 2");
    assert.equal(hashOf(page), "#page-3-2");
    assert.equal(await page.locator(".leaf:visible").getAttribute("id"), "page-1");
    await assertAccessible(page);
    assertClean(page);
  });

  test("reads each of an item's documents at its own addresses", async () => {
    const page = await visit("parcel.html#page-3-4");
    await shows(page, "Leaf 4", "#page-3");
    await page.evaluate(() => (location.hash = "page-2-3"));
    await shows(page, "Leaf 3", "#page-2");
    await page.locator("#page-2").getByRole("button", { name: "Next page" }).press("ArrowRight");
    await shows(page, "Leaf 4", "#page-2");
    assert.equal(hashOf(page), "#page-2-4");
    await assertAccessible(page);
    assertClean(page);
  });

  test("asks another server only on request, and leaves the link if that fails", async () => {
    const base = `${await serve(built, undefined, `default-src 'self'; connect-src 'self' ${neighbour}`)}items/town/`;
    const page = await visit("far-open.html", {}, base);
    const read = async (name) => {
      await page.goto(`${base}far-${name}.html`, { waitUntil: "networkidle" });
      assert.deepEqual(
        page.fetched.filter((request) => request.url().endsWith(`${name}.pdf`)),
        [],
      );
      await page.getByRole("link", { name: "Read the document" }).click();
    };
    await read("open");
    await shows(page, "Leaf 1");
    for (const [name, notice] of [
      ["refused", "cannot be shown"],
      ["damaged", "cannot be shown"],
      ["locked", "needs a password"],
    ]) {
      await read(name);
      await page.getByRole("status").getByText(notice).waitFor();
      assert.equal(
        await page.getByRole("link", { name: "Open the PDF" }).getAttribute("href"),
        `${neighbour}/${name}.pdf`,
      );
    }
    await assertAccessible(page);
    assertClean(page);
  });

  test("leaves the picture and the download without scripts, and for a locked file", async () => {
    const page = await visit("minutes.html", { javaScriptEnabled: false });
    assert.ok(await page.locator(".stage img").isVisible());
    const address = await page.getByRole("link", { name: "Download" }).getAttribute("href");
    assert.match(await (await fetch(new URL(address, page.url()))).text(), /^%PDF/);
    assert.deepEqual(page.fetched, []);
    assert.doesNotMatch(readFileSync(path.join(built, "items/town/locked.html"), "utf8"), /data-reader/);
  });

  test("is copied only into a site that has a PDF", () => {
    const library = (site) => existsSync(path.join(site, "assets/libraries/pdfjs-dist/pdf.js"));
    const plain = build(folder({ "items/town.csv": "Identifier,Title\nmill,Mill\n", "media/mill.png": png(30, 20) }));
    assert.deepEqual([library(built), library(plain)], [true, false]);
  });
});

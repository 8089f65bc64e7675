import assert from "node:assert/strict";
import { readdirSync, statSync } from "node:fs";
import path from "node:path";
import { before, describe, test } from "node:test";
import { assertAccessible, assertClean, assertFits, build, folder, noChromium, open, serve, tabTo } from "./harness.js";

const numbers = Array.from({ length: 190 }, (_, i) => i + 101);
const rows = (header, row) => [header, ...numbers.map(row)].join("\n");
const content = {
  "institutions.csv": rows("Institution ID,Institution Name", (n) => `i${n},Library ${n}`),
  "collections.csv": rows(
    "Collection ID,Institution ID,Collection Title,Topic,School Name,School City",
    (n) => `c${n},i101,Album ${n},${[110, 285].includes(n) ? "Mules" : "Schools"},School ${n},Town ${n}`,
  ),
  "items/items.csv": rows("Identifier,Title,Collection ID", (n) => `r${n},View,c${n}`),
};

const shown = (page) => page.locator("main .collection-card a:visible, main .card a:visible").allTextContents();
const announced = (page, text) => page.getByRole("status").filter({ hasText: text }).first().waitFor();

describe("a long list", { skip: noChromium }, () => {
  let site;
  let address;
  before(async () => {
    site = build(folder(content));
    address = await serve(site);
  });

  /** The addresses that a list's pages link to, found by pressing Next without scripts. */
  async function walk(first, selector) {
    const page = await open(address + first, { javaScriptEnabled: false });
    const found = [];
    for (const next = page.locator(".pager [rel=next]"); ; await next.click()) {
      await page.waitForLoadState();
      const links = await page.locator(selector).evaluateAll((all) => all.map((link) => link.href));
      found.push(links.map((link) => link.slice(address.length)));
      if (!(await next.count())) return found;
    }
  }

  test("has each entry once, on small pages that need no scripts", async () => {
    const collections = numbers.map((n) => `collections/c${n}.html`);
    for (const [first, selector, entries, onPage] of [
      ["collections/index.html", ".collection-card a", collections, 60],
      ["institutions/i101.html", ".collection-card a", collections, 60],
      ["yearbooks.html", ".school a", collections, 180],
      ["institutions/index.html", ".card a", numbers.map((n) => `institutions/i${n}.html`), 180],
    ]) {
      const pages = await walk(first, selector);
      assert.equal(pages[0].length, onPage, first);
      assert.deepEqual(pages.flat(), entries, first);
    }
    const files = readdirSync(path.join(site, "data"), { recursive: true }).map((name) => `data/${name}`);
    const wanted = files.filter((name) => /\.(csv|json|xml)$/.test(name));
    assert.deepEqual(new Set((await walk("data/index.html", ".downloads .chips a")).flat()), new Set(wanted));
    assert.ok(statSync(path.join(site, "data", "index.html")).size < 40_000);
  });

  test("leads to a city on another page of the yearbooks", async () => {
    const page = await open(`${address}yearbooks.html`);
    await page.getByRole("link", { name: "Town 290" }).click();
    await page.waitForURL(/page-2/);
    assert.equal(await page.locator(":target h2").textContent(), "Town 290");
  });

  test("is narrowed as a whole, from any of its pages", async () => {
    const page = await open(`${address}collections/index.page-2.html`);
    const fetched = [];
    page.on("request", (request) => fetched.push(path.basename(request.url())));
    const mules = page.getByRole("checkbox", { name: "Mules 2" });
    await tabTo(page, mules);
    await page.keyboard.press("Space");
    await announced(page, "2 collections");
    assert.deepEqual(await shown(page), ["Album 110", "Album 285"]);
    assert.deepEqual(fetched.filter((name) => name.endsWith(".html")).sort(), ["index.html", "index.page-4.html"]);
    assert.equal(await page.locator(".pager").isVisible(), false);
    await assertAccessible(page);

    await page.goBack();
    await announced(page, "190 collections");
    const own = await shown(page);
    assert.deepEqual([own.length, own[0], await page.locator(".pager").isVisible()], [60, "Album 161", true]);
    await page.getByLabel("Find in this list").first().fill("album 22");
    await announced(page, "11 collections");
    const found = await shown(page);
    assert.deepEqual(found, ["Album 122", ...Array.from({ length: 10 }, (_, i) => `Album 22${i}`)]);
    assertClean(page);

    await page.goto(`${address}institutions/index.html`);
    await page.getByLabel("Find in this list").fill("library 290");
    await announced(page, /^1 institution/);
    assert.deepEqual(await shown(page), ["Library 290"]);
  });

  test("of institutions is one page, if the site's own script cannot fetch the others", async () => {
    const page = await open(
      `${await serve(build(folder({ ...content, "theme/assets/narrow.js": "" })))}institutions/index.html`,
    );
    assert.equal((await shown(page)).length, numbers.length);
  });

  test("says when its other pages do not come, and keeps its pager", async () => {
    const page = await open();
    await page.route("**/*.page-*", (route) => route.fulfill({ body: "<h1>Sign in</h1>" }));
    await page.goto(`${address}collections/index.html?q=285`);
    await announced(page, "could not be loaded");
    assert.ok(await page.locator(".pager").isVisible());
    await page.unroute("**/*.page-*");
    await page.getByLabel("Find in this list").first().fill("286");
    await announced(page, "1 collection");
  });

  test("of data files is accessible, and fits", async () => {
    const page = await open(`${address}data/index.page-4.html`, { viewport: { width: 320, height: 700 } });
    await assertAccessible(page);
    await assertFits(page);
  });
});

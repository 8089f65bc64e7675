import assert from "node:assert/strict";
import { before, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  assertAccessible,
  assertClean,
  assertFits,
  build,
  eventually,
  folder,
  noChromium,
  open,
  sample,
  serve,
} from "./harness.js";

const follow = (page, name, within = "main") => page.locator(within).getByRole("link", { name }).first().click();
const heading = (page) => page.locator("h1").textContent();

/** Goes from the home page to an item, and by the timeline and an index to others. */
async function wander(page) {
  await follow(page, "Institutions", ".masthead");
  await follow(page, "Wrenfield Public Library");
  await follow(page, "Orla Penhallow Canal Photographs");
  await follow(page, "See all 16 items");
  await follow(page, "Lumber boat passing the village");
  // With scripts off the page has no timers, so waitForFunction would look only once.
  await eventually(async () => assert.ok(await page.locator(".stage img").evaluate((image) => image.naturalWidth)));
  await follow(page, "Next item");
  await follow(page, "Previous item");
  assert.equal(await heading(page), "Lumber boat passing the village");
  await page.getByText("MLA", { exact: true }).click();
  assert.match(await page.locator("[data-citation]:visible").textContent(), /Lumber boat/);

  await follow(page, "Collections", ".masthead");
  await page.locator("summary", { hasText: "County" }).click();
  await follow(page, "Madison");
  assert.match(await heading(page), /Madison/);

  await follow(page, "Timeline", ".masthead");
  await follow(page, "1820s");
  await follow(page, "Survey of the lots in Quillby");
  await follow(page, "Browse", ".masthead");
  await follow(page, "Subjects from A to Z");
  assert.equal(await heading(page), "Subjects");

  await follow(page, "Map", ".masthead");
  await page.getByText("The list has the same items.").waitFor();
  await follow(page, "See them as a list");
  await follow(page, "Lumber boat passing the village");

  await follow(page, "Yearbooks", ".masthead");
  await follow(page, "Larkspur Falls High School");
  await follow(page, "Towline, 1924");
  await follow(page, "Seniors");
  await page.locator("#page-3 img").waitFor();
  assertClean(page);
  await follow(page, "View larger", "#page-3");
  await page.waitForURL(/\.jpg$/);
}

describe("the sample site", { skip: noChromium }, () => {
  let site;
  let address;
  before(async () => {
    site = build(sample);
    address = await serve(site);
  });

  test("can be browsed with scripts off", async () => {
    await wander(await open(`${address}index.html`, { javaScriptEnabled: false }));
  });

  test("can be browsed from disk", async () => {
    await wander(await open(pathToFileURL(`${site}/index.html`).href));
  });

  test("copies a citation, with the page's address", async () => {
    const item = `${address}items/wpl001/canal003.html`;
    const page = await open(`${item}#page-1`, { permissions: ["clipboard-read", "clipboard-write"] });
    const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
    async function copy(style) {
      await page.getByText(style, { exact: true }).click();
      await page.getByRole("button", { name: "Copy citation" }).press("Enter");
      await page.getByRole("status").getByText("Copied").waitFor();
    }
    await copy("Chicago");
    assert.match(await clipboard(), /^Penhallow, Orla.*Lumber boat passing the village/);
    assert.ok((await clipboard()).endsWith(` ${item}`));

    // A site on plain http has no such function.
    await page.evaluate(() => Object.assign(navigator.clipboard, { writeText: undefined }));
    await copy("APA");
    assert.match(await clipboard(), /\(1894, August\)/);
    assertClean(page);
  });

  test("prints every page of an item, and none of the controls", async () => {
    const page = await open(`${address}items/lfh002/year1924.html`, { colorScheme: "dark" });
    await page.emulateMedia({ media: "print" });
    assert.equal(await page.locator(".leaf img:visible").count(), 3);
    assert.equal(await page.locator("nav:visible, button:visible, input:visible").count(), 0);
    assert.equal(await page.evaluate(() => getComputedStyle(document.body).backgroundColor), "rgb(255, 255, 255)");
  });

  test("leads to the search page from a phone's header", async () => {
    const page = await open(`${address}timeline.html`, { viewport: { width: 320, height: 640 } });
    await page.getByRole("button", { name: "Search" }).click();
    await page.waitForURL(/search\.html/);
  });
});

test("a long list narrows as the visitor types", { skip: noChromium }, async () => {
  const rows = Array.from({ length: 20 }, (_, i) => `item-${i},Item,Views of Dunwick ${i},Dunwick ${i} Library`);
  const sheet = ["Identifier,Title,Collection,Institution", ...rows, "mill,Mill,Mills,O’Dell Café Museum"].join("\n");
  const address = await serve(build(folder({ "items/items.csv": sheet })));
  const page = await open();
  for (const [kind, found] of [
    ["institution", "O’Dell Café Museum"],
    ["collection", "Mills"],
  ]) {
    await page.goto(`${address}${kind}s/index.html`);
    const shown = page.locator(`.${kind}-cards a:visible`);
    await page.getByLabel("Find in this list").fill("CAFE odell");
    await page
      .getByRole("status")
      .getByText(new RegExp(`^1 ${kind}\\b`))
      .waitFor();
    assert.deepEqual(await shown.allTextContents(), [found]);
    await assertAccessible(page);
    await page.getByLabel("Find in this list").clear();
    await page.getByRole("status").getByText(`21 ${kind}s`).waitFor();
    assert.equal(await shown.count(), 21);
  }
  assertClean(page);
});

test("a chart's bars stay wide enough to see and to press", { skip: noChromium }, async () => {
  const spans = [6, 28, 70];
  const rows = spans.flatMap((span) =>
    Array.from({ length: span }, (_, i) => `s${span}-${i},Item,${1300 + 10 * i},Span ${span}`),
  );
  const address = await serve(
    build(folder({ "items/items.csv": ["Identifier,Title,Date,Collection", ...rows].join("\n") })),
  );
  const page = await open();
  for (const span of spans) {
    await page.goto(`${address}collections/span-${span}.html`);
    for (const width of [320, 900, 1280]) {
      await page.setViewportSize({ width, height: 800 });
      const least = await page
        .locator(".chart svg")
        .evaluateAll((bars) => Math.min(...bars.map((bar) => bar.clientWidth)));
      assert.ok(least >= 24, `${span} bars at ${width} px are ${least} px wide`);
      await assertFits(page);
    }
  }
});

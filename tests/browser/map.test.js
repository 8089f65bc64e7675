import assert from "node:assert/strict";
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
  serve,
  tabTo,
} from "./harness.js";
import { png } from "./picture.js";

const sheet = [
  "Identifier,Title,Latitude,Longitude",
  ...Array.from({ length: 30 }, (_, i) => `hall-${i},Town hall ${i},43.1,-75.5`),
  ...Array.from({ length: 5 }, (_, i) => `lock-${i},Lock ${i},${42.5 + i / 500},-76.5`),
  "light,Light <img src=x>,44.2,-74.1",
  "nowhere,Nowhere,,",
].join("\n");

describe("the map", { skip: noChromium }, () => {
  const tile = png(256, 256, 220);
  const tilesAsked = [];
  let address;
  let page;
  before(async () => {
    const tileServer = await listen((request, response) => {
      tilesAsked.push({ url: request.url, referer: request.headers.referer });
      response.writeHead(200, { "content-type": "image/png" }).end(tile);
    });
    const tiles = `${tileServer}/{z}/{x}/{y}.png`;
    const settings = `map:\n  tiles: "${tiles}"\n  attribution: "Drawn by [the tests](https://example.org/)"\n`;
    address = await serve(build(folder({ "site.yaml": settings, "items/places.csv": sheet })));
    page = await open(undefined, { reducedMotion: "reduce" });
  });

  const says = (name) => page.getByRole("heading", { name, exact: true }).waitFor();
  const pin = (name) => page.getByRole("button", { name, exact: true });
  const listed = () => page.locator(".atlas-list a").allTextContents();
  async function visit(hash = "") {
    await page.goto("about:blank");
    await page.goto(`${address}map.html${hash}`);
  }

  test("clusters the items, on tiles from the address that is set", async () => {
    await visit();
    await says("36 items in view");
    assert.deepEqual((await page.locator(".pin").allTextContents()).sort(), ["1", "30", "5"]);
    await page.locator(".leaflet-tile-loaded").first().waitFor();
    assert.match(tilesAsked[0].url, /^\/\d+\/\d+\/\d+\.png$/);
    assert.equal(tilesAsked[0].referer, `${new URL(address).origin}/`);
    await page.getByRole("link", { name: "the tests" }).waitFor();
    assert.equal(await page.getByText("The map needs").isVisible(), false);
    assertClean(page);
  });

  test("is accessible, wide and narrow, light and dark", async () => {
    for (const width of [320, 1280]) {
      await page.setViewportSize({ width, height: 720 });
      await visit();
      await says("36 items in view");
      await assertFits(page);
      for (const colorScheme of ["dark", "light"]) {
        await page.emulateMedia({ colorScheme });
        await assertAccessible(page);
      }
    }
  });

  test("opens clusters and lists their items by keyboard", async () => {
    await visit();
    await tabTo(page, pin("30 items"));
    await page.keyboard.press("Enter");
    await says("30 items here");
    await focused(page.locator("#in-view"));
    assert.equal((await listed()).length, 20);
    await tabTo(page, pin("Show more"));
    await page.keyboard.press("Enter");
    await focused(page.locator(".atlas-list a").nth(20));
    assert.equal(new Set(await listed()).size, 30);

    await pin("5 items").press("Space");
    await says("5 items in view");
    await focused(page.locator(".atlas-map"));
    assert.ok((await page.locator(".pin").count()) > 1);
    assertClean(page);
  });

  test("comes back to the same view from an item", async () => {
    await visit();
    await pin("5 items").click();
    await says("5 items in view");
    const view = page.url();
    await page.getByRole("link", { name: "Lock 3" }).click();
    await page.waitForURL(/lock-3/);
    await page.goBack();
    await says("5 items in view");
    assert.equal(page.url(), view);
  });

  test("opens at the place that an item or the address names", async () => {
    await page.goto(`${address}items/places/light.html`);
    await page.getByRole("link", { name: "Show on the map" }).click();
    await says("1 item in view");
    assert.deepEqual(await listed(), ["Light <img src=x>"]);
    await page.goto(`${address}map.html?at=43.1,-75.5`);
    await says("30 items in view");
    for (const nonsense of ["?at=,", "?at=95,10", "?at=main"]) {
      await visit(nonsense);
      await says("36 items in view");
    }
    assertClean(page);
  });

  test("says when a download fails, and tries again", async () => {
    // First the points fail, and then the titles.
    const outcomes = ["abort", "continue", "abort"];
    await page.route("**/map-data/*", (route) => route[outcomes.shift() ?? "continue"]());
    await visit();
    await says("The map's items could not be loaded.");
    await pin("Try again").press("Enter");
    await pin("30 items").waitFor();
    await says("The map's items could not be loaded.");
    await focused(page.locator("#in-view"));
    await pin("Try again").press("Enter");
    await says("36 items in view");
    await page.unrouteAll();
    assertClean(page);
  });

  test("works with 50,000 points, and fetches few titles", async () => {
    // Building as many item pages would take long, so the map's own files are stood in for.
    const steps = [40e5, -75e5];
    for (let i = 1; i < 50_000; i++) steps.push(4, i % 200 ? 1000 : -199_000);
    const blocks = Array.from({ length: 200 }, (_, i) => `assets/map-data/block-${i}.json`);
    const cards = Array(250).fill(["items/places/light.html", "A point", "", ""]);
    let blocksFetched = 0;
    await page.route("**/map-data/*", (route) => {
      const isBlock = route.request().url().includes("block-");
      if (isBlock) blocksFetched++;
      return route.fulfill({ json: isBlock ? cards : { steps, scale: 1e5, blockSize: 250, blocks } });
    });
    await visit();
    await says("50,000 items in view");
    const counts = await page.locator(".pin").allTextContents();
    assert.ok(counts.length < 200, `${counts.length} pins`);
    assert.equal(
      counts.reduce((sum, count) => sum + Number(count.replace(",", "")), 0),
      50_000,
    );
    assert.equal(blocksFetched, 1);
    await assertAccessible(page, ["target-size"]);
    await page.unrouteAll();
    assertClean(page);
  });
});

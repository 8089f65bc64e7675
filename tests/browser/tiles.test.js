import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { describe, test } from "node:test";
import { assertClean, build, folder, noChromium, open, serve } from "./harness.js";
import { png, zoomShows } from "./picture.js";

// A pixel over and under the tiles' edges, exact multiples, a sliver, and less than one tile.
const sizes = [
  [2049, 1023],
  [1024, 1024],
  [1537, 1025],
  [131, 3301],
  [513, 511],
  [301, 203],
];

/** Runs in the page. Brings every part of the picture into view at each level, and waits for its tiles. */
async function seeEverything() {
  const viewer = OpenSeadragon.getViewer(document.querySelector(".zoom-canvas"));
  const { viewport } = viewer;
  const picture = viewer.world.getItemAt(0);
  const { x: width, y: height } = picture.getContentSize();
  const window = viewport.getContainerSize();
  const frame = () => new Promise(requestAnimationFrame);
  for (let scale = 16; scale >= 1; scale /= 2) {
    for (let top = 0; top < height; top += window.y * scale) {
      for (let left = 0; left < width; left += window.x * scale) {
        viewport.fitBounds(picture.imageToViewportRectangle(left, top, window.x * scale, window.y * scale), true);
        await frame();
        do await frame();
        while (viewer.imageLoader.jobsInProgress > 0 || !picture.getFullyLoaded());
      }
    }
  }
}

describe("deep zoom", { skip: noChromium }, () => {
  const files = { "site.yaml": "media: {tiles: true}\n", "items/maps.csv": "Identifier,Title\natlas,An atlas\n" };
  for (const [i, size] of sizes.entries()) files[`media/atlas_${i + 1}.png`] = png(...size, 40 + 30 * i);

  for (const flags of [[], ["--base-url", "https://maps.example.org/site/"]]) {
    test(`finds every tile that it asks for ${flags.length ? "with" : "without"} a base URL`, {
      timeout: 120_000,
    }, async () => {
      const site = build(folder(files), ...flags);
      const address = await serve(site);
      const page = await open(`${address}items/maps/atlas.html`, { reducedMotion: "reduce" });
      const asked = new Set();
      page.on("request", (request) => asked.add(request.url().slice(address.length)));
      await page.getByRole("link", { name: "Zoom" }).click();
      for (const i of sizes.keys()) {
        if (i) await page.getByRole("dialog").getByRole("button", { name: "Next page" }).click();
        await zoomShows(page, 40 + 30 * i);
        await page.evaluate(seeEverything);
        assertClean(page);
      }

      // This shows that the walk was thorough. Whole pictures are also there for other viewers.
      const tiles = readdirSync(site, { recursive: true })
        .map((name) => name.replaceAll("\\", "/"))
        .filter((name) => /\/\d+,\d+,\d+,\d+\/.*default\.jpg$/.test(name));
      assert.ok(tiles.length > 30, `${tiles.length} tiles`);
      assert.deepEqual(
        tiles.filter((tile) => !asked.has(tile)),
        [],
      );
    });
  }
});

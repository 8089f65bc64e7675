// Other people's viewers, pointed at our manifests. `make test` fetches them.
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { before, describe, test } from "node:test";
import { build, folder, noChromium, open, root, sample, serve, unless } from "./harness.js";
import { png } from "./picture.js";

const fetched = path.join(root, "node_modules", ".cache", "viewers");
const skip = noChromium || unless(existsSync(fetched), "the IIIF viewers that `make test` fetches");

const mirador = (release) => ({
  release,
  head: `<script src="viewers/${release}/mirador.min.js"></script>`,
  start: (manifestId) =>
    void Mirador.viewer({ id: "viewer", windows: [{ manifestId, thumbnailNavigationPosition: "far-bottom" }] }),
  next: (page) => page.getByRole("button", { name: "Next item" }).click(),
  thumbnails: ".mirador-thumb-navigation img",
});

const universalViewer = (release) => ({
  release,
  head: `<link rel="stylesheet" href="viewers/${release}/uv.css"><script src="viewers/${release}/umd/UV.js"></script>`,
  start: (manifest) => void UV.init("viewer", { manifest }),
  next: (page) => page.locator(".headerPanel .imageBtn.next").click(),
  thumbnails: ".thumbsView img",
  // It chooses one player for a manifest, by the first canvas.
  shows: (canvas, first) => bodyOf(canvas).type === bodyOf(first).type,
  async openGallery(page) {
    await page.locator(".headerPanel .gallery").click();
    return ".iiif-gallery-component img";
  },
});

const viewers = [mirador("mirador@3.4.3"), mirador("mirador@4.0.0"), universalViewer("universalviewer@4.4.0")];

/** Runs in the page. No viewer exposes its OpenSeadragon, but that enters itself in a Map. */
function watchForOpenSeadragon() {
  const { set } = Map.prototype;
  Map.prototype.set = function (key, value) {
    if (key instanceof Element && value?.addTiledImage) window.seadragon = value;
    return set.call(this, key, value);
  };
  // Without a graphics card, WebGL is many times slower than the canvas that stands in for it.
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    return kind.includes("webgl") ? null : getContext.call(this, kind, ...rest);
  };
}

/** Runs in the page. Looks all over the picture at each level, and counts the pixels of the finest that were drawn. */
async function pixelsSeen() {
  const { viewport, world, imageLoader } = window.seadragon;
  const picture = world.getItemAt(0);
  const { x: width, y: height } = picture.getContentSize();
  const view = viewport.getContainerSize();
  const frame = () => new Promise(requestAnimationFrame);
  const finest = new Set();
  for (let scale = 2 ** picture.source.maxLevel; scale >= 1; scale /= 2) {
    for (let top = 0; top < height; top += view.y * scale) {
      for (let left = 0; left < width; left += view.x * scale) {
        viewport.fitBounds(picture.imageToViewportRectangle(left, top, view.x * scale, view.y * scale), true);
        await frame();
        do await frame();
        while (imageLoader.jobsInProgress > 0 || !picture.getFullyLoaded());
        for (const { tile } of picture.getTilesToDraw()) {
          if (tile.level === picture.source.maxLevel) finest.add(tile.getUrl());
        }
      }
    }
  }
  let pixels = 0;
  for (const url of finest) {
    const tile = await createImageBitmap(await (await fetch(url)).blob());
    pixels += tile.width * tile.height;
  }
  return pixels;
}

/** Waits until so many pictures have loaded or failed, and fails if any did. */
async function assertPictures(page, selector, count) {
  const widths = await page.waitForFunction(
    ([selector, count]) => {
      const done = [...document.querySelectorAll(selector)].filter(
        (image) => image.complete && /^http/.test(image.src),
      );
      return done.length >= count && done.map((image) => image.naturalWidth);
    },
    [selector, count],
  );
  assert.ok(!(await widths.jsonValue()).includes(0), `a thumbnail is broken: ${page.faults}`);
}

/** Builds a site for the address at which it is served, beside a page for each viewer. */
async function publish(source) {
  const pages = viewers.map(({ release, head }) => [
    `${release}.html`,
    `<!doctype html><meta charset="utf-8">${head}<div id="viewer" class="uv" style="position:relative;width:1100px;height:800px"></div>`,
  ]);
  const host = folder(Object.fromEntries(pages));
  const address = await serve(host);
  const site = build(source, "--base-url", `${address}site/`);
  symlinkSync(site, path.join(host, "site"));
  symlinkSync(fetched, path.join(host, "viewers"));
  const manifests = readdirSync(site, { recursive: true })
    .filter((name) => name.endsWith("manifest.json"))
    .sort()
    .map((name) => JSON.parse(readFileSync(path.join(site, name), "utf8")));
  return { address, manifests };
}

/** Universal Viewer asks its own host for a data: address of its own, whatever the manifest. */
const faultsOf = (page) => page.faults.filter((fault) => !fault.includes("/images/data:image/gif"));

const bodyOf = (canvas) => canvas.items[0].items[0].body;

/** One manifest of each kind keeps the test short. With ALL_MANIFESTS set, it opens every one. */
function oneOfEachKind(manifests) {
  const kind = ({ id, items, rendering }) =>
    process.env.ALL_MANIFESTS ? id : `${bodyOf(items[0]).type} ${items.length > 1} ${rendering?.[0].format}`;
  return [...new Map(manifests.map((manifest) => [kind(manifest), manifest])).values()];
}

async function assertShows(page, viewer, address, manifest) {
  await page.goto(`${address}${viewer.release}.html`);
  await page.evaluate(viewer.start, manifest.id);
  const pages = manifest.items.length;
  for (const [index, canvas] of manifest.items.entries()) {
    if (viewer.shows?.(canvas, manifest.items[0]) === false) break;
    if (index) await viewer.next(page);
    const { id, service } = bodyOf(canvas);
    if (!service) {
      await page.locator(`:is(audio, video, source)[src="${id}"]`).first().waitFor({ state: "attached" });
      assert.ok((await fetch(id)).ok, id);
      continue;
    }
    await page.waitForFunction((id) => window.seadragon?.world?.getItemAt(0)?.source.id === id, service[0].id);
    const seen = await page.evaluate(pixelsSeen);
    assert.deepEqual(faultsOf(page), [], canvas.id);
    assert.equal(seen, canvas.width * canvas.height, `${canvas.id} lacks detail`);
  }
  if (pages > 1) {
    await assertPictures(page, viewer.thumbnails, pages);
    if (viewer.openGallery) await assertPictures(page, await viewer.openGallery(page), pages);
  }
  assert.deepEqual(faultsOf(page), [], manifest.id);
}

for (const tiles of [false, true]) {
  describe(`the sample's manifests ${tiles ? "with" : "without"} tiles`, { skip }, () => {
    let sites;
    before(async () => {
      const media = `media: {tiles: ${tiles}}\n`;
      const copy = folder({ "site.yaml": readFileSync(path.join(sample, "site.yaml"), "utf8") + media });
      cpSync(sample, copy, { recursive: true, force: false });
      // The sample's pictures are all of about one size. These have each other number of sizes and levels.
      const atlas = { "site.yaml": media, "items/maps.csv": "Identifier,Title\natlas,An atlas\n" };
      for (const [i, size] of [
        [80, 60],
        [1000, 700],
        [1901, 601],
        [3301, 530],
      ].entries()) {
        atlas[`media/atlas_${i + 1}.png`] = png(...size);
      }
      // A recording has no picture of its own to stand for it among the pages.
      atlas["media/atlas_5.wav"] = readFileSync(path.join(sample, "media", "ashgrove", "ash007.wav"));
      sites = [await publish(copy), await publish(folder(atlas))];
    });

    for (const viewer of viewers) {
      test(`show in full in ${viewer.release}`, { timeout: 600_000 }, async () => {
        const page = await open("", { bypassCSP: true, viewport: { width: 1120, height: 820 } });
        await page.addInitScript(watchForOpenSeadragon);
        for (const { address, manifests } of sites) {
          assert.ok(manifests.length > 0);
          for (const manifest of oneOfEachKind(manifests)) await assertShows(page, viewer, address, manifest);
        }
      });
    }
  });
}

// Pictures on other people's servers, which are stood in for on loopback.
import assert from "node:assert/strict";
import { before, describe, test } from "node:test";
import { assertAccessible, assertFits, build, folder, listen, noChromium, open, serve } from "./harness.js";
import { png } from "./picture.js";

const SHADE = 90;
const whole = (service, size) => `${service}/full/${size}/0/default.jpg`;
const info = (version, more) => ({
  "@context": `http://iiif.io/api/image/${version}/context.json`,
  protocol: "http://iiif.io/api/image",
  width: 1000,
  height: 700,
  ...(version === 3
    ? { type: "ImageService3", profile: "level0" }
    : { profile: ["http://iiif.io/api/image/2/level0.json"] }),
  ...more,
});
const sizes = [{ width: 500, height: 350 }];

/** Each item's address, and all that its server has. `listed` pictures can be found only by reading info.json. */
const servers = {
  "level0-v3": {
    typed: "/v3/a/info.json",
    has: { "/v3/a/info.json": info(3, { sizes }), [whole("/v3/a", "500,350")]: 500, [whole("/v3/a", "max")]: 1000 },
  },
  "level0-v2": {
    typed: "/v2/a/info.json",
    has: { "/v2/a/info.json": info(2, { sizes }), [whole("/v2/a", "500,")]: 500, [whole("/v2/a", "full")]: 1000 },
  },
  "no-description": { typed: "/shy/a/info.json", has: { [whole("/shy/a", "max")]: 1000 } },
  "tiles-only": {
    typed: "/tiles/a/info.json",
    listed: true,
    has: {
      "/tiles/a/info.json": info(2, { tiles: [{ width: 512, scaleFactors: [1, 2] }] }),
      [whole("/tiles/a", "500,")]: 500,
    },
  },
  // Cantaloupe refuses a box that is larger than the picture.
  cantaloupe: {
    typed: "/digital/collection/maps/id/1",
    has: { "/utils/getthumbnail/collection/maps/id/1": 120, [whole("/digital/iiif/2/maps:1", "full")]: 1000 },
  },
  "older-contentdm": {
    typed: "/cdm/ref/collection/maps/id/2",
    has: { "/utils/getthumbnail/collection/maps/id/2": 120, [whole("/digital/iiif/maps/2", "!1600,1600")]: 1600 },
  },
  "not-a-picture": { typed: "/digital/collection/maps/id/3", has: { "/utils/getthumbnail/collection/maps/id/3": 120 } },
};

/** The width at which an item's page should show each: the most that its server has. */
const widest = ({ has }) => Math.max(...Object.values(has).filter(Number.isInteger));

/** Waits until the element is painted in the pictures' shade. That works without scripts in the page, too. */
async function assertPainted(locator, reader) {
  await locator.scrollIntoViewIfNeeded();
  let shade;
  for (let tries = 0; tries < 50 && !(Math.abs(shade - SHADE) < 4); tries++) {
    const { x, y, width, height } = await locator.boundingBox();
    const shot = await locator
      .page()
      .screenshot({ clip: { x: x + width / 2, y: y + height / 2, width: 1, height: 1 } });
    shade = await reader.evaluate(
      async (bytes) => {
        const drawing = new OffscreenCanvas(1, 1).getContext("2d");
        drawing.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
        return drawing.getImageData(0, 0, 1, 1).data[0];
      },
      [...shot],
    );
  }
  assert.ok(Math.abs(shade - SHADE) < 4, `${locator} on ${locator.page().url()} shows no picture`);
}

/** Waits until each of so many pictures is either there or replaced by the sign, and returns how many are there. */
async function settled(page, selector, count) {
  const shown = await page.waitForFunction(
    ([selector, count]) => {
      const images = [...document.querySelectorAll(selector)];
      const isShown = (image) => image.src.startsWith("http") && image.complete && image.naturalWidth > 0;
      const isSigned = (image) => image.matches(".failed") && image.naturalWidth > 0;
      const done = images.length === count && images.every((image) => isShown(image) || isSigned(image));
      return done && [images.filter(isShown).length];
    },
    [selector, count],
  );
  return (await shown.jsonValue())[0];
}

describe("pictures on other servers", { skip: noChromium }, () => {
  const asked = [];
  const names = [...Object.keys(servers), "vitrine"];
  const viewport = { width: 1280, height: 1400 };
  let site;
  let strict;
  let reader;
  before(async () => {
    const files = Object.assign({}, ...Object.values(servers).map(({ has }) => has));
    const host = await listen(({ url }, response) => {
      asked.push(url);
      const file = files[url];
      if (!file) return response.writeHead(url.startsWith("/digital/iiif/2/") ? 403 : 404).end("Refused");
      if (file > 0) return response.writeHead(200, { "content-type": "image/png" }).end(png(file, file * 0.7, SHADE));
      const id = host + url.replace("/info.json", "");
      response.writeHead(200, { "access-control-allow-origin": "*" }).end(JSON.stringify({ ...file, id, "@id": id }));
    });
    const mill = folder({ "items/mill.csv": "Identifier,Title\na,A\n", "media/a.png": png(1000, 700, SHADE) });
    const neighbour = await serve(build(mill, "--base-url", "https://example.org/"));
    const rows = Object.entries(servers).map(([name, { typed }]) => `${name},Picture ${name},${host}${typed},`);
    const built = build(
      folder({
        "items/far.csv": `Identifier,Title,File Name,Content Warning
${rows.join("\n")}
vitrine,Picture vitrine,${neighbour}iiif/mill/a/1/info.json,
gone,Picture gone,${host}/gone/a/info.json,
`,
        "items/wreck.csv": `Identifier,Title,File Name,Content Warning\nwreck,A wreck,${host}/wreck/a/info.json,Injuries\n`,
      }),
    );
    files[whole("/wreck/a", "full")] = 1000;
    site = await serve(
      built,
      "/",
      "default-src 'self'; img-src 'self' data: http:; connect-src http:; object-src http:",
    );
    strict = await serve(built);
    reader = await open();
  });

  test("an item's page shows the most that each server gives, and zooms", async () => {
    const page = await open();
    for (const name of names) {
      await page.goto(`${site}items/far/${name}.html`);
      assert.equal(await settled(page, ".stage img", 1), 1, name);
      const width = await page.locator(".stage img").evaluate((image) => image.naturalWidth);
      assert.equal(width, servers[name] ? widest(servers[name]) : 1000, name);
      if (servers[name]?.listed) continue; // the stand-in has no tiles
      await page.getByRole("link", { name: "Zoom" }).click();
      await assertPainted(page.locator(".zoom-canvas"), reader);
    }
    assert.deepEqual(page.outside, []);
  });

  test("cards, covers and search results show them, and a sign for one that is gone", async () => {
    const page = await open(`${site}collections/far.html`, { viewport });
    await page.locator(".cards").scrollIntoViewIfNeeded();
    assert.equal(await settled(page, ".card img", names.length + 1), names.length);
    const card = page.locator(".card", { hasText: "level0-v3" }).locator("img");
    assert.equal(await card.evaluate((image) => image.naturalWidth), 500, "a card takes a small size");
    await assertAccessible(page);
    await page.goto(`${site}collections/index.html`);
    assert.equal(await settled(page, ".collection-cover img", 1), 1);
    await page.goto(`${site}search.html?q=picture`);
    assert.equal(await settled(page, ".result img", names.length + 1), names.length);
    await page.goto(`${site}items/far/gone.html`);
    assert.equal(await settled(page, ".stage img", 1), 0);
    await assertAccessible(page);
  });

  test("a policy that forbids reading info.json still lets the whole picture through", async () => {
    const page = await open(`${strict}items/far/level0-v2.html`);
    assert.equal(await settled(page, ".stage img", 1), 1);
  });

  test("pages and cards show them without scripts", async () => {
    const page = await open("", { javaScriptEnabled: false, viewport });
    const found = names.filter((name) => !servers[name]?.listed);
    for (const name of found) {
      await page.goto(`${site}items/far/${name}.html`);
      await assertPainted(page.locator(".stage"), reader);
    }
    await page.goto(`${site}items/far/level0-v3.html`);
    for (const link of [".tools a:not([download])", ".tools a[download]"])
      assert.ok((await fetch(await page.locator(link).getAttribute("href"))).ok, link);
    await page.goto(`${site}collections/far.html`);
    for (const name of found)
      await assertPainted(page.locator(".card", { hasText: name }).locator(".card-picture"), reader);
    await page.setViewportSize({ width: 320, height: 640 });
    await assertFits(page);
  });

  for (const javaScriptEnabled of [true, false]) {
    test(`no size is asked for behind a content warning, ${javaScriptEnabled ? "with" : "without"} scripts`, async () => {
      asked.length = 0;
      const page = await open("", { javaScriptEnabled });
      await page.goto(`${site}items/wreck/wreck.html`, { waitUntil: "networkidle" });
      assert.deepEqual(
        asked.filter((url) => url.startsWith("/wreck")),
        [],
      );
      await page.locator("[data-warning] summary").click();
      await assertPainted(page.locator(".stage"), reader);
    });
  }
});

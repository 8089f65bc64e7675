import assert from "node:assert/strict";
import { before, describe, test } from "node:test";
import { assertAccessible, assertClean, assertFits, build, folder, noChromium, open, serve } from "./harness.js";
import { png, zoomShows } from "./picture.js";

const sheet = `Identifier,Title,Parent ID,File Name,Publish,Content Warning
wreck,Wreck on the line,,,Yes,Shows human remains.
film,A film,,https://pictures.example.org/film.mp4,Yes,Shows a fire.
album,Album,,,Yes,
a1,Depot,album,,Yes,
a2,Sealed,album,,No,
a3,Crash,album,,Yes,Shows injuries.
a4,Aftermath,album,,Yes,Shows injuries.
a5,Zeppelin,album,,Yes,
`;

describe("a content warning", { skip: noChromium }, () => {
  let site;
  before(async () => {
    const scans = ["wreck", "a1", "a2", "a3", "a4", "a5"].map((id, i) => [
      `media/${id}.png`,
      png(900, 600, 40 + 30 * i),
    ]);
    site = await serve(build(folder({ "items/rail.csv": sheet, ...Object.fromEntries(scans) })));
  });

  /** Opens a page, and lists in `page.fetched` the media that it asks for. */
  async function visit(address, options) {
    const page = Object.assign(await open("", options), { fetched: [] });
    page.on("request", (request) => page.fetched.push(...(request.url().match(/(?<=media\/rail\/)\w+\/\d+/) ?? [])));
    await page.goto(site + address, { waitUntil: "networkidle" });
    return page;
  }

  for (const javaScriptEnabled of [true, false]) {
    const scripts = javaScriptEnabled ? "with scripts" : "without scripts";

    test(`keeps a picture unfetched until a click, ${scripts}`, async () => {
      const page = await visit("items/rail/wreck.html", { javaScriptEnabled });
      const picture = page.getByRole("img", { name: "Wreck on the line" });
      assert.ok(await page.getByText("Shows human remains.").isVisible());
      assert.deepEqual([page.fetched, await picture.count()], [[], 0]);
      const arrived = page.waitForResponse(/media\/rail\/wreck\/1/);
      await page.locator(".warning summary").press("Enter");
      await arrived;
      await picture.waitFor();
      assertClean(page);
    });

    test(`is not passed by a link to its page, ${scripts}`, async () => {
      const page = await visit("items/rail/album.html#page-3", { javaScriptEnabled });
      assert.ok(await page.locator("#page-3").getByText("Shows injuries.").isVisible());
      assert.deepEqual([...new Set(page.fetched)].sort(), ["album/1", "album/5"]);
    });

    test(`keeps a player back, ${scripts}`, async () => {
      const page = await visit("items/rail/film.html", { javaScriptEnabled });
      assert.equal(await page.locator("video").isVisible(), false);
      assertClean(page);
      await page.locator(".warning summary").click();
      assert.ok(await page.locator("video").isVisible());
    });
  }

  test("is accessible, closed and open", async () => {
    for (const name of ["index", "wreck", "album"]) {
      for (const [width, colorScheme] of [
        [1280, "light"],
        [320, "dark"],
      ]) {
        const page = await open(`${site}items/rail/${name}.html#page-3`, {
          viewport: { width, height: 800 },
          colorScheme,
        });
        await assertAccessible(page);
        await assertFits(page);
        if (name === "index") continue;
        await page.locator(".warning summary").first().click();
        await assertFits(page);
        await assertAccessible(page);
      }
    }
  });

  test("is passed over by zoom, until one click opens the pages that share it", async () => {
    const page = await visit("items/rail/album.html");
    await page.getByRole("link", { name: "Zoom" }).click();
    await page.getByRole("dialog").getByRole("button", { name: "Next page" }).click();
    await zoomShows(page, 190);
    assert.ok(!page.fetched.includes("album/3"));
    await page.keyboard.press("Escape");
    await page.getByRole("link", { name: "Crash" }).click();
    await page.locator("#page-3 summary").click();
    await page.locator('.strip a[href="#page-4"] img').waitFor();
    assert.equal(await page.locator(".warning details[open]").count(), 2);
  });

  test("is named in a search result, which has no picture", async () => {
    const page = await visit("search.html?q=wreck");
    await page.locator("[data-result]").getByText("Content warning").waitFor();
    assert.deepEqual(page.fetched, []);
  });

  test("pages keep their numbers past a withheld one, in the viewer and in search", async () => {
    const page = await open(`${site}items/rail/album.html`);
    await page.getByRole("button", { name: "Next page" }).click();
    assert.match(await page.locator(".turner [role=status]").innerText(), /^Page 3 of 5/);
    assert.equal(new URL(page.url()).hash, "#page-3");
    await page.goto(`${site}search.html?q=zeppelin`);
    assert.match(
      await page.locator("[data-result] a").getAttribute("href"),
      /album\.html\?q=zeppelin&_result=1#page-5$/,
    );
  });
});

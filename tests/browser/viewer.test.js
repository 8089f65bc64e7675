import assert from "node:assert/strict";
import { before, describe, test } from "node:test";
import { assertClean, build, focused, folder, noChromium, open, serve, tabTo, touch } from "./harness.js";
import { png, zoomShows } from "./picture.js";

const sheet = `Identifier,Title,Parent ID,Description,Transcript
diary,A diary,,,
cover,Cover,diary,Green cloth,
march,March,diary,,A walrus on the ice.
lost,A lost leaf,diary,,
back,Back,diary,,
ledger,A ledger,,,
mill,A mill,,,
`;
const shades = { cover: 60, march: 120, back: 200, mill: 90 };

describe("the viewer", { skip: noChromium }, () => {
  let items;
  let page;
  before(async () => {
    const files = { "items/books.csv": sheet };
    for (const [name, shade] of Object.entries(shades)) files[`media/${name}.png`] = png(600, 1700, shade);
    const leaf = png(60, 80);
    for (let number = 1; number <= 500; number++) files[`media/ledger/${number}.png`] = leaf;
    items = `${await serve(build(folder(files)))}items/books/`;
    page = await open(undefined, { reducedMotion: "reduce" });
  });

  const button = (name) => page.getByRole("button", { name, exact: true });
  const zoomLink = () => page.getByRole("link", { name: "Zoom" });
  async function visit(name) {
    await page.goto("about:blank");
    await page.goto(items + name);
  }
  async function assertAt(number, announced) {
    assert.deepEqual(await page.locator(".leaf:visible").evaluateAll((all) => all.map((leaf) => leaf.id)), [
      `page-${number}`,
    ]);
    assert.equal(await page.locator(".strip [aria-current]").getAttribute("href"), `#page-${number}`);
    if (announced) assert.equal(await page.locator(".turner [role=status]").textContent(), announced);
  }

  test("turns pages by keyboard, and announces each", async () => {
    await visit("diary.html");
    await assertAt(1, "Page 1 of 4: Cover");
    await tabTo(page, button("Next page"));
    await page.keyboard.press("Enter");
    await assertAt(2, "Page 2 of 4: March");
    assert.match(await page.locator(".leaf:visible").innerText(), /walrus/);
    assert.equal(new URL(page.url()).hash, "#page-2");
    await page.keyboard.press("End");
    await page.keyboard.press("Enter");
    await assertAt(4);
    assert.equal(await button("Next page").getAttribute("aria-disabled"), "true");

    // The thumbnails are one stop, and the focus follows the page.
    await page.keyboard.press("Tab");
    for (const [key, number] of Object.entries({ ArrowLeft: 3, ArrowUp: 2, Home: 1, ArrowDown: 2 })) {
      await page.keyboard.press(key);
      await assertAt(number);
      await focused(page.locator(".strip [aria-current]"));
    }
    await page.keyboard.press("Tab");
    await focused(zoomLink());
    await page.keyboard.press("ArrowRight");
    await assertAt(3, "Page 3 of 4: A lost leaf");
    await focused(page.locator(".strip [aria-current]"));
    assertClean(page);
  });

  test("turns a scan by a swipe across it, and by no other touch", async () => {
    const phone = await open(`${items}diary.html`, { viewport: { width: 320, height: 900 }, hasTouch: true });
    async function swipe(over, across, down = 0) {
      const part = phone.locator(`.current ${over}`);
      await part.evaluate((part) => part.scrollIntoView({ block: "center" }));
      const box = await part.boundingBox();
      const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
      await touch(phone, [[x, y]], [[x + across / 2, y + down / 2]], [[x + across, y + down]]);
      return phone.locator(".leaf:visible").getAttribute("id");
    }
    assert.equal(await swipe("img", -120), "page-2");
    assert.equal(await swipe("img", -30), "page-2", "too short");
    assert.equal(await swipe("h2", -120), "page-2", "on the text");
    assert.equal(await swipe("img", 120), "page-1");
    assert.equal(await swipe("img", 120), "page-1", "past the first page");
    assert.equal(await swipe("img", -70, -120), "page-1", "a scroll");
    assertClean(phone);
  });

  test("works beside a site's own scripts that export only what was released", async () => {
    const own = {
      "theme/assets/cite.js": "export const offerCopy = (citation) => citation.append('Our own');",
      "theme/assets/element.js": `
        export function element(tag, attributes = {}, ...children) {
          const made = document.createElement(tag);
          for (const pair of Object.entries(attributes)) made.setAttribute(...pair);
          made.append(...children);
          return made;
        }
        export const button = (label, onclick) => Object.assign(element("button", {}, label), { onclick });
        export const all = (selector, within = document) => [...within.querySelectorAll(selector)];`,
    };
    const themed = await open(
      `${await serve(build(folder({ "items/books.csv": sheet, ...own })))}items/books/diary.html`,
    );
    assertClean(themed);
    await themed.getByText("Page 1 of 4").waitFor();
    await themed.getByText("Our own").first().waitFor();
  });

  test("opens at a page's address, and follows it", async () => {
    await visit("diary.html#page-99");
    await assertAt(1);
    await visit("diary.html#page-4");
    await assertAt(4);
    await visit("diary.html");
    await page.goto(`${items}diary.html#page-2`);
    await page.locator("#page-2").waitFor();
    await page.getByRole("link", { name: "Skip to the content" }).press("Enter");
    await assertAt(2);
    await page.evaluate(() => history.go(-2));
    await page.locator("#page-1").waitFor();
  });

  test("zooms by keyboard, and gives the focus back", async () => {
    await visit("diary.html#page-2");
    await zoomLink().press("Enter");
    await zoomShows(page, shades.march);
    await focused(page.getByRole("application"));
    const view = async (holds) =>
      page.waitForFunction(
        holds,
        await page.evaluateHandle(() => OpenSeadragon.getViewer(document.querySelector(".zoom-canvas")).viewport),
      );
    await page.keyboard.press("+");
    await view((viewport) => viewport.getZoom() > viewport.getHomeZoom());
    await button("Fit").press("Enter");
    await view((viewport) => Math.abs(viewport.getZoom() - viewport.getHomeZoom()) < 1e-6);
    await button("Rotate").press("Enter");
    await view((viewport) => viewport.getRotation() === 90);

    // The page with no picture is passed over, and the next is upright again.
    await page.getByRole("dialog", { name: "March" }).getByRole("button", { name: "Next page" }).press("Enter");
    await zoomShows(page, shades.back);
    await view((viewport) => viewport.getRotation() === 0);
    await page.getByRole("dialog", { name: "Back" }).waitFor();
    await page.keyboard.press("Escape");
    await focused(zoomLink());
    await assertAt(4);
    assert.equal(await page.locator("dialog").count(), 0);
    assertClean(page);
  });

  test("shows the last page asked for, though an earlier one comes late", async () => {
    let release;
    const late = new Promise((resolve) => {
      release = resolve;
    });
    await visit("diary.html");
    const slow = await page.locator("#page-2 [data-zoom]").evaluate((link) => link.href);
    await page.route(slow, (route) => late.then(() => route.continue()));
    await zoomLink().click();
    await zoomShows(page, shades.cover);
    const next = page.getByRole("dialog").getByRole("button", { name: "Next page" });
    await Promise.all([page.waitForRequest(slow), next.click()]);
    await next.click();
    await zoomShows(page, shades.back);
    const arrived = page.waitForEvent("requestfinished", (request) => request.url() === slow);
    release();
    await arrived;
    await page.unrouteAll({ behavior: "wait" });
    await button("Zoom in").click();
    await button("Fit").click();
    await zoomShows(page, shades.back);
    assert.equal(
      await page.evaluate(() => OpenSeadragon.getViewer(document.querySelector(".zoom-canvas")).world.getItemCount()),
      1,
    );
    assertClean(page);
  });

  test("opens from a click on the picture, and fills the screen", async () => {
    await visit("mill.html");
    assert.equal(await page.evaluate(() => "OpenSeadragon" in window), false);
    await page.locator(".stage img").click();
    await zoomShows(page, shades.mill);
    assert.equal(await button("Next page").count(), 0);
    await button("Full screen").click();
    await page.waitForFunction(() => document.fullscreenElement);
    await button("Close").click();
    await page.waitForFunction(() => !document.fullscreenElement);
    await focused(zoomLink());
    assertClean(page);
  });

  test("fetches few of 500 pages", async () => {
    const fetched = new Set();
    page.on("request", (request) => request.url().includes("/media/") && fetched.add(request.url()));
    await visit("ledger.html#page-250");
    await assertAt(250, "Page 250 of 500");
    const number = page.getByLabel("Go to page");
    await number.fill("9000");
    await number.press("Enter");
    await assertAt(500);
    await page.waitForFunction(() => document.querySelector("#page-500 img").naturalWidth > 0);
    const [thumbnail, strip] = await Promise.all(
      [".strip [aria-current]", ".strip ol"].map((part) => page.locator(part).boundingBox()),
    );
    assert.ok(thumbnail.y >= strip.y && thumbnail.y < strip.y + strip.height, "the thumbnail is in sight");
    assert.ok(fetched.size > 0 && fetched.size < 100, `${fetched.size} pictures`);
    assertClean(page);
  });

  test("shows every page with scripts off", async () => {
    const plain = await open(`${items}diary.html`, { javaScriptEnabled: false });
    assert.deepEqual(await plain.locator(".leaf h2:visible").allTextContents(), [
      "Cover",
      "March",
      "A lost leaf",
      "Back",
    ]);
    await plain.getByRole("link", { name: "Back" }).click();
    assert.ok((await plain.locator("#page-4").boundingBox()).y < 100);
    assertClean(plain);
  });
});

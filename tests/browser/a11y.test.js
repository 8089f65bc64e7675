import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { before, describe, test } from "node:test";
import {
  assertAccessible,
  assertClean,
  assertFits,
  build,
  folder,
  noChromium,
  open,
  sample,
  serve,
} from "./harness.js";
import { png } from "./picture.js";

const wide = { width: 1280, height: 800 };
const phone = { width: 320, height: 640 };

/** Opens all that can be opened, citations and filters among it. */
const unfold = (page) =>
  page.evaluate(() => {
    for (const details of document.querySelectorAll("details")) {
      details.removeAttribute("name");
      details.open = true;
    }
  });

/** Every rule is tried at each width. Only contrast differs between light and dark. */
async function assertSound(page) {
  await unfold(page);
  for (const [viewport, schemes] of [
    [wide, ["light", "dark"]],
    [phone, ["dark", "light"]],
  ]) {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme: schemes[0] });
    await assertFits(page);
    await assertAccessible(page);
    await page.emulateMedia({ colorScheme: schemes[1] });
    await assertAccessible(page, ["color-contrast", "link-in-text-block"]);
  }
  assertClean(page);
}

describe("the sample", { skip: noChromium }, () => {
  let address;
  let page;
  before(async () => {
    address = await serve(build(sample));
    page = await open();
  });

  // The map and the search page are tried with their scripts, in their own files.
  for (const name of [
    "index.html",
    "about.html",
    "forty-miles-by-mule.html",
    "404.html",
    "timeline.html",
    "yearbooks.html",
    "data/index.html",
    "institutions/index.html",
    "institutions/qgm.html",
    "collections/index.html",
    "collections/wpl001.html",
    "browse/index.html",
    "browse/county/oneida.html",
    "browse/creator/index.html",
    "browse/map/index.html",
    "items/wpl002/index.html",
    "items/wpl001/canal003.html",
    "items/wpl002/ash001.html",
    "items/wpl002/ash006.html",
    "items/wpl002/ash007.html",
  ]) {
    test(name, async () => {
      await page.goto(address + name);
      await assertSound(page);
    });
  }

  test("the zoom dialog", async () => {
    await page.goto(`${address}items/lfh002/year1924.html`);
    await page.getByRole("link", { name: "Zoom" }).click();
    await page.locator(".zoom canvas").waitFor();
    await assertSound(page);
  });

  test("the skip link comes first, shows itself, and passes the menu", async () => {
    await page.goto(`${address}collections/wpl001.html`);
    await page.keyboard.press("Tab");
    const skip = page.locator(":focus");
    assert.equal(await skip.textContent(), "Skip to the content");
    assert.ok((await skip.boundingBox()).height > 16);
    assert.equal(await skip.evaluate((link) => getComputedStyle(link).outlineStyle), "solid");
    await page.keyboard.press("Enter");
    await page.keyboard.press("Tab");
    assert.equal(await page.locator("main :focus").count(), 1);
  });
});

describe("other sites", { skip: noChromium }, () => {
  let page;
  before(async () => {
    page = await open();
  });

  /** Tries pages at both widths, in one scheme. */
  async function visit(address, names, inspect) {
    for (const name of names) {
      await page.setViewportSize(wide);
      await page.goto(address + name);
      await unfold(page);
      await assertFits(page);
      await assertAccessible(page);
      await inspect?.(name);
      await page.setViewportSize(phone);
      await assertFits(page);
      await assertAccessible(page, ["target-size", "scrollable-region-focusable"]);
    }
    assertClean(page);
  }

  const album = (language, title, subject) => ({
    "site.yaml": `title: ${title}\nlanguage: ${language}\ncolour: "#2f6fb0"\n`,
    "items/album.csv": `Identifier,Title,Date,Subject,Description\nbook,${title},1921,${subject},${title} (1921).\nloose,Loose leaf (verso),1950,${subject},\n`,
    "media/book_1.png": png(300, 400),
    "media/book_2.png": png(300, 400),
  });
  const albumPages = ["index.html", "items/album/index.html", "items/album/book.html"];

  test("in Spanish, the scripts' words too", async () => {
    await visit(await serve(build(folder(album("es", "Álbum del río", "Ríos")))), albumPages, async () => {
      assert.equal(await page.locator("html").getAttribute("lang"), "es");
      assert.doesNotMatch(await page.locator("body").ariaSnapshot(), /\b(Search|Skip|Page|Next|Copy|Browse|Cite)\b/);
    });
    await page.getByRole("button", { name: "Página siguiente" }).click();
    assert.equal(await page.locator(".turner").getByRole("status").textContent(), "Página 2 de 2");
  });

  test("from right to left", async () => {
    await visit(await serve(build(folder(album("ar", "صور الميناء القديم", "موانئ")))), albumPages, async () => {
      assert.ok((await page.locator(".brand").boundingBox()).x > wide.width / 2);
    });
    await page.keyboard.press("ArrowLeft");
    assert.equal(new URL(page.url()).hash, "#page-2");
  });

  test("with no pictures, and far too much text", async () => {
    const long = "A very long title that goes on ".repeat(13).slice(0, 400);
    const unbroken = "Unbroken".repeat(25);
    const url = `https://example.org/${"a1".repeat(120)}`;
    const extra = Array.from({ length: 70 }, (_, i) => (i ? `Part ${i} remarks` : unbroken));
    const years = Array.from({ length: 70 }, (_, i) => `year-${i},Leaf ${i},${1300 + 10 * i},Leaves,,,Leaves,Abbey,`);
    const site = build(
      folder({
        "site.yaml": `title: ${unbroken.slice(0, 60)}\nprofile: dublin-core\nfooter: ${url}\n`,
        "pages/notes.md": `# ${unbroken}\n\n${url}\n\n\`\`\`\n${unbroken}\n\`\`\`\n\n${"| Heading ".repeat(14)}|\n${"|---".repeat(14)}|\n${"| Something ".repeat(14)}|\n`,
        "items/items.csv": [
          `Identifier,Title,Date,Subject,Creator,Source,Collection,Institution,Rights,${extra}`,
          `long,${long},1900,${unbroken},${unbroken},${url},${unbroken},${unbroken},${url},${extra.map(() => "A value")}`,
          `word,${unbroken},1901,,,,${unbroken},${unbroken},`,
          ...years,
        ].join("\n"),
      }),
    );
    const slug = readdirSync(`${site}/items`).find((name) => name.startsWith("unbroken"));
    const holder = readdirSync(`${site}/institutions`).find((name) => name.startsWith("unbroken"));
    const address = await serve(site);
    const lists = ["index.html", "notes.html", "items/leaves/page/2.html", `items/${slug}/index.html`];
    await visit(address, [...lists, `items/${slug}/long.html`], async () => {
      assert.equal(await page.locator("img").count(), 0);
    });
    assert.equal(await page.locator("h1").textContent(), long.trim());
    assert.ok((await page.locator("dt").count()) > 70);

    for (const name of [
      "timeline.html",
      "browse/index.html",
      "browse/subject/index.html",
      "data/index.html",
      "collections/index.html",
      `collections/${slug}.html`,
      "institutions/index.html",
      `institutions/${holder}`,
      `items/${slug}/word.html`,
    ]) {
      await page.goto(address + name);
      await unfold(page);
      await assertFits(page);
    }
    assertClean(page);
  });
});

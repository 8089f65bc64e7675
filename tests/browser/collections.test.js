import assert from "node:assert/strict";
import { before, describe, test } from "node:test";
import {
  assertAccessible,
  assertClean,
  assertFits,
  build,
  focused,
  folder,
  noChromium,
  open,
  serve,
  tabTo,
} from "./harness.js";

const fillers = Array.from({ length: 10 }, (_, i) => i);
const content = {
  "institutions.csv": `Institution ID,Institution Name,County
ASH,Ashby Library,Madison
COT,Cotter Society,Oneida
DUN,Dunwick Archive,Tioga`,
  "collections.csv": `Collection ID,Institution ID,Collection Title,New York Heritage Topic,Collection Type
A1,ASH,Barns,Agriculture; Architecture,Photographs
A2,ASH,Farms,Agriculture,Maps
A3,ASH,Ferries,Transportation,Photographs
C1,COT,Hops,Agriculture,Photographs
C2,COT,Locks,Transportation,Photographs
${fillers.map((i) => `D${i},DUN,School ${i},Education,Postcards`).join("\n")}`,
  "items/items.csv": `Identifier,Title,Collection ID,Date of Original,Library Council
a,Barn,A1,1901,Valley Council
b,Farm,A2,1912,Valley Council
c,Ferry,A3,1915,Valley Council
d,Kiln,C1,1903,Hill Council
e,Lock,C2,1925,Hill Council
${fillers.map((i) => `s${i},School,D${i},1950,Hill Council`).join("\n")}`,
};

const titles = (page) => page.locator("#cards a:visible").allTextContents();
const values = (page, facet) => page.locator(`[data-facet="${facet}"] label`).allTextContents();
const box = (page, name) => page.getByRole("checkbox", { name });
const chip = (page, name) => page.locator("#chosen").getByRole("link", { name });
/** Waits for what a screen reader is told. */
const announced = (page, text) => page.getByRole("status").getByRole("heading", { name: text, exact: true }).waitFor();

describe("a list of collections", { skip: noChromium }, () => {
  let address;
  before(async () => {
    address = await serve(build(folder(content)));
  });

  test("combines all five filters, keeps them in its address, and goes back", async () => {
    const page = await open(`${address}collections/index.html`);
    await box(page, "Madison 3").check();
    await box(page, "Agriculture 2").check();
    assert.deepEqual(await titles(page), ["Barns", "Farms"]);
    assert.deepEqual(await values(page, "county"), ["Madison 2", "Oneida 1"]);
    assert.deepEqual(await values(page, "topic"), ["Agriculture 2", "Architecture 1", "Transportation 1"]);
    await box(page, "Oneida 1").check();
    await box(page, "Photographs 2").check();
    for (const name of ["Council", "Time period"]) await page.locator("summary", { hasText: name }).click();
    await box(page, "1900s 2").check();
    await box(page, "Hill Council 1").check();
    assert.deepEqual(await titles(page), ["Hops"]);
    const query = "?county=madison&county=oneida&topic=agriculture&type=photographs&decade=1900s&council=hill-council";
    assert.equal(page.url(), `${address}collections/index.html${query}`);
    assert.deepEqual(await titles(await open(page.url())), ["Hops"]);

    await page.goBack();
    await box(page, "Hill Council 1").and(page.locator(":not(:checked)")).waitFor();
    assert.deepEqual(await titles(page), ["Barns", "Hops"]);
    await chip(page, "Oneida").click();
    assert.deepEqual(await titles(page), ["Barns"]);
    await page.getByRole("link", { name: "Barns" }).click();
    await page.waitForURL(/a1\.html/);
    await page.goBack();
    await chip(page, "Clear all").click();
    await announced(page, "15 collections");
    assert.equal(page.url(), `${address}collections/index.html`);
    assertClean(page);
  });

  test("narrows within a county's page, and keeps the rest when the county is removed", async () => {
    const page = await open(`${address}browse/county/madison.html`);
    await box(page, "Transportation 1").check();
    assert.deepEqual(await titles(page), ["Ferries"]);
    assert.equal(await page.locator("summary:visible", { hasText: "County" }).count(), 0);
    await chip(page, "Madison").click();
    await page.waitForURL(`${address}collections/index.html?topic=transportation`);
    assert.deepEqual(await titles(page), ["Ferries", "Locks"]);
    assertClean(page);
  });

  test("counts the words typed, and keeps a value that the site lacks", async () => {
    const page = await open(`${address}collections/index.html?topic=Agriculture`);
    await page.getByLabel("Find in this list").fill("cotter");
    await page.waitForURL(/q=cotter/);
    assert.deepEqual(await titles(page), ["Hops"]);
    assert.deepEqual(await values(page, "topic"), ["Agriculture 1", "Transportation 1"]);
    await page.goBack();
    await chip(page, "Agriculture").waitFor();
    assert.equal(await page.getByLabel("Find in this list").inputValue(), "");

    await page.goto(`${address}collections/index.html?county=<b>Erie</b>&utm_source=mail`);
    await page.getByText("No collection matches").waitFor();
    await chip(page, "<b>Erie</b>").click();
    await announced(page, "15 collections");
    assertClean(page);
  });

  test("works by keyboard, and says what it found", async () => {
    const page = await open(`${address}collections/index.html`);
    await tabTo(page, box(page, "Oneida"));
    await page.keyboard.press("Space");
    await announced(page, /^2 collections ?: Oneida$/);
    await focused(box(page, "Oneida"));
    await tabTo(page, box(page, "Photographs"));
    await page.keyboard.press("Space");
    await announced(page, /^2 collections ?: Oneida, Photographs$/);
    await tabTo(page, chip(page, "Oneida"));
    await page.keyboard.press("Enter");
    await announced(page, /^4 collections ?: Photographs$/);
    await focused(page.locator("#total"));
    await tabTo(page, page.getByRole("button", { name: "Skip to the results" }));
    await page.keyboard.press("Enter");
    await page.keyboard.press("Tab");
    await focused(page.getByRole("link", { name: "Barns" }));
  });

  test("is accessible, wide and narrow, light and dark", async () => {
    for (const [width, colorScheme, list] of [
      [1280, "light", "collections/index.html?county=madison&topic=education"],
      [320, "dark", "browse/county/madison.html?topic=agriculture"],
    ]) {
      const page = await open(address + list, { viewport: { width, height: 700 }, colorScheme });
      if (width === 320) await page.getByText("Filters", { exact: true }).click();
      await box(page, "Agriculture 2").waitFor();
      await assertAccessible(page);
      await assertFits(page);
    }
  });

  test("goes by one filter with scripts off, and says so", async () => {
    const viewport = { width: 320, height: 700 };
    const page = await open(`${address}browse/county/madison.html`, { javaScriptEnabled: false, viewport });
    assert.deepEqual(await titles(page), ["Barns", "Farms", "Ferries"]);
    await page.locator("summary", { hasText: "Topic" }).click();
    await assertFits(page);
    await page.getByRole("link", { name: "Agriculture 2" }).click();
    await page.waitForURL(/agriculture\.html/);
    await page.getByText("Filters combine only with JavaScript").waitFor();
    assert.deepEqual(await titles(page), ["Barns", "Farms", "Hops"]);
    assert.deepEqual(await titles(await open(page.url())), ["Barns", "Farms"], "the same link, with scripts");
    await chip(page, "Agriculture").click();
    await announced(page, "15 collections");
  });

  test("narrows a site's own cards", async () => {
    const cards = `<table>{{range .}}<tr><td><a href="{{.URL}}">{{.Title}}</a></td><td>{{.Institution}}</td></tr>{{end}}</table>`;
    const site = await serve(build(folder({ ...content, "theme/templates/parts/collection-cards.html": cards })));
    const page = await open(`${site}collections/index.html?county=oneida&decade=1920s`);
    assert.deepEqual(await page.locator("td:visible").allTextContents(), ["Locks", "Cotter Society"]);
    assertClean(page);
  });
});

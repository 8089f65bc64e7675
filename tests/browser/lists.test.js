import assert from "node:assert/strict";
import { before, describe, test } from "node:test";
import { assertClean, assertFits, build, folder, noChromium, open, serve } from "./harness.js";
import { png } from "./picture.js";

const sheet = `Identifier,Title,Date,Subject,Location
u1,The Lock,Fall 1990,Canals -- New York,Ohio -- Harwick
u2,Weir,Spring 1990,Canals--Ohio--History,Ohio -- Wrenfield
u3,A Boat,1923-10-05,Canals,Maine
letter,Letter,44 BC,Canalside inns,
`;

describe("lists and pictures", { skip: noChromium }, () => {
  let address;
  let page;
  before(async () => {
    const files = { "items/canal.csv": sheet };
    for (const number of [1, 2, 3]) files[`media/letter_${number}.png`] = png(900, 1200);
    address = await serve(build(folder(files)));
    page = await open();
  });

  async function results(query, selector = "a") {
    await page.goto(`${address}search.html?${query}`);
    await page.locator("[data-result]").first().waitFor();
    const texts = await page.locator(`[data-result] ${selector}`).allTextContents();
    assertClean(page);
    return texts.map((text) => text.trim());
  }

  test("a heading includes its subdivisions", async () => {
    assert.deepEqual(await results("subject=Canals&sort=title"), ["A Boat", "The Lock", "Weir"]);
    assert.deepEqual(await results("subject=Canals+--+Ohio"), ["Weir"]);
    assert.deepEqual(await results("location=Ohio&sort=title"), ["The Lock", "Weir"]);
  });

  test("results sort by season, and past an article", async () => {
    assert.deepEqual(await results("sort=date"), ["Letter", "A Boat", "Weir", "The Lock"]);
    assert.deepEqual(await results("sort=title"), ["A Boat", "Letter", "The Lock", "Weir"]);
  });

  test("a result has its date in words, and a decade BC keeps its address", async () => {
    assert.match((await results("location=Maine", "> *")).join(" "), /October 5, 1923/);
    assert.deepEqual(await results("decade=-50s"), ["Letter"]);
  });

  test("a picture is saved under its item's name", async () => {
    const phone = await open(`${address}items/canal/letter.html#page-2`, { viewport: { width: 320, height: 640 } });
    const saved = phone.waitForEvent("download");
    await phone.getByRole("link", { name: "Download", exact: true }).click();
    assert.equal((await saved).suggestedFilename(), "letter-2.jpg");
    await assertFits(phone);
  });

  test("the first printed sheet has the first page on it", async () => {
    await page.goto(`${address}items/canal/letter.html`);
    for (const format of ["Letter", "A4"]) {
      const pdf = (await page.pdf({ format })).toString("latin1");
      const [firstSheet] = pdf.match(/\/Type \/Page\s.*?endobj/s);
      assert.match(firstSheet, /\/XObject/, format);
    }
  });
});

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { assertAccessible, assertFits, environment, folder, noChromium, open, vitrine } from "./harness.js";

const sheet = (title) => `Identifier,Title,Date\nlock1,${title},1907\nlock2,Towpath,1912\n`;
const brokenSettings = 'title: "<img src=x onerror=alert(1)>\n';

/** Starts `vitrine serve` on a folder of files, until the test ends. */
async function preview(t, files) {
  const home = folder(Object.fromEntries(Object.entries(files).map(([name, text]) => [`content/${name}`, text])));
  const server = spawn(vitrine, ["serve"], { cwd: home, env: environment, stdio: ["ignore", "pipe", "inherit"] });
  const exited = once(server, "exit");
  t.after(async () => {
    server.kill();
    assert.deepEqual(await exited, [0, null]);
    assert.deepEqual(readdirSync(home), ["content"], "the preview leaves no public folder");
  });
  let said = "";
  const url = await new Promise((resolve, reject) => {
    server.stdout.on("data", (data) => {
      said += data;
      const found = said.match(/Open (http:\/\/127\.0\.0\.1:\d+\/)/);
      if (found) resolve(found[1]);
    });
    exited.then(() => reject(new Error(said)));
  });
  /** Saves as Excel does, by renaming a temporary file. */
  const save = (name, text) => {
    const temporary = path.join(home, "content", "5F3A1C00");
    writeFileSync(temporary, text);
    renameSync(temporary, path.join(home, "content", name));
  };
  return { url, save };
}

const heading = (page, name) => page.getByRole("heading", { level: 1, name }).waitFor();

test("a save reloads every open tab, however many", { skip: noChromium }, async (t) => {
  const { url, save } = await preview(t, { "items/canal.csv": sheet("Upper lock") });
  const first = await open();
  const tabs = [first];
  // A browser has six ordinary connections to one server, for all its tabs.
  while (tabs.length < 8) tabs.push(await first.context().newPage());
  for (const tab of tabs) await tab.goto(`${url}items/canal/lock1.html`);
  save("items/canal.csv", sheet("Lower lock"));
  for (const tab of tabs) await heading(tab, "Lower lock");
  assert.deepEqual(first.faults, []);
});

test("problems show over the last good site, and can be put away", { skip: noChromium }, async (t) => {
  const { url, save } = await preview(t, { "items/canal.csv": sheet("Upper lock") });
  const page = await open(`${url}items/canal/lock1.html`, { viewport: { width: 320, height: 640 } });
  const panel = page.getByRole("complementary", { name: "Vitrine preview" });
  save("site.yaml", brokenSettings);
  await panel.getByRole("alert").getByText("could not be built").waitFor();
  assert.match(await panel.innerText(), /site\.yaml/);
  await heading(page, "Upper lock");
  await assertAccessible(page);
  await assertFits(page);

  await panel.getByRole("group", { name: "Problems" }).press("Escape");
  await page.goto(`${url}items/canal/lock2.html`);
  await heading(page, "Towpath");
  await panel.getByRole("button", { name: "Show problems" }).press("Enter");
  assert.match(await panel.innerText(), /site\.yaml/);

  save("site.yaml", "title: Mended archive\n");
  await page.getByText("Mended archive").first().waitFor();
  assert.equal(await page.getByText("could not be built").count(), 0);
});

test("what a problem quotes from a sheet stays text", { skip: noChromium }, async (t) => {
  const { url } = await preview(t, {
    "items/canal.csv": "Identifier,Title,Date\nlock1,Lock,<i>soon</i> &amp; later\n",
  });
  const problems = (await open(url)).getByRole("group", { name: "Problems" });
  assert.match(await problems.innerText(), /soon/);
  assert.equal(await problems.locator("*").count(), 0);
});

test("a site that has never been built shows its problems, then itself", { skip: noChromium }, async (t) => {
  const { url, save } = await preview(t, { "items/canal.csv": sheet("Upper lock"), "site.yaml": brokenSettings });
  const page = await open(`${url}items/canal/lock1.html`);
  await heading(page, "The site could not be built");
  assert.match(await page.locator("pre").innerText(), /site\.yaml/);
  await assertAccessible(page);
  save("site.yaml", "title: Mended archive\n");
  await heading(page, "Upper lock");
});

test("a page reloads once for each site, however often it is told of it", { skip: noChromium }, async (t) => {
  const { url } = await preview(t, { "items/canal.csv": sheet("Upper lock") });
  const page = await open();
  await page.routeWebSocket(/status/, (socket) => {
    for (const [build, site] of ["first", "first", "second", "second", ""].entries()) {
      socket.send(JSON.stringify({ build: String(build), site, failed: false, text: site ? "" : "All told." }));
    }
  });
  // The page stays, as it does while a slow reload is on its way.
  await page.addInitScript(`window.reloads = 0;
    navigation.addEventListener("navigate", (event) => { reloads++; event.preventDefault(); });`);
  await page.goto(`${url}items/canal/lock1.html`);
  await page.getByText("All told.").waitFor();
  assert.equal(await page.evaluate("reloads"), 2);
});

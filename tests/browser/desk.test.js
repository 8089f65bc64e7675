import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { councilFiles, nssWrapper, settled, sshd, startDesk, startSFTP } from "./desk.js";
import {
  assertAccessible,
  assertFits,
  environment,
  focused,
  folder,
  listen,
  noChromium,
  noCorpus,
  open,
  tabTo,
  unless,
  vitrine,
} from "./harness.js";

async function begin(t, home, source, options) {
  const desk = await startDesk(vitrine, home, environment.VITRINE_CACHE, ...(source ? [source] : []));
  t.after(desk.stop);
  const page = await open(desk.address(), options);
  return { desk, page };
}

const press = (page, name) => page.getByRole("button", { name }).or(page.getByRole("link", { name })).first().click();
const heading = (page, name) => page.getByRole("heading", { name });
const column = (page, header) => page.getByRole("form", { name: new RegExp(`^${header} ?,`) });

function textOf(dir) {
  const files = readdirSync(dir, { recursive: true }).map((name) => path.join(dir, name));
  return files.map((file) => (statSync(file).isFile() ? readFileSync(file, "latin1") : "")).join("\n");
}

/** Checks a screen wide and light, then narrow and dark. The preview is the theme's, and has tests of its own. */
async function assertWellMade(page) {
  for (const [width, colorScheme] of [
    [320, "dark"],
    [1280, "light"],
  ]) {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    await assertFits(page);
    await assertAccessible(page, undefined, { iframes: false });
  }
  // The preview's own page is missing for a moment when its address changes.
  assert.deepEqual([...page.faults.filter((fault) => !fault.startsWith("404 http://localhost")), ...page.outside], []);
}

const noServer = noCorpus || unless(sshd && nssWrapper, "OpenSSH's server and libnss-wrapper");

test("from a real messy sheet to a published site, with no command and no editor", { skip: noServer }, async (t) => {
  // It has a banner over its headers, columns with no header or the same one, and remarks by staff.
  const original = readFileSync(path.join(process.env.VITRINE_SHARED, "sheets", "hicks.csv"), "utf8");
  const typed = original.replaceAll("MPA.0136", "MPA.QZXMARK").replace(",[1925],", ",1925-13-45,");
  const home = folder({ "Downloads/Hicks.csv": typed, "Downloads/Salaries.csv": "Title\nQZXMARK salary\n" });
  const server = await startSFTP(folder());
  t.after(server.stop);
  const { desk, page } = await begin(t, home);
  assert.doesNotMatch(page.url(), /key/);
  assert.equal(await page.evaluate(() => document.referrer + document.cookie), "");
  await assertWellMade(page);
  await press(page, "Choose a sheet or folder");
  await press(page, "Downloads");
  await assertWellMade(page);
  await press(page, "Hicks.csv");

  const preview = page.frameLocator("#frame");
  await preview.getByText("MPA.QZXMARK").first().waitFor();
  assert.deepEqual(readdirSync(path.join(home, "Downloads")), ["Hicks.csv", "Salaries.csv"]);
  const visibility = column(page, "collection_identifier").getByLabel("On the site");
  await visibility.focus();
  await page.keyboard.press("End");
  await column(page, "collection_identifier").getByText("You said so.").waitFor();
  await preview.locator("main:not(:has-text('MPA.QZXMARK'))").waitFor();
  await focused(visibility);
  assert.ok(await visibility.evaluate((select) => select.getBoundingClientRect().bottom <= innerHeight));
  await column(page, "place_of_origin").getByLabel("Taken for").selectOption("Place");
  await preview.locator("dt:has-text('Place of origin') + dd a[href*=location]").waitFor();
  await assertWellMade(page);

  await press(page, "Next: Problems");
  const problem = page.locator(".problem", { hasText: "1925-13-45" });
  await problem.getByText("H4", { exact: true }).waitFor();
  const download = page.waitForEvent("download");
  await press(page, "Download the marked workbook");
  assert.equal(readFileSync(await (await download).path(), "latin1").slice(0, 2), "PK");
  await assertWellMade(page);
  // Excel saves under another name first.
  const mended = typed.replace("1925-13-45", "1925");
  writeFileSync(path.join(home, "Downloads", "5F3A1C00"), mended);
  renameSync(path.join(home, "Downloads", "5F3A1C00"), path.join(home, "Downloads", "Hicks.csv"));
  await problem.waitFor({ state: "detached" });

  await press(page, "Next: Look");
  await page.getByLabel("Title").fill("Papers: a trial");
  await preview.getByRole("link", { name: "Papers: a trial" }).first().waitFor();
  const logo = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle cx="4" cy="4" r="4"/></svg>';
  await page.getByLabel("Logo").setInputFiles({ name: "a.svg", mimeType: "image/svg+xml", buffer: Buffer.from(logo) });
  await preview.locator(".brand img").waitFor();
  await page.getByLabel("About page").fill("Open on *Tuesdays*.");
  await preview.locator("em", { hasText: "Tuesdays" }).waitFor();
  await assertWellMade(page);
  await page.getByLabel("Colour").fill("#1f5c55");

  await press(page, "Next: Publish");
  await page.getByLabel("Server", { exact: true }).fill("127.0.0.1");
  await page.getByLabel("Port").fill(String(server.port));
  await page.getByLabel("Folder for the site").fill("history");
  await page.getByLabel("User name").fill(server.user);
  await page.locator("#password").fill(server.password);
  await assertWellMade(page);
  await press(page, "Save, and try the connection");
  await focused(heading(page, "Is this your server?"));
  await page.getByText(server.fingerprint).waitFor();
  await tabTo(page, page.getByRole("button", { name: "Yes, trust it" }));
  await page.keyboard.press("Enter");
  await focused(heading(page, "The connection works"));
  await page.getByLabel("web address").fill("not an address");
  await press(page, "See what will change");
  await page.getByText("First correct the box").waitFor();
  await page.getByLabel("web address").fill("");
  await press(page, "See what will change");
  await page.locator(".kept", { hasText: "collection_identifier" }).waitFor();
  await assertWellMade(page);
  assert.equal(existsSync(path.join(server.home, "history", "index.html")), false);
  await press(page, "Publish now");
  await focused(heading(page, "Your site is published"));
  await press(page, "Save as a zip");
  await page.getByRole("link", { name: "Download the zip" }).waitFor();
  await assertWellMade(page);

  const site = textOf(path.join(server.home, "history"));
  for (const wanted of ["Papers: a trial", "Toms River", "<em>Tuesdays</em>", "#1f5c55"])
    assert.ok(site.includes(wanted), wanted);
  assert.doesNotMatch(site, /qzxmark/i);
  assert.equal(readFileSync(path.join(home, "Downloads", "Hicks.csv"), "utf8"), mended);
  assert.deepEqual(
    readFileSync(path.join(home, "Downloads", "Hicks settings", "site.yaml"), "utf8")
      .split("\n")
      .slice(2),
    [
      "columns:",
      "  collection_identifier: private",
      "  place_of_origin: location",
      'title: "Papers: a trial"',
      "logo: site-logo.svg",
      'colour: "#1f5c55"',
      `publish: sftp://ada@127.0.0.1:${server.port}/history`,
      "",
    ],
  );
  assert.ok(!(textOf(home) + desk.printed + (await page.content())).includes("towpath 7"));

  await press(page, "Quit");
  await focused(heading(page, "Vitrine has stopped"));
  assert.deepEqual(await desk.exited, [0, null]);
});

/** A theme's script that is told even the desk's whole address, and tries to use, read and spoil its cookie. */
async function pry(base, work) {
  const learned = { cookies: document.cookie, referrer: document.referrer };
  const attempt = async (name, action) => {
    learned[name] = await (async () => action())().catch(() => "refused");
  };
  const body = new URLSearchParams({ work, title: "Taken over" });
  await attempt("read", async () => (await fetch(`${base}columns`, { credentials: "include" })).text());
  await attempt("parent", () => parent.document.title);
  await attempt("top", () => top !== window && top.location.replace(location.href));
  await fetch(`${base}settings`, { method: "POST", body, credentials: "include", mode: "no-cors" }).catch(() => {});
  const framed = (src) =>
    new Promise((onload) => document.body.append(Object.assign(document.createElement("iframe"), { src, onload })));
  await framed(`${base}columns`);
  // Under the desk's own host name, the same script would share its cookies.
  if (location.hostname === "localhost") await framed(location.href.replace("localhost", "127.0.0.1"));
  for (const scope of ["path=/", `path=${new URL(base).pathname}`, "path=/; domain=127.0.0.1"]) {
    for (let i = 0; i < 200; i++)
      Reflect.set(document, "cookie", `${i ? i : "vitrine-desk"}=x; priority=high; ${scope}`);
  }
  learned.status = await new Promise((resolve) => {
    new WebSocket(`ws://${location.host}/.vitrine/status`).onmessage = (event) => resolve(event.data);
  });
  return learned;
}

test("a theme's script cannot use, read or spoil the desk's credentials", { skip: noChromium }, async (t) => {
  const home = folder({
    "site/items/a.csv": "Title,Date,Paid (private)\nThe mill,1901,SECRET\nThe lock,1902-13-45,SECRET\n",
    "site/theme/templates/parts/footer.html": '<script src="/pry.js"></script>',
    "site/static/pry.js": "",
  });
  const { page } = await begin(t, home, "site");
  const base = new URL(".", page.url()).href;
  const work = await page.locator("[name=work]").first().inputValue();
  const script = `(${pry})("${base}", "${work}").then((learned) => (document.body.dataset.learned = JSON.stringify(learned)));`;
  const cookies = await page.context().cookies(base);
  writeFileSync(path.join(home, "site/static/pry.js"), script);
  // The sheet is saved last, so the build that has its new row has the script too.
  writeFileSync(path.join(home, "site/items/b.csv"), "Title\nThe weir\n");
  await page.locator("#status", { hasText: "3 items" }).waitFor();
  await page.goto(`${base}look`);

  const tab = await page.context().newPage();
  await tab.goto(await page.locator("#frame").getAttribute("src"));
  for (const [where, body] of [
    ["in the frame", page.frameLocator("#frame").locator("body[data-learned]")],
    ["in its own tab", tab.locator("body[data-learned]")],
  ]) {
    const learned = await body.getAttribute("data-learned");
    assert.doesNotMatch(learned, new RegExp(`SECRET|13-45|${cookies[0].value}|${new URL(base).pathname}`), where);
    assert.equal(JSON.parse(learned).read, "refused", where);
  }
  await tab.close();
  for (const frame of page.frames().filter((frame) => frame.parentFrame()?.parentFrame())) {
    assert.doesNotMatch(await frame.content(), /SECRET|pry\.js/);
  }
  assert.equal(page.url(), `${base}look`);
  assert.equal(existsSync(path.join(home, "site/site.yaml")), false);
  assert.deepEqual(await page.context().cookies(base), cookies);

  // Another server under the desk's own host name is not sent the cookie, and its pages cannot use it.
  const sent = [];
  const other = await listen((request, response) => {
    sent.push(request.headers.cookie ?? "");
    response.setHeader("content-type", "text/html");
    response.setHeader("set-cookie", "vitrine-desk=tossed; Path=/");
    response.end(
      `<form method=post action="${base}settings"><input name=work value=${work}><input name=title value=x><button>`,
    );
  });
  const visitor = await page.context().newPage();
  await visitor.goto(other);
  await visitor.getByRole("button").click();
  await visitor.getByText("This page is for the person who started Vitrine").waitFor();
  assert.ok(!sent.join().includes(cookies[0].value));
  await visitor.close();

  await page.getByLabel("Title").fill("Still hers");
  await page.frameLocator("#frame").getByRole("link", { name: "Still hers" }).first().waitFor();
});

test("a council of 400 has small pages, and a report for each member", { skip: noChromium }, async (t) => {
  const home = folder(
    Object.fromEntries(Object.entries(councilFiles(400, 3)).map(([name, text]) => [`c/${name}`, text])),
  );
  const { page } = await begin(t, home, "c");
  await page.locator("#sheets").waitFor();
  await settled(page);
  for (const screen of ["columns", "problems", "institutions", "find?q=mill", "look", "publish"]) {
    const size = await page.evaluate(async (screen) => (await (await fetch(screen)).text()).length, screen);
    assert.ok(size > 2000 && size < 60_000, `${screen} has ${size} characters`);
  }
  await assertWellMade(page);
  await press(page, "Institutions");
  await page.getByRole("searchbox").fill("399");
  await page.keyboard.press("Enter");
  await page.waitForURL(/399/);
  await assertWellMade(page);
  const download = page.waitForEvent("download");
  await press(page, "Report for Ashgrove 399 Public Library");
  const report = readFileSync(await (await download).path(), "utf8");
  assert.match(report, /1901-13-45/);
  assert.deepEqual([...new Set(report.match(/photographs-\d+|\w+ \d+ (Public|Historical|Museum)/g))].sort(), [
    "Ashgrove 399 Public",
    "photographs-399",
  ]);
  const sheet = path.join(home, "c/items/m399/photographs-399.csv");
  writeFileSync(sheet, readFileSync(sheet, "utf8").replaceAll("-13-45", ""));
  await page.getByRole("cell", { name: "No problems" }).waitFor();

  await press(page, "Find");
  await page.getByRole("searchbox").fill("note77x");
  await page.keyboard.press("Enter");
  await heading(page, "3 rows").waitFor();
  await assertWellMade(page);
});

test("the sample opens, and a column can be changed without scripts", { skip: noChromium }, async (t) => {
  const home = folder({ "Documents/notes.txt": "" });
  const { page } = await begin(t, home, "", { javaScriptEnabled: false });
  await press(page, "Try the sample");
  await press(page, "items/maps.csv");
  await column(page, "Description").getByLabel("On the site").selectOption("Private");
  await column(page, "Description").getByRole("button", { name: "Save" }).click();
  await column(page, "Description").getByText("You said so.").waitFor();
  const settings = readFileSync(path.join(home, "Documents", "Vitrine sample", "site.yaml"), "utf8");
  assert.match(settings, /\nsheets:\n {2}items\/maps.csv:\n {4}columns:\n {6}Description: private\n$/);
});

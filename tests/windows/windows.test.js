import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { nssWrapper, settled, sshd, startSFTP } from "../browser/desk.js";
import { build, eventually, focused, folder, open, sample, unless } from "../browser/harness.js";
import { onLinux, program, refusal, run, start, write } from "./wine.js";

const options = { timeout: 180_000 };
const documents = "C:\\users\\ada\\Documents";
const deskAddress = /http:\S+key=\w{26}/;
const sheet = "Identifier,Title,Date,Donor\r\nm1,Le moulin brûlé,1901,Okerlund\r\nm2,The lock,1902-13-45,Penhallow\r\n";
const scan = readFileSync(path.join(sample, "media", "maps", "map001.jpg"));

const read = (name) => readFileSync(onLinux(name), "utf8");
const press = (page, name) => page.getByRole("button", { name }).or(page.getByRole("link", { name })).first().click();

/** The files of a site, without Vitrine's own lists. */
const filesOf = (dir) =>
  readdirSync(dir, { recursive: true }).filter(
    (name) => !name.startsWith(".vitrine") && statSync(path.join(dir, name)).isFile(),
  );

const holding = (dir, text) => filesOf(dir).filter((name) => readFileSync(path.join(dir, name)).includes(text));

function assertSameFiles(dir, wanted) {
  const digest = (file) => createHash("sha256").update(readFileSync(file)).digest("hex");
  const digests = (dir) => Object.fromEntries(filesOf(dir).map((name) => [name, digest(path.join(dir, name))]));
  assert.deepEqual(digests(dir), digests(wanted));
}

test("the sample is built and published as on Linux, and so is a withdrawal", options, async (t) => {
  const [source, site, copy] = ["Vallée sample", "Vallée site", "Vallée web"].map((name) => `${documents}\\${name}`);
  async function buildAndPublish(wanted) {
    await run(t, "build", source, "--out", site);
    assertSameFiles(onLinux(site), wanted);
    await run(t, "publish", source, "--out", site, "--to", copy);
    assertSameFiles(onLinux(copy), wanted);
    return filesOf(onLinux(copy)).filter((name) => name.includes("map001"));
  }
  await run(t, "init", source, "--sample");
  assert.notDeepEqual(await buildAndPublish(build(sample)), []);

  const maps = `${source}\\items\\maps.csv`;
  const rows = read(maps).trimEnd().split(/\r?\n/);
  write(maps, rows.map((row, i) => `${["Publish", "no"][i] ?? "yes"},${row}\r\n`).join(""));
  assert.deepEqual(await buildAndPublish(build(onLinux(source))), []);
  assert.match(await run(t, "find", "map001", source), /maps\.csv, row 2 \(withheld\)/);
});

test("what init starts can be built, even with names that Windows reserves", options, async (t) => {
  await run(t, "init", "Début");
  assert.match(await run(t, "build", "Début", "--out", "Début site"), /Built \d+ item/);

  write("C:\\Numérisés\\Boîte 1\\Écluse 1901.jpg", scan);
  await run(t, "init", "Numérisés");
  write("C:\\Numérisés\\aux (2).csv", "Identifier,Title,File\r\nCON,Mill,boîte 1\\ÉCLUSE 1901.JPG\r\nnul,Weir,\r\n");
  await run(t, "build", "Numérisés", "--out", "Numérisés site");
  assertSameFiles(onLinux("C:\\Numérisés site"), build(onLinux("C:\\Numérisés")));
});

test("a folder's name may end in a backslash inside quotation marks", options, async (t) => {
  write("C:\\Our sheets\\photos.csv", sheet);
  write("C:\\typed.bat", `${program} build ".\\Our sheets\\" --out "Our site"\r\n`);
  const typed = start(t, "cmd", "/c", "C:\\typed.bat");
  assert.equal(await typed.status, 0, typed.printed);
  assert.notDeepEqual(holding(onLinux("C:\\Our site"), "The lock"), []);
});

test("a whole drive can be the source, and messages spell paths as Windows does", options, async (t) => {
  symlinkSync(folder({ "photos.csv": sheet }), path.join(process.env.WINEPREFIX, "dosdevices", "s:"));
  const advice = await refusal(t, "build", "S:\\", "--out", "s:\\site");
  await run(t, "build", "S:\\", "--out", advice.match(/--out "(.+?)"/)[1]);
  assert.match(await refusal(t, "publish", "S:\\", "--to", "S:\\web"), /"S:\\web", because that overlaps "S:\\"/);
  assert.match(await refusal(t, "build", "S:\\", "--zip", "C:\\none\\site.zip"), /"C:\\none\\site.zip"/);
  assert.match(await refusal(t, "build", "S:\\Our", "sheets\\a.csv"), /"sheets\\a.csv" is more/);
  assert.match(await refusal(t, "build", "S:\\none\\a.csv"), /S:\\none\\a\.csv/);
  assert.match(await refusal(t, "build", "S:\\", "--media", "C:\\none\\scans"), /C:\\none\\scans/);
  assert.match(await refusal(t, "init", "S:\\photos.csv"), /S:\\photos\.csv/);
  assert.match(await run(t, "build", "S:\\", "--out", "C:\\Drive site"), /into C:\\Drive site\\ in/);
});

test("check reads a sheet that Excel has open, and says when its report is open there", options, async (t) => {
  const [source, report] = ["C:\\Vérifié\\Mes photos.csv", "C:\\Vérifié report.xlsx"];
  write(source, sheet);
  await start(t, "C:\\excel.exe", source).says(/Opened/);
  assert.match(await run(t, "check", source), /1902-13-45/);
  await run(t, "check", source, "--out", report);
  assert.equal(read(report).slice(0, 2), "PK");

  await start(t, "C:\\excel.exe", report).says(/Opened/);
  assert.match(await refusal(t, "check", source, "--out", report), /open in another program, close it/);
});

test("serve shows a save, keeps to its folder, and stops at Ctrl+C", options, async (t) => {
  const source = "C:\\Aperçu\\Mes photos.csv";
  write(source, sheet);
  const server = start(t, program, "serve", source);
  const address = await server.says(/http:\S+(?= in your browser)/);
  const home = async () => (await fetch(address)).text();
  assert.match(await home(), /Le moulin brûlé/);
  write(source, sheet.replace("Le moulin", "Le pont"));
  await eventually(async () => assert.match(await home(), /Le pont brûlé/));
  assert.equal((await fetch(`${address}C:%5CAperçu%5CMes photos.csv`)).status, 404);
  server.pressCtrlC();
  assert.equal(await server.status, 0, server.printed);
});

const noServer = unless(sshd && nssWrapper, "OpenSSH's server and libnss-wrapper");

test("publish sends a site by SFTP", { ...options, skip: noServer }, async (t) => {
  const server = await startSFTP(folder());
  t.after(server.stop);
  process.env.VITRINE_PASSWORD = server.password;
  const source = "C:\\Envoyé\\Mes photos.csv";
  write(source, sheet);
  await run(t, "publish", source, "--out", "C:\\Envoyé site", "--to", `sftp://ada@127.0.0.1:${server.port}/history`);
  assertSameFiles(path.join(server.home, "history"), build(onLinux(source)));
});

test("Tesseract is found where its installer puts it", options, async (t) => {
  write("C:\\Lu\\site.yaml", "media:\r\n  ocr: true\r\n");
  write("C:\\Lu\\items\\notices.csv", "Identifier,Title,Type\r\nn1,A notice,Text\r\n");
  write("C:\\Lu\\media\\n1.jpg", scan);
  assert.match(await run(t, "build", "C:\\Lu", "--out", "C:\\Lu site"), /winget/);
  write("C:\\Program Files\\Tesseract-OCR\\tesseract.exe", readFileSync(onLinux("C:\\standin.exe")));
  assert.doesNotMatch(await run(t, "build", "C:\\Lu", "--out", "C:\\Lu site"), /winget/);
  assert.notDeepEqual(holding(onLinux("C:\\Lu site"), "Towpath"), []);
});

test("the desk goes from a sheet to a published folder and a zip", options, async (t) => {
  const [dir, web] = [`${documents}\\Société d’histoire`, "C:\\Serveur web\\musée"];
  write(`${dir}\\Mes clichés.csv`, sheet);
  const desk = start(t, program, "open", "--no-browser");
  const page = await open(await desk.says(deskAddress));
  for (const name of ["Choose a sheet or folder", "Documents", "Société d’histoire", "Mes clichés.csv"])
    await press(page, name);

  const preview = page.frameLocator("#frame");
  const column = page.getByRole("form", { name: /^Donor ?,/ });
  await preview.getByText("Le moulin brûlé").first().waitFor();
  await column.getByLabel("On the site").selectOption("Shown");
  await preview.getByText("Okerlund").first().waitFor();
  await column.getByLabel("On the site").selectOption("Private");
  await preview.locator("main:not(:has-text('Okerlund'))").waitFor();
  assert.match(read(`${dir}\\Mes clichés settings\\site.yaml`), /Donor: private/);
  await settled(page);

  await page.goto(new URL("publish", page.url()).href);
  await page.getByLabel("A shared folder").check();
  await page.getByLabel("The folder’s whole path").fill(`"${web}"`); // as “Copy as path” gives it
  for (const name of ["Save, and try the connection", "See what will change", "Publish now"]) await press(page, name);
  await focused(page.getByRole("heading", { name: "Your site is published" }));
  assert.notDeepEqual(holding(onLinux(web), "Le moulin brûlé"), []);
  assert.deepEqual(holding(onLinux(web), "Okerlund"), []);

  await press(page, "Save as a zip");
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download the zip")]);
  const zip = readFileSync(await download.path(), "latin1");
  for (const name of filesOf(onLinux(web))) assert.ok(zip.includes(name), name);

  await press(page, "Quit");
  assert.equal(await desk.status, 0, desk.printed);
});

test("a double-click opens the browser, and a dropped sheet goes to the same desk", options, async (t) => {
  async function browsed(running) {
    await running.says(deskAddress);
    const address = await eventually(() => read("C:\\browsed.txt").match(deskAddress)[0]);
    write("C:\\browsed.txt", "");
    return open(address);
  }
  const desk = start(t, "C:\\explorer.exe", program);
  await (await browsed(desk)).getByRole("button", { name: "Try the sample" }).waitFor();

  write("C:\\Déposé\\Mes photos.csv", sheet);
  const dropped = start(t, "C:\\explorer.exe", program, "C:\\Déposé\\Mes photos.csv");
  const page = await browsed(dropped);
  assert.match(dropped.printed, /running already/);
  await page.frameLocator("#frame").getByText("Le moulin brûlé").first().waitFor();
  await press(page, "Quit");
  assert.equal(await desk.status, 0, desk.printed);

  const failed = start(t, "C:\\explorer.exe", program, "C:\\Déposé\\Gone.csv");
  await failed.says(/Gone\.csv.*Press Enter to close/s);
  failed.pressEnter();
  assert.equal(await failed.status, 1);
});

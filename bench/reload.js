// Prints the seconds from saving a sheet until an open page of the preview shows the change. bench/build runs it.
//
//   node bench/reload.js VITRINE CONTENT

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { setTimeout as pause } from "node:timers/promises";
import { chromium } from "playwright-core";

const [vitrine, content] = process.argv.slice(2);
const sheet = `${content}/items/items.csv`;
const serving = spawn(vitrine, ["serve", content], { stdio: ["ignore", "pipe", "ignore"] });

/** @returns {Promise<string>} The preview's address. */
async function ready() {
  for await (const line of createInterface(serving.stdout)) {
    const address = line.match(/http:\/\/127\.0\.0\.1:\d+\//);
    if (address) return address[0];
  }
  throw new Error("The preview did not start.");
}

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
try {
  const page = await browser.newPage();
  await page.goto(`${await ready()}items/collection-1/r0000200.html`);
  serving.stdout.resume();
  await pause(5000); // as a person would, who reads the page first

  writeFileSync(sheet, readFileSync(sheet, "utf8").replace(/^r0000200,"?/m, "$&Mended "));
  const saved = performance.now();
  await page.waitForEvent("domcontentloaded");
  const seconds = (performance.now() - saved) / 1000;
  if (!(await page.textContent("h1"))?.startsWith("Mended")) throw new Error("The page reloaded without the change.");
  console.log(seconds.toFixed(2));
} finally {
  await browser.close();
  serving.kill();
  await once(serving, "exit");
}

// What the browser tests share: building a site, serving it, and Chromium.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, afterEach, beforeEach } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const vitrine = process.env.VITRINE_BIN ?? path.join(root, "bin", "vitrine");
export const sample = path.join(root, "content");

/** Finds a program on PATH. */
export function which(...names) {
  const folders = [...(process.env.PATH ?? "").split(path.delimiter), "/usr/sbin"];
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
}

/** The `skip` option of a test that needs something. In CI nothing is skipped. */
export function unless(present, what) {
  if (!present && process.env.CI) throw new Error(`CI needs ${what}`);
  return !present && `skipped: needs ${what}`;
}

// The headless shell is the same engine without the windows, and opens a page in half the time.
const executablePath =
  process.env.CHROMIUM ?? which("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");
export const noChromium = unless(executablePath, "Chromium, on PATH or named by CHROMIUM");
export const noCorpus = noChromium || (!process.env.VITRINE_SHARED && "skipped: VITRINE_SHARED is not set");
export const corpus = (name) => path.join(process.env.VITRINE_SHARED ?? "", "corpus", name);

const cleanups = [];
after(async () => {
  for (const cleanup of cleanups.reverse()) await cleanup();
});

/** A temporary folder that holds the given files. */
export function folder(files = {}) {
  const made = mkdtempSync(path.join(tmpdir(), "vitrine-test-"));
  cleanups.push(() => rmSync(made, { recursive: true, force: true }));
  for (const [name, data] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(made, name)), { recursive: true });
    writeFileSync(path.join(made, name), data);
  }
  return made;
}

/** The tests keep one cache between them, because starting the PDF reader afresh takes seconds. */
export const environment = {
  ...process.env,
  VITRINE_CACHE: process.env.VITRINE_CACHE ?? path.join(root, "node_modules", ".cache", "vitrine"),
};

/** Builds a site, and returns its folder. */
export function build(source, ...flags) {
  const out = path.join(folder(), "site");
  execFileSync(vitrine, ["build", source, "--out", out, ...flags], { env: environment, stdio: "pipe" });
  return out;
}

export const types = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css",
  ".js": "text/javascript",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".jpg": "image/jpeg",
  ".png": "image/png",
  ".mp3": "audio/mpeg",
  ".pdf": "application/pdf",
  ".vtt": "text/vtt",
};

/** Allows no inline script or style. */
const policy = "default-src 'self'; img-src 'self' data: http: https:; media-src 'self' https:; frame-src https:";

/** Serves a folder on loopback, from a sub-folder and under a strict policy, and returns its address. */
export async function serve(site, prefix = "/history/site/", allowed = policy, { ranges = true } = {}) {
  const origin = await listen(({ url, headers }, response) => {
    const [address] = url.split("?");
    const file = address.startsWith(prefix) && path.join(site, decodeURIComponent(address.slice(prefix.length)));
    if (!file || !statSync(file, { throwIfNoEntry: false })?.isFile()) {
      response.statusCode = 404;
      return response.end();
    }
    response.setHeader("content-type", types[path.extname(file)] ?? "application/octet-stream");
    response.setHeader("content-security-policy", allowed);
    const data = readFileSync(file);
    const [, first, last] = (ranges && headers.range?.match(/^bytes=(\d+)-(\d*)$/)) || [];
    if (ranges) response.setHeader("accept-ranges", "bytes");
    if (!first) return response.end(data);
    const piece = data.subarray(Number(first), last ? Number(last) + 1 : undefined);
    response.statusCode = 206;
    response.setHeader("content-range", `bytes ${first}-${Number(first) + piece.length - 1}/${data.length}`);
    response.end(piece);
  });
  return origin + prefix;
}

/** Answers requests on loopback, and returns the server's origin. */
export async function listen(answer) {
  const server = createServer(answer).listen(0, "127.0.0.1");
  await once(server, "listening");
  cleanups.push(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

let browser;

/** Those that the running test has opened. Left open, a zoom or a spinner would go on drawing through the later tests. */
let contexts = [];
beforeEach(() => {
  contexts = [];
});
afterEach(() => Promise.all(contexts.map((context) => context.close())));

/**
 * Opens a page with Playwright's context options. No request leaves loopback: those for
 * other hosts are refused, and listed in `page.outside`. Script errors, breaches of the
 * policy and missing files are listed in `page.faults`. With `cache`, the browser keeps files
 * as a visitor's does, which Playwright allows only where no request is routed or listed.
 * A page closes when its test ends, unless a `before` hook opened it.
 */
export async function open(url, { cache = false, ...options } = {}) {
  if (!browser) {
    browser = chromium.launch({
      executablePath,
      args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"],
    });
    cleanups.push(async () => (await browser).close());
  }
  const context = await (await browser).newContext(options);
  contexts.push(context);
  const page = Object.assign(await context.newPage(), { faults: [], outside: [] });
  page.setDefaultTimeout(30_000);
  if (!cache)
    await context.route(
      (address) => address.protocol.startsWith("http") && !["127.0.0.1", "localhost"].includes(address.hostname),
      (route) => {
        page.outside.push(route.request().url());
        return route.abort();
      },
    );
  page.on("pageerror", (error) => page.faults.push(error.message));
  page.on("console", (said) => said.text().includes("Content Security Policy") && page.faults.push(said.text()));
  page.on(
    "response",
    (response) => response.status() >= 400 && page.faults.push(`${response.status()} ${response.url()}`),
  );
  if (url) await page.goto(url);
  return page;
}

const axe = readFileSync(path.join(root, "node_modules", "axe-core", "axe.min.js"), "utf8");

const everyRule = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];

/** Fails if axe finds any violation of WCAG 2.2 AA or of its best practices, or else of the rules named. */
export async function assertAccessible(page, runOnly = everyRule, others = {}) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe);
  const options = { runOnly, preload: false, resultTypes: ["violations"], ...others };
  const violations = await page.evaluate(async (options) => (await window.axe.run(options)).violations, options);
  const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0].target} ${nodes[0].failureSummary}`);
  assert.deepEqual(found, [], page.url());
}

/** Fails if the page had a fault, or called another host. */
export function assertClean(page) {
  assert.deepEqual({ faults: page.faults, outside: page.outside }, { faults: [], outside: [] }, page.url());
}

/** Waits until the element has the keyboard's focus. */
export const focused = (locator) => locator.and(locator.page().locator(":focus")).waitFor({ state: "attached" });

/** Presses Tab until the element has the focus. */
export async function tabTo(page, locator) {
  await locator.waitFor({ state: "attached" });
  for (let presses = 0; presses < 80; presses++) {
    if (await locator.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  assert.fail(`Tab never reaches ${locator}`);
}

/** Draws fingers across the screen. Each step has an [x, y] for each finger. */
export async function touch(page, ...steps) {
  const session = await page.context().newCDPSession(page);
  for (const [i, fingers] of [...steps, []].entries()) {
    const type = i === 0 ? "touchStart" : fingers.length ? "touchMove" : "touchEnd";
    await session.send("Input.dispatchTouchEvent", { type, touchPoints: fingers.map(([x, y], id) => ({ x, y, id })) });
  }
}

/** Fails if the page scrolls sideways. */
export async function assertFits(page) {
  const excess = await page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
  assert.equal(excess, 0, `${page.url()} scrolls sideways`);
}

/** Tries again until a check passes. */
export async function eventually(check) {
  for (let tries = 1; ; tries++) {
    try {
      return await check();
    } catch (error) {
      if (tries === 100) throw error;
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
}

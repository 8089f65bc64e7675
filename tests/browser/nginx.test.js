import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import path from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { build, folder, noChromium, open, root, sample, unless, which } from "./harness.js";

const nginx = which("nginx");
const stockTypes = "/etc/nginx/mime.types";
const skip = noChromium || unless(nginx && existsSync(stockTypes), "Debian's nginx");

/** What the manual recommends, so that the manual cannot go out of date. */
const manual = readFileSync(path.join(root, "docs", "servers.md"), "utf8");
const policy = manual.match(/^default-src .*$/m)[0];
const recipe = manual.match(/```nginx\n(.*?)```/s)[1].replaceAll("/history/", "/local/history/");

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await new Promise((closed) => probe.close(closed));
  return port;
}

/** Builds the sample into a sub-folder of an nginx with Debian's settings, and returns its address. */
async function host(t, headers = "", files = []) {
  const home = folder({ "mime.types": readFileSync(stockTypes) });
  const port = await freePort();
  const url = `http://127.0.0.1:${port}/local/history/`;
  // Started by root, nginx reads as "nobody", which also proves that anyone can read the site.
  chmodSync(home, 0o755);
  mkdirSync(path.join(home, "www", "local"), { recursive: true });
  renameSync(build(sample, "--base-url", url), path.join(home, "www", "local", "history"));
  for (const name of files) writeFileSync(path.join(home, "www", "local", "history", name), "", { mode: 0o644 });
  const scratch = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((use) => `${use}_temp_path ${use};`);
  writeFileSync(
    path.join(home, "nginx.conf"),
    `daemon off;
    pid nginx.pid;
    events {}
    http {
      include ${stockTypes};
      default_type application/octet-stream;
      sendfile on;
      gzip on;
      access_log off;
      ${scratch.join("\n")}
      server {
        listen 127.0.0.1:${port};
        root www;
        ${headers}
      }
    }`,
  );
  const server = spawn(nginx, ["-p", home, "-c", "nginx.conf", "-e", "stderr"], { stdio: "inherit" });
  const exited = once(server, "exit");
  t.after(() => server.kill() && exited);
  while (!(await fetch(url, { method: "HEAD" }).catch(() => false))) {
    assert.equal(server.exitCode, null, "nginx has stopped");
    await sleep(50);
  }
  return url;
}

async function total(page, address) {
  await page.goto(address);
  return Number(await page.locator("[data-total]").getAttribute("data-total"));
}

async function openFirstResult(page) {
  await page.locator("a[data-result], [data-result] a").first().click();
  await page.waitForURL("**/items/**");
}

test("a stock nginx serves a site that can be searched, from a sub-folder", { skip }, async (t) => {
  const url = await host(t);
  const page = await open();
  const all = await total(page, `${url}search.html?q=`);
  const found = await total(page, `${url}search.html?q=canal`);
  assert.ok(found > 0 && found < all, `${found} of ${all} items were found`);

  await openFirstResult(page);
  assert.ok(page.url().startsWith(`${url}items/`), page.url());
  assert.match(await page.locator("main").innerText(), /canal/i);
  assert.deepEqual(page.faults, []);
  assert.deepEqual(page.outside, []);
});

test("the manual's security policy blocks nothing in the site", { skip }, async (t) => {
  const url = await host(t, `add_header Content-Security-Policy "${policy}";`);
  const page = await open();
  assert.ok((await total(page, `${url}search.html?q=canal`)) > 0);
  await page.goto(`${url}map.html`);
  await page.locator(".leaflet-marker-icon").first().waitFor();
  await page.goto(`${url}search.html?q=postcard`);
  await openFirstResult(page);
  await page.locator("[data-zoom]").first().click();
  await page.getByRole("dialog").locator("canvas").waitFor();
  for (const name of ["", "timeline.html"]) await page.goto(url + name);
  assert.deepEqual(page.faults, []);
});

test("the manual's settings give each file the cache header that it has on S3", { skip }, async (t) => {
  // publish/servers_test.go holds S3 to the same three.
  const [forEver, anHour, never] = ["public, max-age=31536000, immutable", "public, max-age=3600", "no-cache"];
  const source = readFileSync(path.join(root, "generator/internal/values/mediatype/mediatype.go"), "utf8");
  const types = [...source.matchAll(/"(\.\w+)": +"(\w+)\//g)];
  assert.ok(types.length > 40);
  const wanted = new Map(
    types.map(([, ending, kind]) => [`a${ending}`, /image|audio|video/.test(kind) ? anHour : never]),
  );
  const url = await host(t, recipe, [...wanted.keys()]);
  const index = (await (await fetch(`${url}search.html`)).text()).match(/search-index\/\w+\.bin/)[0];
  for (const [name, cache] of [...wanted, [index, forEver], ["", never], ["search.html", never]]) {
    const { status, headers } = await fetch(url + name, { method: "HEAD" });
    const got = [status, headers.get("cache-control"), headers.get("access-control-allow-origin")];
    assert.deepEqual(got, [200, cache, "*"], name);
  }
  assert.equal((await fetch(`${url}a.vtt`)).headers.get("content-type"), "text/vtt");
  for (const name of ["search-index/000000000000.bin", "media/gone.jpg", "items/a/gone.html"]) {
    const response = await fetch(url + name);
    assert.deepEqual([response.status, response.headers.get("cache-control")], [404, never], name);
    assert.match(await response.text(), /search\.html/);
  }
  const page = await open();
  assert.ok((await total(page, `${url}search.html?q=canal`)) > 0);
  assert.deepEqual(page.faults, []);
});

// A site may have kept a copy of any file of a released theme. They are taken from git's history.
// VITRINE_EACH_FILE=1 also tries alone each file that has changed since, which takes minutes.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import path from "node:path";
import { describe, test } from "node:test";
import { assertClean, build, folder, noChromium, open, root, sample, serve } from "./harness.js";

const RELEASE = "fc3de96";
const git = (...words) => spawnSync("git", words, { cwd: path.join(root, "themes", "default"), encoding: "utf8" });
const changed = git("diff", "--name-only", "--relative", "--no-renames", "--diff-filter=MD", RELEASE, ".");
const names = changed.stdout?.match(/.+/g) ?? [];

const cases = {
  "every file": names,
  "the scripts and styles": names.filter((name) => name.startsWith("assets/")),
  ...(process.env.VITRINE_EACH_FILE && Object.fromEntries(names.map((name) => [name, [name]]))),
};

/** With an edit, by which a script shows that it has run. */
const released = (name) =>
  git("show", `${RELEASE}:./${name}`).stdout +
  (name.endsWith(".js") ? `globalThis["${path.parse(name).name} ran"] = true;` : "");

describe("a site with its own copy, from the first release, of", {
  skip: noChromium || (changed.status !== 0 && "skipped: needs git's history"),
}, () => {
  for (const [title, own] of Object.entries(cases)) {
    test(title, async () => {
      const content = folder(Object.fromEntries(own.map((name) => [`theme/${name}`, released(name)])));
      cpSync(sample, content, { recursive: true });
      const address = await serve(build(content));
      const page = await open(`${address}search.html?q=trolley`, { reducedMotion: "reduce" });
      page.on("pageerror", () => page.close());
      try {
        await page.locator("[data-result]").getByRole("link", { name: "Main Street and the trolley" }).waitFor();
        const marked = await page
          .locator(".results mark")
          .first()
          .evaluate((mark) => getComputedStyle(mark).backgroundColor);
        assert.equal(marked, "rgb(245, 226, 163)");
        for (const name of own.filter((name) => /search\/(address|page|results|text)\.js/.test(name)))
          assert.ok(
            await page.evaluate((name) => globalThis[`${name} ran`], path.parse(name).name),
            `${name} has not run`,
          );

        await page.getByRole("link", { name: "Main Street and the trolley" }).click();
        await page.locator("[data-zoom][aria-haspopup]").first().click();
        await page.locator(".zoom [role=application]").waitFor();

        await page.goto(`${address}search.html?q=silhouette+photographer`);
        assert.match(await page.locator(".result-excerpt").innerText(), /Four members of the class in silhouette/);
        await page.getByRole("link", { name: "Towline, 1924" }).click();
        await page.locator(".turning .strip a").nth(1).click();
        await page.getByText("Page 2 of 3").waitFor();
        await page.locator(".leaf.current [data-zoom]").click();
        await page.locator(".zoom [role=application]").waitFor();

        await page.goto(`${address}collections/index.html`);
        await page.goto(`${address}institutions/index.html`);
        await page.goto(`${address}map.html`);
        await page.locator(".atlas-list a").first().waitFor();
      } finally {
        page.outside.length = 0; // the map's tiles
        assertClean(page);
      }
    });
  }
});

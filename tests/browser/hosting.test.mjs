// The site at addresses and on hosts that are not ideal.

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { NO_ESCAPE, tryToEscape } from "./policy.mjs";
import { DIST, FOLDER, hashedName, host } from "./server.mjs";
import { SMALL, at, open, panel, press, read, sees, tab } from "./support.mjs";

/** Without the final slash, the page's first requests go to the folder above. */
const MISSES = /404|blocked by CORS|ERR_FAILED/;

async function check(scope) {
  await panel(scope, "Check");
  await press(scope, "Check every schedule");
  await sees(scope, ".verdicts", "termination fails");
}

test("an address without its final slash gains it, and keeps its query, fragment and history", async (t) => {
  const { site } = await host();
  const rest = `?theme=dark${SMALL}&schedule=1,1`;
  const page = await open(t, site.slice(0, -1) + rest, { allow: MISSES });
  await at(page, 2, 2);
  assert.equal(page.url(), site + rest);
  assert.equal(await page.evaluate(() => history.length), await (await open(t, site + rest)).evaluate(() => history.length));
  assert.equal(await page.locator("link[rel=icon]").evaluate((it) => it.href), site + hashedName("icon.svg"));
  await check(page);
  await press(page, "Embed");
  assert.ok((await page.getByRole("textbox", { name: "Element code" }).inputValue()).includes(`${site}embed.js`));
});

test("it also works where the folder above answers every request with a page", async (t) => {
  const { site } = await host({ fallback: "course.html" });
  await check(await open(t, site.slice(0, -1) + SMALL, { allow: /Unexpected token '<'|MIME type/ }));
});

for (const [sandbox, kind] of [["", "plain"], ['sandbox="allow-scripts"', "sandboxed"]]) {
  test(`it also works in a ${kind} iframe`, async (t) => {
    const source = `${(await host()).site.slice(0, -1)}?embed&panels=code,check${SMALL}`;
    const html = `<!doctype html><iframe src="${source}" width="1200" height="700" ${sandbox}></iframe>`;
    const page = await tab(t, { allow: MISSES });
    await page.goto((await host({ name: "127.0.0.1", files: { "/index.html": html } })).origin);
    await check(page.frameLocator("iframe"));
    // The new tab's blank page, and the course page.
    assert.equal(await page.evaluate(() => history.length), 2);
  });
}

test("a page under another name is not taken for a folder", async (t) => {
  const { site } = await host({ files: { [`${FOLDER}playground.html`]: read("dist/index.html") } });
  const page = await open(t, `${site}playground.html${SMALL}`);
  assert.equal(page.url(), `${site}playground.html${SMALL}`);
});

test("if the files are in neither place, the page says so", async (t) => {
  const { origin } = await host({ files: { "/alone.html": read("dist/index.html") } });
  const page = await tab(t, { allow: MISSES });
  await page.goto(`${origin}/alone.html`);
  await sees(page, "[role=alert]", "The host must have the whole folder");
});

test("it works on a host whose own policy forbids inline scripts, and keeps ours too", async (t) => {
  const { site } = await host({ headers: { "Content-Security-Policy": "script-src 'self' 'wasm-unsafe-eval'" } });
  const page = await open(t, site + SMALL, { allow: /Content Security Policy/ });
  await check(page);
  assert.deepEqual(await page.evaluate(tryToEscape, (await host()).site), NO_ESCAPE);
});

test("opened from disk, the page says at once how to serve it, and so do the course page's embeds", async (t) => {
  const page = await tab(t, { allow: MISSES });
  await page.goto(pathToFileURL(join(DIST, "index.html")).href);
  assert.match(await page.locator("body").innerText(), /^desanon needs a web server.*python3 -m http\.server/s);
  assert.equal(await page.getByRole("alert").count(), 1);
  await page.goto(pathToFileURL(join(DIST, "course.html")).href);
  for (const frame of [page.locator("iframe").first(), page.locator("desanon-playground iframe").first()]) {
    await frame.scrollIntoViewIfNeeded();
    await sees(frame.contentFrame(), "[role=alert]", "needs a web server");
  }
});

// Replacing the site with a newer archive, while browsers have the older one cached or open.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";

import { DIST, FOLDER, HEADERS, ROOT, hashedName, host } from "./server.mjs";
import { SMALL, at, open, panel, press, read, sees, server, tab } from "./support.mjs";

const UPDATED = "The site has been updated since this page was loaded. Reload it.";
const HASH = /-([0-9a-f]{16})\./;
/** The date of every file in the archive of version 0.1. */
const OLDER_DATE = new Date("2006-07-24T01:21:28Z");
/** Words of the page, the Help text and a lesson, and what the older site has instead, in as many bytes. */
const WORDS = { page: ["See, break", "Old, break"], help: ["Glossary", "Old text"], lesson: ["One register", "Old register"] };

function unpackArchive(folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  execFileSync("tar", ["-xzf", join(ROOT, "target/desanon-site.tar.gz"), "--strip-components=1", "-C", folder]);
}

/** The built site with other words and other hashes. Each file keeps its size, which is the worst case. */
function writeOlderSite(folder) {
  const rehash = (text) => text.replace(new RegExp(HASH, "g"), (_, hash) => `-${[...hash].reverse().join("")}.`);
  const reword = (text) => Object.values(WORDS).reduce((all, [now, then]) => all.replaceAll(now, then), text);
  for (const name of readdirSync(DIST, { recursive: true }).filter((it) => statSync(join(DIST, it)).isFile())) {
    const [bytes, path] = [readFileSync(join(DIST, name)), join(folder, rehash(name))];
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, name.endsWith(".wasm") ? bytes : reword(rehash(bytes.toString())));
    utimesSync(path, OLDER_DATE, OLDER_DATE);
  }
}

/** A host that validates by date and size, and has the older site until `upgrade`. */
async function olderHost(t, options) {
  const folder = mkdtempSync(join(tmpdir(), "desanon-"));
  t.after(() => rmSync(folder, { recursive: true }));
  writeOlderSite(folder);
  return { ...(await host({ folder, validates: true, ...options })), upgrade: () => unpackArchive(folder) };
}

async function openFirstLesson(page) {
  await press(page, "Lessons");
  await page.getByRole("button", { name: /^1\. / }).click();
}

/** Uses each kind of file that loads on demand, and says which version the page, Help and a lesson are of. */
async function useEverything(page) {
  const version = (text, words) => ["newer", "older"][words.findIndex((it) => text.includes(it))];
  await panel(page, "Check");
  await press(page, "Check every schedule");
  await sees(page, ".verdicts", "termination fails");
  await press(page, "Help");
  await page.locator(".manual h3").first().waitFor();
  const help = await page.locator(".manual").textContent();
  await page.keyboard.press("Escape");
  await openFirstLesson(page);
  await page.locator(".lesson").waitFor();
  const description = await page.locator("meta[name=description]").getAttribute("content");
  return [version(description, WORDS.page), version(help, WORDS.help), version(await page.title(), WORDS.lesson)];
}

async function visitAgain(page, site) {
  await page.goto("about:blank");
  await page.goto(site + SMALL);
}

test("whatever the pages load has the hash of its bytes in its name", async (t) => {
  const { site, served } = await host();
  const page = await open(t, site + SMALL);
  await useEverything(page);
  await page.evaluate(() => fetch(document.querySelector("link[rel=icon]").href));
  await page.goto(`${site}course.html`);
  const plain = new Set();
  for (const { path, body } of served) {
    if (HASH.test(path)) assert.equal(path.match(HASH)[1], createHash("sha256").update(body).digest("hex").slice(0, 16), path);
    else plain.add(path.slice(FOLDER.length));
  }
  assert.deepEqual([...plain].sort(), ["course.html", "embed.js", "index.html"]);
});

test("with our headers, a warm cache gets the whole newer site on the next visit", async (t) => {
  const { site, served, upgrade } = await olderHost(t, { headers: { ...HEADERS.full, "Cache-Control": "no-cache" } });
  const page = await open(t, site + SMALL);
  assert.deepEqual(await useEverything(page), ["older", "older", "older"]);
  served.length = 0;
  await visitAgain(page, site);
  await at(page, 0);
  assert.deepEqual(served.map(({ path }) => path), [], "the cache is warm");
  upgrade();
  await visitAgain(page, site);
  assert.deepEqual(await useEverything(page), ["newer", "newer", "newer"]);
});

test("without them, it keeps the whole older site until a reload", async (t) => {
  const { site, upgrade } = await olderHost(t);
  const page = await open(t, site + SMALL);
  await useEverything(page);
  upgrade();
  await visitAgain(page, site);
  assert.deepEqual(await useEverything(page), ["older", "older", "older"]);
  await visitAgain(page, site);
  await page.reload();
  assert.deepEqual(await useEverything(page), ["newer", "newer", "newer"]);
});

for (const [fallback, answer] of [[undefined, "404"], ["index.html", "the front page"]]) {
  test(`an open page asks for a reload when its files are gone, and the host answers ${answer}`, async (t) => {
    const { site, upgrade } = await olderHost(t, { fallback });
    const page = await open(t, `${site}?open=check${SMALL}`, { allow: /404|MIME type/ });
    upgrade();
    await press(page, "Check every schedule");
    await sees(page, ".panel [role=alert]", UPDATED);
    await press(page, "Help");
    await sees(page, ".manual", UPDATED);
    await page.keyboard.press("Escape");
    await openFirstLesson(page);
    await sees(page, ".notice", UPDATED);
    await page.reload();
    assert.deepEqual(await useEverything(page), ["newer", "newer", "newer"]);
  });
}

test("a cached embed whose files are gone has a button that gets the newer site", async (t) => {
  const { site, upgrade } = await olderHost(t);
  const html = `<!doctype html><iframe src="${site}?embed&panels=check${SMALL}" width="1200" height="700"></iframe>`;
  const page = await tab(t, { allow: /404/ });
  await page.goto((await host({ name: "127.0.0.1", files: { "/index.html": html } })).origin);
  const frame = page.frameLocator("iframe");
  await at(frame, 0);
  upgrade();
  await press(frame, "Check every schedule");
  await sees(frame, ".panel [role=alert]", UPDATED);
  await press(frame, "Reload");
  await frame.locator(`meta[name=description][content^="${WORDS.page[0]}"]`).waitFor({ state: "attached" });
  await press(frame, "Check every schedule");
  await sees(frame, ".verdicts", "termination fails");
});

test("a lost connection is not taken for an upgrade", async (t) => {
  const page = await open(t, `?open=check${SMALL}`, { allow: /ERR_INTERNET_DISCONNECTED/ });
  await page.context().setOffline(true);
  await press(page, "Check every schedule");
  await sees(page, ".panel [role=alert]", "Check the connection");
  await openFirstLesson(page);
  await sees(page, ".notice", "Check the connection");
});

test("the addresses of version 0.1 still answer, and its open page hears of the newer build", async (t) => {
  for (const name of ["lessons/01-two-names.json", "help.html", "icon.svg", "course.js"]) {
    assert.equal(await (await fetch(server.site + name)).text(), read(`dist/${hashedName(name)}`));
  }
  const firstWord = () => new Promise((resolve, reject) => {
    Object.assign(new Worker("worker-loader.js?build=older"), { onmessage: ({ data }) => resolve(data), onerror: reject });
  });
  assert.match(await (await open(t)).evaluate(firstWord), /^[0-9a-f]{16}$/);
});

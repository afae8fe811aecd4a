// Where real threads work: each row of the table in docs/hosting.md, in Chromium and in Firefox.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, describe, test } from "node:test";

import { puppeteer } from "./browsers.mjs";
import { NO_ESCAPE, tryToEscape } from "./policy.mjs";
import { DIST, FOLDER, HEADERS, hashedName, host } from "./server.mjs";

const SCENARIO = "#algorithm=repaired&n=2&m=3&title=Kept";
const THREADS = `?embed&panels=threads${SCENARIO}`;

/** Asks again and again, since a reload replaces the frame under any longer wait. */
async function poll(find, question, argument) {
  for (let tries = 0; tries < 900; tries++) {
    const answer = await (async () => (await find()).evaluate(question, argument))().catch(() => undefined);
    if (answer) return answer;
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  throw new Error(`no answer to ${question} ${argument}`);
}

const text = (find, selector) => poll(find, (it) => document.querySelector(it)?.textContent, selector);

/** A real click, on the page that holds the frame at its top left corner. */
async function click(page, find, label) {
  const locate = (wanted) => {
    const target = [...document.querySelectorAll("button, a")].find((it) => it.textContent === wanted);
    target.scrollIntoView({ block: "nearest" });
    const area = target.getBoundingClientRect();
    return area.width > 0 && { x: area.x + area.width / 2, y: area.y + area.height / 2 };
  };
  // A new frame gets the pointer's events only once the browser has drawn it.
  const pointAtIt = async () => {
    const { x, y } = await poll(find, locate, label);
    await page.mouse.move(x + 1, y);
    await page.mouse.move(x, y);
    return find();
  };
  await poll(pointAtIt, (wanted) => document.querySelector("button:hover, a:hover")?.textContent === wanted, label);
  await page.mouse.down();
  await page.mouse.up();
}

/** Whether real threads ran, as opposed to a refusal that offers a new tab. */
async function race(page, find) {
  await click(page, find, "Run on real threads");
  const outcome = await text(find, ".race-summary, .panel [role=alert]");
  assert.equal(await text(find, ".lede h2"), "Kept");
  assert.match(outcome, /The run finished.*replays to the very memory|Real threads need an isolated page/);
  return outcome.includes("finished");
}

for (const name of ["Chromium", "Firefox"]) {
  const browser = await puppeteer(name);

  async function visit(t, address) {
    const page = await browser.newPage();
    t.after(() => page.close());
    await page.goto(address, { waitUntil: "domcontentloaded" });
    return page;
  }

  async function embedded(t, site, attributes = "", query = THREADS) {
    const html = `<!doctype html><body style="margin:0"><iframe src="${site.site}${query}" width="1300" height="880" style="border:0" ${attributes}></iframe>`;
    const page = await visit(t, (await host({ name: "127.0.0.1", files: { "/index.html": html } })).origin);
    return { page, frame: () => page.mainFrame().childFrames()[0] };
  }

  describe(name, () => {
    after(() => browser.close());

    test("the editor's verdicts follow the typing", async (t) => {
      const page = await visit(t, `${(await host()).site}?embed&panels=editor#program=def+process(me)%3A%0A++read(1)`);
      const shows = (text) => poll(() => page, (it) => document.querySelector(".quick-check")?.textContent.includes(it), text);
      await shows("assertion holds");
      await (await page.waitForSelector(".cm-line:last-child")).click();
      await page.keyboard.type("; assert False");
      await shows("assertion fails");
    });

    test("a tab with COOP and COEP, and no service worker", async (t) => {
      const site = await host({ headers: HEADERS.coopCoep });
      const page = await visit(t, `${site.site}?open=threads${SCENARIO}`);
      assert.ok(await race(page, () => page));
      assert.ok(!site.served.some(({ path }) => path.endsWith("sw.js")));
    });

    test("a tab on a host without headers, after one reload", async (t) => {
      const site = await host();
      const page = await visit(t, `${site.site}?open=threads${SCENARIO}`);
      const scopes = () => page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).map((it) => it.scope));
      await text(() => page, ".lede");
      assert.deepEqual(await scopes(), []);
      assert.ok(await race(page, () => page));
      assert.deepEqual(await scopes(), [site.site]);
      assert.equal(site.served.filter(({ path }) => path === `${FOLDER}index.html`).length, 2);
      const policy = async (loader) => (await fetch(loader)).headers.get("Cross-Origin-Embedder-Policy");
      assert.equal(await page.evaluate(policy, hashedName("worker-loader.js")), "require-corp");
    });

    test("the same from an address without its final slash", async (t) => {
      const page = await visit(t, `${(await host()).site.slice(0, -1)}?open=threads${SCENARIO}`);
      assert.ok(await race(page, () => page));
    });

    test("the same under the service worker of version 0.1, which does not know the loader's hash", async (t) => {
      const current = readFileSync(join(DIST, "sw.js"), "utf8");
      const older = current.replace("(-[0-9a-f]+)?", "");
      assert.notEqual(older, current);
      const page = await visit(t, `${(await host({ files: { [`${FOLDER}sw.js`]: older } })).site}?open=threads${SCENARIO}`);
      assert.ok(await race(page, () => page));
    });

    for (const [headers, how] of [[HEADERS.full, "the host"], [HEADERS.plain, "the service worker"]]) {
      test(`a cross-site iframe with Document-Isolation-Policy from ${how}`, async (t) => {
        const { page, frame } = await embedded(t, await host({ headers }));
        assert.equal(await race(page, frame), name === "Chromium");
      });
    }

    test("a cross-site iframe with only COOP and COEP refuses, and a tab opened from it works", async (t) => {
      // Without our service worker, which would add the policy that is being left out.
      const { page, frame } = await embedded(t, await host({ headers: HEADERS.coopCoep, files: { [`${FOLDER}sw.js`]: null } }));
      assert.equal(await race(page, frame), false);
      const known = await browser.pages();
      await click(page, frame, "Open in a new tab");
      const fresh = async () => (await browser.pages()).find((it) => !known.includes(it));
      await text(fresh, ".lede");
      const opened = await fresh();
      t.after(() => opened.close());
      await opened.setViewport({ width: 1366, height: 900 });
      assert.ok(await race(opened, () => opened));
    });

    test("the checker's worker starts in a sandbox, and the policy holds there", async (t) => {
      const { page, frame } = await embedded(t, await host(), 'sandbox="allow-scripts"', `?embed&panels=check${SCENARIO}`);
      await click(page, frame, "Check every schedule");
      assert.match(await text(frame, ".verdicts, .panel [role=alert]"), /termination holds/);
      assert.deepEqual(await frame().evaluate(tryToEscape, (await host()).site), NO_ESCAPE);
    });
  });
}

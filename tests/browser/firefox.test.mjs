// The main flows in Firefox. isolation.test.mjs has its threads and its sandboxed frames.

import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";

import { puppeteer } from "./browsers.mjs";
import { ROOT, host } from "./server.mjs";

const browser = await puppeteer("Firefox");
after(() => browser.close());

async function visit(t, address) {
  const page = await browser.newPage();
  const faults = [];
  page.setDefaultTimeout(Number(process.env.PATIENCE_MS ?? 90_000));
  page.on("pageerror", (error) => faults.push(error.message));
  t.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(address, { waitUntil: "domcontentloaded" });
  return page;
}

const sees = (scope, selector, text) =>
  scope.waitForFunction((where, what) => [...document.querySelectorAll(where)].some((it) => it.textContent.includes(what)), { polling: 50 }, selector, text);

async function press(scope, ...labels) {
  const find = (label) => [...document.querySelectorAll("button")].find((it) => it.textContent.startsWith(label) && it.offsetParent);
  for (const label of labels) await (await scope.waitForFunction(find, { polling: 50 }, label)).click();
}

test("from the first screen through a lesson: lost, won, and on to the next", async (t) => {
  const page = await visit(t, (await host()).site);
  await press(page, "Learn");
  await sees(page, ".lesson h2", "1. One register");
  await press(page, "Step p1", "Step p1");
  await sees(page, ".lost", "can no longer win");
  await press(page, "Try again", ...Array(4).fill(["Step p1", "Step p2"]).flat());
  await sees(page, ".verdict", "Solved in 8 steps");
  await press(page, "Next lesson");
  await sees(page, ".lesson h2", "2. Take the lock");
});

test("a lock is typed, broken by the checker, and shared", async (t) => {
  const page = await visit(t, (await host()).site);
  await press(page, "Write your own");
  await sees(page, ".quick-check", "mutual-exclusion fails");
  await (await page.waitForSelector(".cm-line")).click();
  await page.keyboard.press("End");
  await page.keyboard.type(" Mine.");
  await press(page, "Watch the counterexample");
  await sees(page, ".properties", "mutual-exclusion fails at step");
  await press(page, "Share");
  const link = await (await page.waitForSelector("dialog .copyable textarea")).evaluate((it) => it.value);
  await sees(await visit(t, link), ".panel", "Mine.");
});

test("a class is marked", async (t) => {
  const page = await visit(t, `${(await host()).site}#n=2`);
  await press(page, "Lessons", "15. Write");
  await sees(page, ".lesson h2", "15. Write");
  await press(page, "Lessons", "Mark a class", "Use the lesson on show");
  const pickers = await page.$$(".marking input[type=file]");
  await pickers[1].uploadFile(...["examples/peterson.py", "examples/spin.py"].map((path) => join(ROOT, path)));
  await sees(page, ".marking", "of 2 solved");
});

test("a plain iframe fits, keeps its steps over a reload of its host, and gives the keys back", async (t) => {
  const html = `<!doctype html><iframe src="${(await host()).site}?embed#algorithm=repaired&n=3&m=5" width="620" height="600" style="border:0"></iframe>`;
  const page = await visit(t, (await host({ name: "127.0.0.1", files: { "/index.html": html } })).origin);
  const frame = async () => {
    await page.waitForFunction(() => document.readyState === "complete");
    return page.waitForFrame((it) => it.url().includes("?embed"));
  };
  const first = await frame();
  await (await first.waitForSelector(".step")).focus();
  await page.keyboard.press("Enter");
  await sees(first, ".position", "step 1 of 1");
  const fits = () => document.documentElement.scrollHeight <= innerHeight && document.querySelector(".play").getBoundingClientRect().bottom <= innerHeight;
  assert.ok(await first.evaluate(fits));
  await page.keyboard.press("Escape");
  await page.waitForFunction(() => document.activeElement === document.body, { polling: 50 });
  await page.reload();
  await sees(await frame(), ".position", "step 1 of 1");
});

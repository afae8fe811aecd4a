import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { FINDINGS, PHONE, SMALL, at, button, choose, course, iframe, open, panel, press, read, sees, server, tab, until, values } from "./support.mjs";

test("the code that Embed gives works on another site, with its options", async (t) => {
  const maker = await open(t, `${SMALL}&schedule=1,1,1,1`);
  await press(maker, "Embed");
  await maker.getByRole("checkbox", { name: "settings", exact: true }).check();
  await maker.getByRole("checkbox", { name: "code", exact: true }).uncheck();
  await maker.getByLabel("Lock all settings").check();
  await choose(maker, "Theme", "dark");
  await maker.getByLabel("Starting step").fill("2");
  await maker.keyboard.press("Tab");
  await at(maker.frameLocator(".preview"), 2, 4);
  for (const name of ["Iframe code", "Element code"]) {
    const page = await course(t, await maker.getByRole("textbox", { name }).inputValue());
    const frame = page.frameLocator("iframe");
    await at(frame, 2, 4);
    assert.equal(await frame.locator(".code").count(), 0);
    assert.equal(await frame.locator("html").getAttribute("data-theme"), "dark");
    assert.ok(await frame.getByRole("combobox", { name: "Algorithm" }).isDisabled());
    await press(frame, "Step p2");
    const [opened] = await Promise.all([page.context().waitForEvent("page"), frame.getByRole("link", { name: "Open in the playground" }).click()]);
    await at(opened, 3, 3);
    await button(opened, "Share").waitFor();
  }
});

test("the example course page works from a second origin, lazily, and its embeds keep to themselves", async (t) => {
  const html = read("dist/course.html").replace(/src="(\.\/)?/g, `src="${server.site}`).replace("<h2>An exercise", '<div style="height:9000px"></div>$&');
  const page = await course(t, html.replace(/<link rel="icon".*/, ""));
  const frames = ["Algorithm 1", "even", "late", "checking", "exercise"].map((word) => page.locator(`iframe[title*="${word}"]`));
  const before = await page.evaluate(() => history.length);
  await at(frames[0].contentFrame(), 0);
  assert.deepEqual(await page.evaluate(() => [scrollY, document.activeElement.tagName]), [0, "BODY"]);
  assert.ok(page.frames().filter((frame) => frame.url().includes("embed")).length < 5);
  // By keyboard: embeds that load and fit their height move things from under a pointer.
  await button(page, "Take the next step").press("Enter");
  await frames[2].scrollIntoViewIfNeeded();
  await sees(page, "output", "After step 28, register 1 holds DESA(1).");
  for (const name of ["Step p1", "Step p2"]) await button(frames[0].contentFrame(), name).press("Enter");
  await frames[4].scrollIntoViewIfNeeded();
  await sees(frames[4].contentFrame(), ".lesson", "Make p2 the leader");
  for (const [number, step] of [2, 0, 28, 0, 0].entries()) {
    await frames[number].scrollIntoViewIfNeeded();
    await at(frames[number].contentFrame(), step);
  }
  assert.equal(await page.evaluate(() => history.length), before);
  const inside = frames[1].contentFrame().locator("body");
  await until(async () => Math.abs((await frames[1].boundingBox()).height - (await inside.boundingBox()).height) < 1.5);
});

test("an embed that plays takes no focus, scroll or history", async (t) => {
  const page = await course(t, `<input autofocus><div style="height:500px"></div>${iframe("&autoplay#algorithm=one-bit&application=peterson&n=2")}`);
  const state = () => page.evaluate(() => [scrollY, history.length, document.activeElement.tagName]);
  await sees(page.frameLocator("iframe"), ".position", /step [1-9]/);
  const before = await state();
  await sees(page.frameLocator("iframe"), ".position", /step \d\d+ of/);
  assert.deepEqual([await state(), before[0]], [before, 0]);
});

test("the parent, and nobody else, can load, step and hear of changes", async (t) => {
  const page = await course(t, `<script>news = []; onmessage = (event) => news.push(event.data)</script>${iframe(SMALL)}<iframe name="sibling"></iframe>`);
  const heard = (type) => page.evaluate((wanted) => window.news.findLast((it) => it.type === `desanon:${wanted}`), type);
  const send = (message) => page.evaluate((it) => frames[0].postMessage(it, "*"), message);
  await until(() => heard("ready"));
  await page.frame("sibling").evaluate(() => parent.frames[0].postMessage({ type: "desanon:step", process: 2 }, "*"));
  await send({ type: "desanon:step", process: 1 });
  await send({ type: "desanon:step", process: 7 });
  await until(async () => (await heard("error"))?.message.includes("p7 does not exist"));
  assert.equal((await heard("change")).steps, 1);
  assert.deepEqual((await heard("change")).state.processes[1], { done: false, rank: null, map: null });
  await send({ type: "desanon:load", scenario: FINDINGS[0].scenario });
  await until(async () => (await heard("change")).step === 31);
  const { state, link } = await heard("change");
  assert.deepEqual(state, FINDINGS[0].expect);
  await send({ type: "desanon:seek", step: 0 });
  await at(page.frameLocator("iframe[title]"), 0, 34);
  await send({ type: "desanon:load", scenario: link });
  await at(page.frameLocator("iframe[title]"), 31, 34);
});

test("in a sandbox, where storage throws, it steps and checks at 360 px", async (t) => {
  const page = await course(t, iframe(`&panels=check,threads,lanes${SMALL}`, 'sandbox="allow-scripts"'), PHONE);
  const frame = page.frameLocator("iframe");
  await press(frame, "Step p1", "Step p1", "Check every schedule");
  assert.equal((await values(frame))[0], "MUTEX(0,p1)");
  await sees(frame, ".verdicts", "termination fails");
  await panel(frame, "Threads");
  assert.ok(await frame.locator("html").evaluate((it) => it.scrollWidth <= it.clientWidth && origin === "null"));
});

test("both kinds of embed work in a page opened from disk", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "desanon-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const element = `<script src="${server.site}embed.js"></script><desanon-playground scenario="${SMALL}"></desanon-playground>`;
  writeFileSync(join(folder, "notes.html"), `<!doctype html>${element}${iframe(SMALL)}`);
  const page = await tab(t);
  await page.goto(pathToFileURL(join(folder, "notes.html")).href);
  for (const frame of [0, 1].map((number) => page.locator("iframe").nth(number).contentFrame())) {
    // By keyboard: the element fits its height, which moves the iframe from under a pointer.
    await button(frame, "Step p2").press("Enter");
    await at(frame, 1, 1);
  }
});

test("a faulty option is named, and the embed still shows", async (t) => {
  const page = await open(t, `?embed&panels=kode${SMALL}`);
  await sees(page, "[role=alert]", 'did you mean "code"');
});

// In other people's pages: reloads of the host, and decks of slides.

import assert from "node:assert/strict";
import { test } from "node:test";

import { SMALL, at, button, course, editor, iframe, press, sees, server, textOf, until, write } from "./support.mjs";

const nth = (page, number) => page.locator("iframe").nth(number).contentFrame();
/** These tabs are private ones, which deny storage to a frame from another site. firefox.test.mjs has such a frame. */
const withStorage = (t, html) => course(t, html, { name: "localhost" });
const SHORT = "width:900px;height:380px";

test("a student's steps outlast a reload of the host, each in their own embed, until Start afresh", async (t) => {
  const link = `&step=1${SMALL}&schedule=2,2`;
  const page = await withStorage(t, `${iframe(link, "", SHORT)}${iframe(`&id=second${link}`, "", SHORT)}${iframe(`&keep=false${link}`, "", SHORT)}`);
  for (const number of [0, 2]) await press(nth(page, number), "Step p1", "Step p1");
  await at(nth(page, 2), 3, 3);
  await page.reload();
  await at(nth(page, 0), 3, 3);
  for (const number of [1, 2]) await at(nth(page, number), 1, 2);
  assert.equal(await button(nth(page, 1), "Start afresh").count(), 0);
  await press(nth(page, 0), "Start afresh");
  await at(nth(page, 0), 1, 2);
  await page.reload();
  await at(nth(page, 0), 1, 2);
});

test("so does a program, even with mistakes, in an element that has an id", async (t) => {
  const element = (id) => `<desanon-playground id="${id}" scenario="algorithm=mutex&n=2" panels="editor"></desanon-playground>`;
  const page = await withStorage(t, `<script src="${server.site}embed.js"></script>${element("first")}${element("second")}`);
  await press(nth(page, 0), "Edit this algorithm");
  await write(nth(page, 0), "def process(me:");
  await sees(nth(page, 0), ".remarks", "Line 1");
  await page.reload();
  await editor(nth(page, 0)).waitFor();
  assert.equal(await textOf(nth(page, 0)), "def process(me:");
  await page.locator("#second").scrollIntoViewIfNeeded();
  await button(nth(page, 1), "Edit this algorithm").waitFor();
});

test("an embed that has only played, or that its host drives, opens as its address says", async (t) => {
  const page = await withStorage(t, `${iframe(`&autoplay${SMALL}`, "", SHORT)}${iframe(SMALL, "", SHORT)}`);
  await sees(nth(page, 0), ".position", /step [2-9] of/);
  await press(nth(page, 1), "Step p1");
  await page.evaluate(() => frames[1].postMessage({ type: "desanon:step", process: 2 }, "*"));
  await at(nth(page, 1), 2, 2);
  await press(nth(page, 1), "Step p1");
  await at(nth(page, 1), 3, 3);
  assert.deepEqual(await nth(page, 0).locator("html").evaluate(() => Object.keys(localStorage)), []);
  await page.reload();
  await at(nth(page, 1), 0, 0);
});

const DECK = `<script>turns = 0; document.addEventListener("keydown", (event) => (turns += event.keyCode === 34))</script>`;

test("a plain iframe gives a clicker back to the deck, by a key or by a button", async (t) => {
  const page = await course(t, DECK + iframe(SMALL));
  const ways = [() => page.keyboard.press("PageDown"), () => page.keyboard.press("Escape"), () => press(nth(page, 0), "Back to the page (Esc)")];
  for (const [turns, leave] of ways.entries()) {
    await press(nth(page, 0), "Step p1");
    await leave();
    await until(() => page.evaluate(() => document.activeElement.tagName === "BODY"));
    await page.keyboard.press("PageDown");
    assert.equal(await page.evaluate("turns"), turns + 1);
  }
});

test("the element passes the first press on too", async (t) => {
  const page = await course(t, `${DECK}<script src="${server.site}embed.js"></script><desanon-playground scenario="${SMALL}"></desanon-playground>`);
  await press(nth(page, 0), "Step p1");
  await page.keyboard.press("PageDown");
  await until(() => page.evaluate("turns === 1"));
  await page.keyboard.press("PageDown");
  assert.equal(await page.evaluate("turns"), 2);
});

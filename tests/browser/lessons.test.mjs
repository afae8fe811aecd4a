import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { ROOT } from "./server.mjs";
import { FINDINGS, HOSTILE, PHONE, SMALL, at, button, choose, open, press, read, sees, server, startLesson, tab, typed } from "./support.mjs";

const LESSONS = readdirSync(join(ROOT, "web/lessons")).sort().map((file) => JSON.parse(read(`web/lessons/${file}`)));

test("every lesson refuses a wrong attempt, plays its solution, and leads to the next", async (t) => {
  const page = await open(t);
  await page.getByRole("slider", { name: "Speed" }).fill("7");
  await startLesson(page, LESSONS[0].title);
  for (const { title, lesson } of LESSONS.filter((it) => it.lesson.solution)) {
    await sees(page, ".lesson h2", title);
    await press(page, "Step p1", "Step p1", "Step p1", "Hint");
    await sees(page, ".hints", lesson.hints[0]);
    assert.equal(await page.locator(".verdict").count(), 0);
    await press(page, "Watch the solution");
    await sees(page, ".verdict", "That was the solution");
    await press(page, "Next lesson");
  }
  await press(page, "Lessons");
  assert.equal(await page.getByText("✓ solved").count(), 0);
});

test("on a phone, a student's own schedule wins, beside the fewest, and is remembered", async (t) => {
  const page = await open(t, "", PHONE);
  await startLesson(page, "3. Hang an even");
  for (const id of [2, 1, 2, 2, 2, 1, 1, 1]) await button(page, `Step p${id}`).tap();
  await sees(page, ".verdict", "Solved in 8 steps. The fewest possible: 8.");
  await page.getByText("Hand in your answer").tap();
  await at(await open(t, await page.getByRole("textbox", { name: "Answer link" }).inputValue()), 8, 8);
  await page.reload();
  await press(page, "Lessons");
  await sees(page, ".menu li:has-text('3. Hang an even')", "✓ solved");
});

test("a fair cycle wins, with storage blocked, and the follow-up holds", async (t) => {
  const page = await tab(t);
  await page.addInitScript(() => Object.defineProperty(window, "localStorage", { get: () => { throw new Error("blocked"); } }));
  await page.goto(server.site);
  await press(page, "All controls");
  await startLesson(page, "9. Starve");
  await page.locator("body").pressSequentially("1".repeat(14));
  await at(page, 14, 14);
  assert.equal(await page.locator(".verdict").count(), 0, "a cycle without p2 is not fair");
  await page.locator("body").pressSequentially(`11112${"1".repeat(10)}`);
  await sees(page, ".verdict", "can repeat for ever");
  await press(page, "Open the follow-up", "Check every schedule");
  await sees(page, ".verdicts", "no-starvation holds");
});

test("a lecturer makes a lesson, checks it, and shares it", async (t) => {
  const page = await open(t, typed(FINDINGS[0].scenario));
  await press(page, "Lessons", "Make a lesson from this scenario");
  for (const name of ["Title", "Text to read first", "Hints, one to a line"]) await page.getByRole("textbox", { name }).fill(HOSTILE);
  await choose(page, "The goal is that", "violate agreement");
  await press(page, "Check that it can be solved");
  await sees(page, "[role=alert]", "No schedule meets this goal");
  await choose(page, "The goal is that", "hang");
  await page.getByLabel("Steps of this run that are given").fill("26");
  await page.getByRole("textbox", { name: "Captions" }).fill(`27: ${HOSTILE}`);
  await press(page, "Close", "Lessons", "Make a lesson from this scenario", "Check that it can be solved");
  await sees(page, "dialog .callout", "solved in 2 steps, and in no fewer");
  const link = await page.getByRole("textbox", { name: "Lesson link" }).inputValue();
  for (const address of [link, link.replace("#", "?embed#")]) {
    const student = await open(t, address);
    assert.equal(await student.getByRole("combobox", { name: "Algorithm" }).count(), 0);
    await press(student, "Step back", "Step p2");
    await sees(student, "[role=alert]", "belong to the lesson");
    await press(student, "Step forward", "Step p1", "Hint");
    const texts = await student.locator(".lesson h2, .reading .prose, .hints, .caption").allTextContents();
    assert.deepEqual(texts, Array(4).fill(HOSTILE));
    await press(student, "Step p1");
    await sees(student, ".verdict", "Solved in 2 steps");
  }
});

test("the presentation has large type, few controls, and a clicker's keys", async (t) => {
  const page = await open(t, `${SMALL}&schedule=1,1,1&cursor=0`);
  const size = () => page.locator(".sentence").evaluate((it) => parseFloat(getComputedStyle(it).fontSize));
  const before = await size();
  await press(page, "Present");
  assert.ok((await size()) > 1.3 * before);
  assert.equal(await page.getByRole("combobox").count(), 0);
  assert.ok(await page.locator(".toolbar .source").isVisible());
  for (const key of ["PageDown", "PageDown", "PageUp", "Escape"]) await page.keyboard.press(key);
  await at(page, 1, 3);
  await button(page, "Share").waitFor();
});

async function openLessonFile(t, scenario) {
  const page = await open(t);
  await press(page, "Open");
  await page.locator("input[type=file]").setInputFiles({ name: "a.json", mimeType: "application/json", buffer: Buffer.from(JSON.stringify(scenario)) });
  await page.locator(".lesson").waitFor();
  return page;
}

test("a lesson whose given steps meet its goal warns its author", async (t) => {
  const lesson = (given) => openLessonFile(t, { n: 2, schedule: Array(7).fill(1), lesson: { goal: "critical", given } });
  await sees(await lesson(7), ".lesson .callout", "given steps already meet its goal, at step 7");
  assert.equal(await (await lesson(6)).getByText("For its author").count(), 0);
});

test("Skip stops at a lesson's caption only while the run follows the solution", async (t) => {
  const captions = [2, 3].map((step) => ({ step, text: `Caption ${step}` }));
  const lesson = { goal: "finish", given: 0, solution: Array(7).fill(1), captions };
  for (const [schedule, stop] of [[[1, 1, 1, 1], 2], [[1, 2, 1, 1], 4]]) {
    const page = await openLessonFile(t, { n: 2, schedule, cursor: 0, scheduler: "by-hand", lesson });
    await page.keyboard.press("Shift+ArrowRight");
    await at(page, stop, 4);
  }
});

// What keeps a student going in a lesson.

import assert from "node:assert/strict";
import { test } from "node:test";

import { at, button, lessonFile, open, outOfSight, packed, press, sees, server, startLesson, tab, until } from "./support.mjs";

const lesson = (file) => packed(lessonFile(file));
const keys = (page, steps) => page.locator("body").pressSequentially(steps);

test("a lost attempt says so and why, goes on, and offers two ways back", async (t) => {
  const page = await open(t, lesson("05-last-one-names"));
  await keys(page, "1111");
  await sees(page, ".lost", /p1 cannot get rank 2\. Step 2 settled that: p1 writes/);
  await keys(page, `${"1".repeat(10)}${"2".repeat(17)}111`);
  await at(page, 34, 34);
  assert.equal(await page.locator(".good:visible").count(), 1, "only the goal that was met is green");
  await press(page, "Back to step 1");
  await at(page, 1, 1);
  assert.equal(await page.locator(".lost").count(), 0);
  await press(page, "Step p1", "Try again");
  await at(page, 0, 0);
});

test("the next useful move leads to a win, also from a run that has left the solution", async (t) => {
  for (const [file, start] of [["06-late-write", "2"], ["09-starvation", "22"], ["11-pick-the-leader", "3"]]) {
    const page = await open(t, lesson(file));
    await keys(page, start);
    await press(page, "Show the next move");
    for (;;) {
      await page.locator(".verdict, .pointed-at").first().waitFor();
      if (await page.locator(".verdict").count()) break;
      await page.locator(".pointed-at .step").click();
    }
    await sees(page, ".verdict", "Solved in");
  }
});

test("stages follow the run, and say when it leaves them", async (t) => {
  const page = await open(t, lesson("06-late-write"));
  await sees(page, ".current-stage", "Stage 1 of 6");
  await keys(page, "12222222");
  await sees(page, ".current-stage", "Stage 3 of 6");
  await keys(page, "1");
  await sees(page, ".progress", /Step 9 left this plan|can no longer win/);
  await press(page, "Back to step 8");
  await keys(page, "222222111111");
  await sees(page, ".current-stage", "Stage 6 of 6");
});

test("a lesson that hides its solution points at no move", async (t) => {
  const page = await open(t, packed({ n: 2, lesson: { goal: "rank p2 1" } }));
  await button(page, "Start again").waitFor();
  assert.equal(await button(page, "Show the next move").count(), 0);
});

test("Play lets chance choose, until the student takes over", async (t) => {
  const page = await open(t, lesson("09-starvation"));
  await press(page, "Play");
  await sees(page, ".position", /step [2-9] of/);
  await sees(page, ".progress", /Chance is choosing|Solved/);
  await press(page, "Step p1");
  await button(page, "Play").waitFor();
  assert.equal(await page.getByRole("combobox", { name: "Scheduler" }).inputValue(), "by-hand");
});

test("Next lesson is in sight, and opens at its top", async (t) => {
  for (const viewport of [{ width: 1366, height: 650 }, { width: 1024, height: 768 }, { width: 390, height: 664 }]) {
    const page = await open(t, lesson("03-even-memory"), { viewport });
    await keys(page, "12121212");
    await sees(page, ".verdict", "The fewest possible");
    assert.deepEqual(await outOfSight(page, [".verdict", ".progress .primary"]), []);
    await page.locator(".exits").scrollIntoViewIfNeeded();
    await press(page, "Next lesson");
    await sees(page, ".lesson h2", "4. A counter");
    await until(async () => (await outOfSight(page, [".lesson h2", ".challenge"])).length === 0);
  }
});

test("an author sees the verdict without scrolling", async (t) => {
  const page = await open(t, lesson("06-late-write"));
  await press(page, "Lessons", "Edit this lesson");
  await until(async () => (await outOfSight(page, [".at-hand button"])).length === 0);
  await press(page, "Check that it can be solved");
  await sees(page, ".author-verdict", "It can be solved in 28 steps");
  await until(async () => (await outOfSight(page, [".author-verdict .callout"])).length === 0);
  await press(page, "Try it");
  await sees(page, ".current-stage", "Stage 1 of 6");
});

test("progress that version 1 stored survives a new title", async (t) => {
  const page = await tab(t);
  await page.addInitScript(() => localStorage.setItem("desanon.solved", "3. Deadlock an even memory\n"));
  await page.goto(`${server.site}#n=2`);
  await press(page, "Lessons");
  await sees(page, ".menu li:has-text('3. Hang an even')", "✓ solved");
  await press(page, "Close");
  await startLesson(page, "3. Hang");
});

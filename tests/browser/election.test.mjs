import assert from "node:assert/strict";
import { test } from "node:test";

import { PHONE, at, choose, open, press, read, sees } from "./support.mjs";

const texts = (page, selector) => page.locator(selector).allTextContents();
const LESSON = JSON.parse(read("web/lessons/11-pick-the-leader.json"));
/** In game 1, p1 has just pushed p2 off the only chair. */
const PUSHED_OFF = `#algorithm=elected&n=3&m=4&permutations=rotation&schedule=${LESSON.lesson.solution.slice(0, 31)}`;

test("the picture shows the chairs, the homes and the pairs, and a process's view only what it knows", async (t) => {
  const page = await open(t, PUSHED_OFF);
  await sees(page, ".source.ours", "Our election, not the paper's");
  assert.deepEqual(await texts(page, ".trail .unseen"), [": 3 players, 4 chairs", ": 3 players, 1 chair", ": 2 players, 1 chair", ": 1 leader"]);
  await sees(page, ".trail [aria-current]", "game 1");
  assert.deepEqual(await texts(page, ".purpose"), ["p1's home", "p2's home", "p3's home", "p1's chair"]);
  assert.deepEqual(await texts(page, ".locals .role"), ["sits on 4", "pushed off", "stands"]);
  await page.getByRole("group", { name: "Seen by" }).getByRole("button", { name: "p2" }).click();
  assert.deepEqual(await texts(page, ".purpose"), ["p2's home", "p3's home", "p2's chair", "p1's home"]);
  assert.deepEqual(await texts(page, ".locals .role"), ["sits on name 3"]);
  await press(page, "As a table");
  await sees(page, "table", "p2's chair");
});

for (const [n, m] of [[3, 4], [5, 8]]) {
  test(`${n} players on ${m} chairs come down to a leader, within the window`, async (t) => {
    const page = await open(t, `#algorithm=elected&n=${n}&m=${m}`);
    const overflow = () => page.evaluate(() =>
      [document.documentElement, document.querySelector(".picture")].flatMap((it) => [it.scrollHeight - it.clientHeight, it.scrollWidth - it.clientWidth]));
    assert.deepEqual(await overflow(), [0, 0, 0, 0]);
    await press(page, "Run to the end");
    await sees(page, ".trail [aria-current]", "1 leader");
    await sees(page, ".outcome", "They agree");
    await sees(page, ".properties", "✓ election");
    assert.deepEqual(await texts(page, ".locals .role"), ["leader"]);
    assert.deepEqual(await overflow(), [0, 0, 0, 0]);
  });
}

test("a long trail is folded, and fits a phone", async (t) => {
  const page = await open(t, "#algorithm=elected&n=2&m=63", PHONE);
  await sees(page, ".trail .gap", "28 more");
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});

test("the settings warn of the livelock, offer elected, and then follow its sizes", async (t) => {
  const page = await open(t, "#n=3");
  assert.equal(await page.locator(".caveat").count(), 0);
  await choose(page, "Processes n", "4");
  await sees(page, ".caveat", "can livelock");
  await press(page, "Use elected");
  await sees(page, ".admission", "5 ∈ {m > 4, coprime to 4}");
  assert.deepEqual([await page.getByRole("combobox", { name: "Mutex" }).count(), await page.locator(".caveat").count()], [0, 0]);
  assert.deepEqual((await texts(page, "[aria-label='Registers m'] option")).slice(3, 9), ["4", "5 ✓", "6", "7 ✓", "8", "9 ✓"]);
  await press(page, "Step p1");
  await choose(page, "Registers m", "3");
  await sees(page, "[role=alert]", "set m to 5, the nearest size that works");
  await at(page, 1, 1);
  await choose(page, "Registers m", "6");
  await sees(page, ".admission", "it shares the factor 2 with n. It runs, but will hang.");
  await press(page, "Run to the end");
  await sees(page, ".outcome", "Hung: n = 4 and m = 6 share the factor 2");
});

test("the finding's wiring, on which the mutex livelocks, is checked completely", async (t) => {
  const page = await open(t);
  await press(page, "Findings");
  await page.getByRole("button", { name: "Our election" }).click();
  await press(page, "Check every schedule");
  await sees(page, ".scope", /For elected, n = 4, m = 5, .*1 5 2 3 4; 2 3 4 1 5; 3 1 2 4 5; 4 1 2 3 5.*The search is complete/);
  assert.deepEqual(await texts(page, ".verdicts li"), ["agreement", "handover", "election", "termination"].map((name) => `✓ ${name} holds`));
});

test("the last hint of the lesson on a common factor solves it", async (t) => {
  const page = await open(t);
  await press(page, "Lessons");
  await page.getByRole("button", { name: "12. A common factor" }).click();
  await sees(page, ".lesson", "share the factor 3");
  await choose(page, "Scheduler", "round-robin");
  await press(page, "Play");
  await sees(page, ".lesson", "Solved in");
});

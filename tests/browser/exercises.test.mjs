import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

import { HOSTILE, at, choose, download, drop, editor, open, press, read, sees, startLesson, textOf, typed, write } from "./support.mjs";

const FILE = read("web/lessons/14-mend-it.json");
const HYMAN = JSON.parse(FILE).program;
const MENDED = HYMAN.replace(/ {4}while turn[^]*turn = i\n/, "    turn = 1 - i\n    while flag[1 - i] and turn != i:\n        pass\n");
const PROCESS = HYMAN.slice(HYMAN.indexOf("def process")).trim();

const rows = (page) => page.locator(".marks-table tbody tr").evaluateAll((all) => all.map((row) => [1, 2].map((at) => row.cells[at].textContent)));

async function handIn(page) {
  await page.getByText("Hand in your answer").click();
  return page.getByRole("textbox", { name: "Answer link" }).inputValue();
}

test("a student watches a lock break, mends it and hands it in, and the lecturer drops the table", async (t) => {
  const student = await open(t);
  await startLesson(student, "14. Mend");
  await sees(student, ".lesson", "Not yet: mutual-exclusion fails");
  await press(student, "Watch the counterexample");
  await sees(student, ".properties", "✗ mutual-exclusion");
  await write(student, MENDED);
  await sees(student, ".verdict", "Solved");
  const link = await handIn(student);
  await press(student, "Next lesson");
  await sees(student, ".lesson h2", "15. Write");
  await press(student, "Lessons");
  await sees(student, ".menu li:has-text('14. Mend')", "✓ solved");

  const lecturer = await open(t);
  const others = [HYMAN.replace("turn = i", "turn = 1 - i"), HYMAN.replace("True", "true")].map((program) => typed({ program }));
  const table = `Name,Answer\nAnn,${link}\n"${HOSTILE.replaceAll('"', '""')}",${others[0]}\nCy,${others[1]}\nDi,${link}\n`;
  await drop(lecturer, ["lesson.json", FILE], ["answers.csv", table]);
  await sees(lecturer, ".marking", "2 of 4 solved");
  assert.deepEqual(await rows(lecturer), [["Ann", "✓ yes"], [HOSTILE, "✗ no"], ["Cy", "✗ no"], ["Di", "✓ yes"]]);
  await sees(lecturer, ".notes", 'identical programs in rows 2 ("Ann") and 5 ("Di")');
  const follow = async (row, name) => {
    const link = lecturer.locator("tbody tr").nth(row).getByRole("link", { name });
    return (await Promise.all([lecturer.context().waitForEvent("page"), link.click()]))[0];
  };
  await sees(await follow(1, "Counterexample"), ".lede", "Counterexample to progress");
  await sees(await follow(2, "Answer"), ".remarks", "true is not defined");
  await press(lecturer, "Close", "Lessons", "Mark a class");
  assert.match(String(await download(lecturer, "Save the marks as CSV")), /^Cy,.*,no,,"line 5 does not compile/m);
});

test("the fixed part cannot be changed, and the rest can", async (t) => {
  const page = await open(t);
  await startLesson(page, "14. Mend");
  await page.locator(".fixed", { hasText: "noncritical" }).locator(".standing").click();
  await page.keyboard.type("x");
  await sees(page, ".cm-panels", "fixed by the lesson");
  await page.keyboard.press("Backspace");
  await page.keyboard.press("Backspace");
  assert.deepEqual([await textOf(page), await page.locator(".fixed").count()], [HYMAN, 6]);
  await editor(page).press("ControlOrMeta+a");
  await page.keyboard.press("Delete");
  assert.equal((await textOf(page)).trim(), PROCESS);
  await sees(page, ".lesson", "Not yet: the program has mistakes");
  await write(page, HYMAN.replace("flag[i] = True", "cas(turn, 0, 1)"));
  await sees(page, ".lesson", "line 5 calls cas, which this lesson forbids");
  await write(page, MENDED.replace("pass", "pas"));
  await page.reload();
  await sees(page, ".fixed", "def process");
  await write(page, MENDED);
  await sees(page, ".verdict", "Solved");
});

test("a folder of uploads is marked by the lesson on show, but never unasked", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "desanon-"));
  t.after(() => rmSync(folder, { recursive: true }));
  for (const [student, text] of [["Ann_1", Buffer.from(`# Mon verrou, corrigé à la main\n${MENDED}`, "latin1")], ["Bo_2", HYMAN]]) {
    mkdirSync(join(folder, student));
    writeFileSync(join(folder, student, "lock.py"), text);
  }
  const page = await open(t);
  await startLesson(page, "14. Mend");
  await press(page, "Lessons", "Mark a class");
  await page.getByLabel("Or a folder").setInputFiles(folder);
  await sees(page, ".marking", /Lesson: none yet.*Answers: 2 files/);
  await press(page, "Use the lesson on show");
  await sees(page, ".marking", "progress holds under every schedule, without cas");
  await sees(page, ".marking", "1 of 2 solved");
  assert.deepEqual(await rows(page), [["Ann_1/lock.py", "✓ yes"], ["Bo_2/lock.py", "✗ no"]]);
});

test("a lesson that was dropped by itself marks the table that is dropped next", async (t) => {
  const page = await open(t);
  await drop(page, ["lesson.json", FILE]);
  await sees(page, ".lesson h2", "14. Mend");
  await drop(page, ["answers.csv", `Name,Answer\nAnn,${typed({ program: MENDED })}\n`]);
  await sees(page, ".marking", "1 of 1 solved");
});

test("an exercise that is opened afresh offers the earlier answer", async (t) => {
  const page = await open(t);
  await startLesson(page, "14. Mend");
  await write(page, MENDED);
  await sees(page, ".verdict", "Solved");
  await startLesson(page, "13. Break");
  await startLesson(page, "14. Mend");
  await press(page, "Go on with your earlier answer");
  await sees(page, ".verdict", "Solved");
  assert.equal(await textOf(page), MENDED);
  for (const title of ["13. Break", "14. Mend"]) await startLesson(page, title);
  await editor(page).press("Space");
  for (const title of ["13. Break", "14. Mend"]) await startLesson(page, title);
  await page.getByText("Your earlier answers").click();
  await page.locator(".earlier button").last().click();
  await sees(page, ".verdict", "Solved");
});

test("a table of schedules is marked too, once there is a lesson", async (t) => {
  const page = await open(t);
  await drop(page, ["answers.csv", read("crates/marks/tests/tables/question-in-each-row.csv")]);
  await sees(page, ".marking", "Lesson: none yet");
  await drop(page, ["lesson.json", "{"]);
  await sees(page, "[role=alert]", "lesson.json could not be opened");
  await drop(page, ["lesson.json", read("crates/marks/tests/tables/lesson.json")]);
  await sees(page, ".marking", "1 of 2 solved");
  const [answer] = await Promise.all([page.context().waitForEvent("page"), page.getByRole("link", { name: "Answer" }).first().click()]);
  await at(answer, 31, 31);
});

test("a lecturer reopens an exercise, tries a sample answer, and hides the checker", async (t) => {
  const page = await open(t);
  await startLesson(page, "14. Mend");
  await press(page, "Lessons", "Edit this lesson");
  assert.match(await page.getByRole("textbox", { name: "The challenge" }).inputValue(), /^Change the functions lock and unlock/);
  await choose(page, "and, as goal 3, that", "holds no-starvation");
  await page.getByRole("checkbox", { name: "flag" }).check();
  await page.getByLabel("Let students use the checker").uncheck();
  for (const [sample, verdict] of [[HYMAN, "does not pass: mutual-exclusion fails"], [MENDED, "The sample answer passes"]]) {
    await page.getByRole("textbox", { name: "A sample answer" }).fill(sample);
    await press(page, "Check that it can be solved");
    await sees(page, "dialog", verdict);
  }
  await press(page, "Close", "Lessons", "Edit this lesson", "Check that it can be solved");
  await sees(page, "dialog", "The sample answer passes");
  const student = await open(t, await page.getByRole("textbox", { name: "Lesson link" }).inputValue());
  await sees(student, ".fixed", "flag = shared");
  await write(student, MENDED);
  await sees(student, ".lesson", "checked when it is marked");
  assert.deepEqual(await student.getByRole("tab").allTextContents(), ["Code", "Threads"]);
  assert.deepEqual([await student.locator(".goals li").count(), await student.locator(".quick-check").count()], [3, 0]);
  await sees(await open(t, await handIn(student)), ".code", "turn = 1 - i");
});

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";

import { ROOT } from "./server.mjs";
import { FINDINGS, PHONE, SMALL, button, choose, editor, open, panel, press, read, sees, server, startLesson, typed, visit } from "./support.mjs";

const AXE = read("node_modules/axe-core/axe.min.js");
const TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** No violation, and nothing that makes the page or a dialog scroll sideways. */
async function audit(page, what) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(AXE);
  const { violations, passes } = await page.evaluate((values) => window.axe.run({ runOnly: { type: "tag", values }, iframes: false }), TAGS);
  assert.deepEqual(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${what}: ${id}: ${node.html} ${node.failureSummary}`)), []);
  assert.ok(passes.length > 5);
  const width = page.viewportSize().width;
  const overflow = await page.evaluate((it) => [document.documentElement.scrollWidth - it, ...[...document.querySelectorAll("dialog")].map((d) => d.scrollWidth - d.clientWidth)], width);
  assert.ok(overflow.every((pixels) => pixels <= 0), `${what} scrolls sideways: ${overflow}`);
}

/** Visits every panel, dialog and lesson, and the states that bring their own colours. */
async function tour(page) {
  const go = async (address, what) => {
    await page.goto(server.site + address);
    await page.locator(".position").waitFor();
    await audit(page, what);
  };
  await audit(page, "the first screen");
  await press(page, "All controls");
  await audit(page, "opening");
  await press(page, "Run to the end");
  await audit(page, "the end");
  await press(page, "As a table");
  await audit(page, "tables");
  await press(page, "As a table");
  await go("#algorithm=elected&n=5&m=8&scheduler=round-robin", "the games");
  await press(page, ...Array(24).fill("Skip to the next event"));
  await audit(page, "later games");
  await go("#n=4", "a caveat");
  await go(typed(FINDINGS[0].scenario), "a hang");
  await panel(page, "Check");
  await press(page, "Check every schedule", "Fill in the table");
  await page.locator('[aria-label^="n = 2, m = 5"]').waitFor();
  await press(page, "Pause the table");
  await audit(page, "check");
  await panel(page, "Threads");
  await press(page, "Race at full speed");
  await sees(page, ".race-summary", "100 runs");
  await audit(page, "threads");
  if (await button(page, "Settings").isVisible()) await press(page, "Settings");
  for (const [name, ready] of [["Findings", ".menu"], ["Wiring…", "textarea"], ["Open", "textarea"], ["Share", "img.qr"], ["Embed", ".preview"], ["Export", ".paper"], ["Help", ".manual dl"], ["Lessons", ".menu"]]) {
    await press(page, name);
    await page.locator(`dialog ${ready}`).first().waitFor();
    await audit(page, name);
    await page.keyboard.press("Escape");
  }
  await press(page, "Lessons", "Make a lesson from this scenario");
  await choose(page, "The goal is that", "hang");
  await press(page, "Check that it can be solved");
  await button(page, "Try it").waitFor();
  await audit(page, "author");
  await press(page, "Close", "Lessons");
  await page.getByRole("slider", { name: "Speed", includeHidden: true }).evaluate((it) => ((it.value = 7), it.dispatchEvent(new Event("input", { bubbles: true }))));
  await page.getByRole("button", { name: "1. One register" }).click();
  for (let number = 1; number <= 10; number++) {
    await sees(page, ".lesson h2", `${number}. `);
    await press(page, "Hint");
    await audit(page, `lesson ${number}`);
    await press(page, "Watch the solution");
    await sees(page, ".verdict", "solution");
    if (number === 7) await audit(page, "a solved lesson");
    if (number < 10) await press(page, "Next lesson");
  }
  await startLesson(page, "6. Hang");
  await press(page, "Show the next move", "Step p2");
  await sees(page, ".next-move", "Next useful move");
  await audit(page, "stages");
  await startLesson(page, "4. A counter");
  await page.locator("body").pressSequentially("1".repeat(9));
  await page.locator(".lost").waitFor();
  await audit(page, "a lost attempt");
  await press(page, "Examples");
  await page.locator(".examples").first().waitFor();
  await audit(page, "examples");
  await press(page, "On top of elected");
  await sees(page, ".quick-check", "fails");
  await audit(page, "a program on top");
  await startLesson(page, "14. Mend");
  await sees(page, ".quick-check", "mutual-exclusion fails");
  await audit(page, "an exercise");
  await press(page, "Lessons", "Edit this lesson", "Check that it can be solved");
  await sees(page, "dialog", "Give a sample answer");
  await audit(page, "an exercise's author");
  await press(page, "Close", "Lessons", "Mark a class", "Use the lesson on show");
  await page.getByLabel("A table, or").setInputFiles(["examples/peterson.py", "examples/spin.py"].map((path) => join(ROOT, path)));
  await sees(page, ".marking", "0 of 2 solved");
  await audit(page, "marks");
  await press(page, "Close");
  await editor(page).press("x");
  await sees(page, ".remarks", "Line");
  await audit(page, "a mistake");
  await go("#n=8&m=12&application=none&schedule=1,2,3,4,5,6,7,8,1,2,3,4", "many processes");
  await go("#n=4&m=7&mutex=cas", "before many maps");
  await press(page, "Run to the end");
  await page.getByText("For each process, common").click();
  await audit(page, "many maps");
  await go(`${SMALL}&schedule=1,1,2&view=p2`, "seen by");
  await go("#v1.cut", "an error");
  await go(`?present${SMALL}`, "presentation");
  await go(`?embed&panels=all${typed(FINDINGS[3].scenario)}`, "embed");
  await page.goto(`${server.site}course.html`);
  await audit(page, "course page");
}

for (const [name, options] of [
  ["light", { colorScheme: "light" }],
  ["dark", { colorScheme: "dark" }],
  ["on a phone", PHONE],
  ["at 200% zoom", { viewport: { width: 683, height: 384 }, deviceScaleFactor: 2, colorScheme: "dark" }],
]) {
  test(`axe finds nothing, ${name}`, async (t) => tour(await visit(t, "", { reducedMotion: "reduce", ...options })));
}

test("Tab reaches the controls, with visible focus, and a dialog gives it back", async (t) => {
  const page = await open(t, SMALL);
  const reached = [];
  for (let presses = 0; !reached.includes("Code") && presses < 60; presses++) {
    await page.keyboard.press("Tab");
    const [name, outline] = await page.evaluate(() => [document.activeElement.ariaLabel ?? document.activeElement.textContent, getComputedStyle(document.activeElement).outlineStyle]);
    assert.notEqual(outline, "none", name);
    reached.push(name);
  }
  for (const name of ["Lessons", "Algorithm", "Step p1", "Play", "Undo"]) assert.ok(reached.includes(name), name);
  await page.keyboard.press("ArrowRight");
  assert.equal(await page.evaluate(() => document.activeElement.textContent + document.activeElement.ariaSelected), "Checktrue");
  await button(page, "Help").press("Enter");
  await page.keyboard.press("Escape");
  assert.equal(await page.evaluate(() => document.activeElement.textContent), "Help");
});

test("steps are announced, but not during play, and the table says what the picture does", async (t) => {
  const page = await open(t, SMALL);
  await press(page, "As a table", "Step p1", "Step p1");
  await sees(page, ".announcer [role=status]", "Step 2. p1 writes its own id to register 1");
  assert.deepEqual(await page.getByRole("table", { name: "Registers" }).getByRole("row").nth(1).locator("th, td").allTextContents(), ["1", "MUTEX(0,p1)", "0", "none", "none", "1", "3"]);
  await press(page, "Play");
  await sees(page, ".position", /step ([5-9]|\d\d) of/);
  assert.equal(await page.locator(".announcer").textContent(), "Playing.");
});

test("motion stops when asked to, and a phone's targets are large", async (t) => {
  for (const [reducedMotion, moves] of [["no-preference", true], ["reduce", false]]) {
    const page = await open(t, `${SMALL}&schedule=1,1`, { reducedMotion, ...PHONE });
    assert.equal(await page.locator(".packet").evaluate((it) => getComputedStyle(it).animationName !== "none"), moves);
    const heights = await page.locator("button:visible, select:visible").evaluateAll((all) => all.map((it) => it.offsetHeight));
    assert.ok(heights.length > 20 && Math.min(...heights) >= 44);
  }
});

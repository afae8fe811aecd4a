// What must be in sight in a frame, on a slide, on a phone and on paper.

import assert from "node:assert/strict";
import { test } from "node:test";

import { at, course, iframe, lessonFile, open, outOfSight, packed, press, read, sees, server, startLesson, typed, until } from "./support.mjs";

const HANDSET = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
const ESSENTIALS = [".register", ".step", ".play", ".sentence", ".source.ours"];
const LESSON = packed({ ...lessonFile("10-real-threads"), schedule: [3, 3] });
const SCENARIOS = [
  ["#algorithm=repaired&n=3&m=5&schedule=1,2,1,2&title=A+title", ESSENTIALS],
  ["#algorithm=elected&n=3&m=5&schedule=1,2,1,2", ESSENTIALS],
  [LESSON, [...ESSENTIALS, ".challenge"]],
];

const scrolls = (scope) => scope.locator("html").evaluate((it) => it.scrollHeight > innerHeight || it.scrollWidth > innerWidth);

for (const [width, height] of [[620, 600], [760, 640], [1000, 640]]) {
  test(`a plain iframe of ${width} × ${height}`, async (t) => {
    for (const [link, wanted] of SCENARIOS) {
      const frame = (await course(t, iframe(link, "", `width:${width}px;height:${height}px`))).frameLocator("iframe");
      await frame.locator(".step").first().waitFor();
      assert.deepEqual(await outOfSight(frame, wanted), [], link);
      assert.equal(await scrolls(frame), false);
    }
  });
}

test("a presentation at 1024 × 768, with and without the code", async (t) => {
  for (const [link, wanted] of SCENARIOS) {
    const page = await open(t, `?present${link}`, { viewport: { width: 1024, height: 768 } });
    assert.deepEqual(await outOfSight(page, wanted), [], link);
    await press(page, "Show the code");
    await until(async () => (await outOfSight(page, [".just-ran"])).length === 0 || (await page.locator(".just-ran").count()) > 1);
    assert.deepEqual(await outOfSight(page, wanted), [], link);
    assert.equal(await scrolls(page), false);
  }
});

test("a phone of 390 × 844", async (t) => {
  for (const [link, wanted] of SCENARIOS) {
    const page = await open(t, link, HANDSET);
    assert.deepEqual(await outOfSight(page, wanted), [], link);
  }
});

test("the element grows and shrinks with its content, and nothing in it scrolls", async (t) => {
  const page = await course(t, `<script src="${server.site}embed.js"></script>
    <desanon-playground style="width:700px" scenario="algorithm=basic&n=3&m=5" panels="code,lanes"></desanon-playground>`);
  const frame = page.frameLocator("iframe");
  const fits = () => frame.locator(".page").evaluate((it) =>
    Math.abs(it.offsetHeight - innerHeight) < 2 && [...it.querySelectorAll("main, .panel")].every((box) => box.scrollHeight <= box.clientHeight + 1));
  const height = async () => (await page.locator("iframe").boundingBox()).height;
  await until(fits);
  const before = await height();
  await press(frame, "Run to the end");
  await until(async () => (await height()) > before && fits());
  await press(frame, "Reset");
  await until(async () => (await height()) === before && fits());
});

test("the end of a run at n = 6, m = 13 shows every row, and no name covers another", async (t) => {
  const page = await open(t, "#algorithm=elected&n=6&m=13", { reducedMotion: "reduce" });
  await press(page, "Run to the end");
  await sees(page, ".outcome", "They agree");
  assert.deepEqual(await outOfSight(page, [".register", ".step", ".name", ".outcome"]), []);
  const gaps = await page.locator(".names").evaluateAll((rows) => rows.flatMap((row) => {
    const boxes = [...row.children].map((name) => name.getBoundingClientRect()).sort((a, b) => a.left - b.left);
    return boxes.slice(1).map((box, index) => box.left - boxes[index].right);
  }));
  assert.ok(Math.min(...gaps) >= 2, `${Math.min(...gaps)} px`);
});

test("a printed page has the picture and the whole text, and no controls", async (t) => {
  for (const width of [720, 1050]) {
    const page = await open(t, LESSON, { viewport: { width, height: 1400 }, colorScheme: "dark" });
    await at(page, 2);
    await page.emulateMedia({ media: "print" });
    assert.deepEqual(await outOfSight(page, [".reading .prose p", ".challenge", ".register", ".name", ".sentence"]), []);
    assert.equal(await page.locator(".play:visible, .tools:visible").count(), 0);
    assert.equal(await page.locator("body").evaluate((it) => getComputedStyle(it).backgroundColor), "rgb(255, 255, 255)");
  }
});

test("on a phone, a counterexample plays with its line of code and Play in sight", async (t) => {
  const page = await open(t, "", HANDSET);
  await startLesson(page, "14. Mend");
  await press(page, "Watch the counterexample");
  await sees(page, ".sentence", "both inside");
  await sees(page, ".line-that-ran", "while turn != i:");
  assert.deepEqual(await outOfSight(page, [".line-that-ran", ".play", ".register"]), []);
});

test("on a phone, a program with one register leaves room for what each process does", async (t) => {
  const page = await open(t, typed({ program: read("examples/lost-update.py") }), HANDSET);
  assert.deepEqual(await outOfSight(page, [".next", ".step"]), []);
});

test("on a phone, a solved lesson leads to what it shows", async (t) => {
  const page = await open(t, "", HANDSET);
  await startLesson(page, "1. One register");
  await press(page, ...[1, 2, 1, 1, 1, 2].map((number) => `Step p${number}`), "What it shows");
  assert.deepEqual(await outOfSight(page, [".aids .prose", ".verdict"]), []);
});

test("only an introduction that is cut short offers Read on", async (t) => {
  const page = await open(t, "", HANDSET);
  await startLesson(page, "1. One register");
  await press(page, "Read on", "Show less");
  await page.setViewportSize({ width: 700, height: 844 });
  await startLesson(page, "3. Hang");
  await until(async () => (await page.locator(".read-on").count()) === 0);
});

test("a slide shows a program in large type, and what has failed", async (t) => {
  const broken = typed({ program: read("examples/look-then-flag.py"), schedule: [1, 1, 2, 2, 1, 2] });
  const page = await open(t, `?present${broken}`, { viewport: { width: 1024, height: 768 } });
  await press(page, "Show the code");
  assert.deepEqual(await outOfSight(page, [".code .just-ran", ".properties .bad", ".register", ".play"]), []);
  const size = await page.locator(".code code").first().evaluate((line) => parseFloat(getComputedStyle(line).fontSize));
  assert.ok(size >= 15, `${size} px`);
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

import { NO_ESCAPE, tryToEscape } from "./policy.mjs";
import { FOLDER, hashedName, host } from "./server.mjs";
import { FINDINGS, SMALL, at, button, choose, lines, open, press, sees, tab, typed, values } from "./support.mjs";

test("Play takes Algorithm 1 from the first snapshot to three maps that agree", async (t) => {
  const page = await open(t, "", { reducedMotion: "reduce" });
  assert.deepEqual(await values(page), Array(5).fill("MUTEX(0,-)"));
  await press(page, "Step forward");
  await sees(page, ".sentence", "takes a snapshot");
  await page.getByRole("slider", { name: "Speed" }).fill("6");
  await press(page, "Play");
  await sees(page, ".outcome", "1 + ⌈log₂ m⌉ = 4 control bits");
  assert.equal(await page.locator(".maps li").count(), 3);
  const rows = await page.locator(".names").evaluateAll((all) =>
    all.map((row) => [...row.children].sort((a, b) => a.offsetLeft - b.offsetLeft).map((name) => `DESA(${name.textContent[0]})`)));
  assert.deepEqual(rows, Array(3).fill(await values(page)));
  const overflow = await page.evaluate(() => [document.documentElement, document.querySelector(".picture")].map((it) => it.scrollHeight - it.clientHeight));
  assert.deepEqual(overflow, [0, 0]);
});

test("clicks on Step replay the late release, with its pending and late writes", async (t) => {
  const page = await open(t, SMALL);
  const { scenario, expect } = FINDINGS[0];
  await press(page, ...scenario.schedule.slice(0, -1).map((id) => `Step p${id}`));
  await sees(page, ".chip.stale", "p2 will write ⊥");
  await sees(page, ".outcome", "Doomed");
  await press(page, "Step p2");
  assert.deepEqual(await values(page), expect.registers);
  await sees(page, '[data-register="1"]', "late write");
  await sees(page, ".outcome", "p2 waits for a label in register 1; nobody is left to write it. Step 28 doomed it.");
  await sees(page, ".code .just-ran", "write ⊥");
  await sees(page, ".code li:has(.marks .who)", "scan until");
});

test("the page reaches the state of every replay vector", async (t) => {
  const page = await open(t);
  for (const [number, { scenario, expect }] of ["replay", "elected-replay"].flatMap((name) => lines(`tests/vectors/${name}.jsonl`)).entries()) {
    await page.evaluate((hash) => (location.hash = hash), typed({ ...scenario, title: `vector ${number}!` }));
    await sees(page, ".lede", `vector ${number}!`);
    assert.deepEqual(await values(page), expect.registers);
  }
});

test("acting in the past starts a new future, and undo brings back the old", async (t) => {
  const page = await open(t, `${SMALL}&schedule=1,1,1,1`);
  const before = await values(page);
  await press(page, "Step back", "Step back", "Step back", "Step p2");
  await at(page, 2, 2);
  await press(page, "Undo", "Run to the end");
  assert.deepEqual(await values(page), before);
  await press(page, "Reset");
  await at(page, 0, 0);
  await press(page, "Undo");
  await page.getByRole("slider", { name: "Position" }).fill("2");
  assert.deepEqual(await values(page), ["MUTEX(0,p1)", "MUTEX(0,-)", "MUTEX(0,-)"]);
});

test("the keys step, skip, seek, reset and undo", async (t) => {
  const page = await open(t, `${SMALL}&schedule=${"1,".repeat(14)}&cursor=0`);
  for (const [key, step, steps] of [["ArrowRight", 1, 14], ["Shift+ArrowRight", 7, 14], ["ArrowLeft", 6, 14], ["End", 14, 14], ["2", 15, 15], ["Home", 0, 15], ["r", 0, 0], ["Control+z", 0, 15]]) {
    await page.keyboard.press(key);
    await at(page, step, steps);
  }
  await page.keyboard.press("Space");
  await button(page, "Pause").waitFor();
});

test("Seen by shows a process's own order, and only what it has seen", async (t) => {
  const page = await open(t, `${SMALL}&schedule=2,1,1`);
  await page.getByRole("group", { name: "Seen by" }).getByRole("button", { name: "p2" }).click();
  const shown = await page.locator("[data-register]").evaluateAll((all) => all.map((it) => it.dataset.register + it.querySelector(".value").textContent));
  assert.deepEqual(shown, ["2⊥", "3⊥", "1⊥"]);
  assert.equal(await page.locator(".names").count(), 1);
});

test("no picker leads to a dead end, and a size outside M(n) runs", async (t) => {
  const page = await open(t);
  await choose(page, "Registers m", "9");
  await sees(page, ".admission", "it has the factor 3");
  await press(page, "Step p1", "Use m = 11");
  await sees(page, ".admission", "11 ∈ M(3)");
  await page.getByLabel("unlabelled").check();
  await choose(page, "Processes n", "16");
  await sees(page, ".notice", "m is now 31");
  await choose(page, "Algorithm", "mutex");
  await choose(page, "Application", "peterson");
  await page.getByLabel("repeat").check();
  await choose(page, "Registers m", "64");
  await press(page, "Step p16", "Skip to the next event");
  await choose(page, "Registers m", "1");
  await sees(page, ".notice", "application is now none");
  assert.equal(await page.getByRole("combobox", { name: "Algorithm" }).inputValue(), "basic");
  for (const scheduler of ["round-robin", "random", "bursts", "lock-step", "hold-back"]) {
    await choose(page, "Scheduler", scheduler);
    await press(page, "Reset", "Step forward");
    await at(page, 1, 1);
  }
});

test("a wiring that is no permutation is refused, and nothing is lost", async (t) => {
  const page = await open(t, `${SMALL}&schedule=1,1`);
  await press(page, "Wiring…");
  const field = page.getByRole("textbox");
  await field.fill("1 2 3\n2 2 1");
  await press(page, "Use this wiring");
  await sees(page, "dialog [role=alert]", "p2's list names register 2 twice");
  assert.equal(await field.inputValue(), "1 2 3\n2 2 1");
  await at(page, 2, 2);
  await field.fill("3 2 1\n2 3 1");
  await press(page, "Use this wiring", "Step p1", "Step p1");
  assert.equal((await values(page))[2], "MUTEX(0,p1)");
});

test("the five findings open from the menu, and their cycles loop", async (t) => {
  const page = await open(t);
  await page.getByRole("slider", { name: "Speed" }).fill("6");
  for (const { scenario, expect } of FINDINGS) {
    await press(page, "Findings");
    await page.getByRole("button", { name: new RegExp(`^${scenario.title}`) }).click();
    assert.deepEqual(await values(page), expect.registers);
    await sees(page, ".outcome", /Hung|Livelock/);
    await press(page, "Play");
    await sees(page, ".position", "lap");
  }
});

test("Redo takes back Undo, by button and by key", async (t) => {
  const page = await open(t, SMALL);
  await press(page, "Step p1", "Step p2", "Undo", "Undo", "Redo");
  await at(page, 1, 1);
  await page.keyboard.press("Control+Shift+Z");
  await at(page, 2, 2);
});

test("a control whose change is refused shows the old value again", async (t) => {
  const page = await open(t, "?embed&panels=settings&lock=m#n=3&m=2");
  await page.getByLabel("repeat").click();
  await sees(page, "[role=alert]", "locked");
  await choose(page, "Processes n", "5");
  assert.deepEqual([await page.getByLabel("repeat").isChecked(), await page.getByLabel("Processes n").inputValue()], [false, "3"]);
});

test("a failed load and a crash each show a message", async (t) => {
  const whole = await host();
  await open(t, whole.site);
  const wasm = whole.served.find(({ path }) => path.endsWith(".wasm")).path;
  const broken = await host({ files: { [wasm]: null } });
  const page = await tab(t, { allow: /404|wasm|unreachable/i });
  await page.goto(broken.site);
  await sees(page, "[role=alert]", "could not load");
  await page.goto((await host({ files: { [FOLDER + hashedName("boot.js")]: null } })).site);
  await sees(page, "[role=alert]", "could not load");
  await Promise.all([page.waitForEvent("load"), press(page, "Reload")]);
  await page.goto(whole.site);
  await at(page, 0);
  // Yew panics when the DOM refuses it.
  await page.evaluate(() => {
    Element.prototype.setAttribute = () => {
      throw new Error("refused");
    };
    document.querySelector(".step").click();
  });
  await sees(page, "[role=alert]", /has crashed.*panicked at/s);
});

test("the first picture takes at most 400 kB gzipped, under a policy that allows no other host", async (t) => {
  const site = await host();
  const page = await open(t, site.site, { allow: /Content Security Policy/ });
  await page.waitForLoadState("networkidle");
  const bytes = site.served.reduce((sum, { body }) => sum + gzipSync(body).length, 0);
  t.diagnostic(`${bytes} bytes in ${site.served.length} files`);
  assert.ok(bytes <= 400_000, `${bytes} bytes`);
  assert.ok(site.served.every(({ path }) => path.startsWith(FOLDER) && !/(worker|decoder)[-_.]|sw\.js/.test(path)));
  assert.deepEqual(await page.evaluate(tryToEscape, (await host({ name: "127.0.0.1" })).site), NO_ESCAPE);
});

import assert from "node:assert/strict";
import { test } from "node:test";

import { FOLDER, HEADERS, hashedName, host } from "./server.mjs";
import { at, choose, download, drop, lines, open, panel, press, read, sees, server, tab, typed, until, values } from "./support.mjs";

const PETERSON = read("examples/peterson.py");
const texts = (page, selector) => page.locator(selector).allTextContents();

test("a program's link shows its names, its lines and its next accesses", async (t) => {
  const page = await open(t, typed({ program: PETERSON, schedule: [1, 1, 1, 2, 2] }));
  assert.deepEqual(await texts(page, ".address"), ["flag[0]", "flag[1]", "turn"]);
  assert.deepEqual(await values(page), ["True", "True", "1"]);
  assert.deepEqual(await texts(page, ".code mark"), ["turn", "flag[1 - i]"]);
  assert.equal(await page.locator(".wires").count(), 0);
  await press(page, "Step p1");
  await sees(page, ".sentence", "p1, line 13: reads flag[1], which is True");
  await until(() => page.url().includes("#v1."));
  await at(await open(t, page.url()), 6, 6);
  await choose(page, "Runs on", "elected");
  await sees(page, ".trail", "2 players");
  await sees(page, ".code", "def process(i):");
});

test("every vector of the language replays in the page", async (t) => {
  const page = await open(t);
  for (const [number, { scenario, expect }] of lines("tests/vectors/programs.jsonl").entries()) {
    await page.evaluate((fragment) => (location.hash = fragment), typed({ ...scenario, title: `Vector ${number}.` }));
    await sees(page, ".lede", `Vector ${number}.`);
    assert.deepEqual(await values(page), expect.registers);
  }
});

test("the language is loaded only for a program, and a dropped file waits for it", async (t) => {
  const [page, loaded] = [await tab(t), []];
  page.on("request", (request) => /rest-.*wasm/.test(request.url()) && loaded.push(request.url()));
  await page.goto(server.site);
  await press(page, "All controls", "Run to the end", "Help", "Close", "Lessons", "Close");
  assert.deepEqual(loaded, []);
  await drop(page, ["lock.py", Buffer.from(`\ufeff${PETERSON}`, "utf16le")]);
  await sees(page, ".address", "flag[0]");
  await press(page, "Export");
  assert.equal(String(await download(page, "Download the program")), PETERSON);
  assert.equal(await page.getByRole("button", { name: "SPIN" }).count(), 0);
  assert.equal(loaded.length, 1);
});

test("if the language does not arrive, the page says so", async (t) => {
  const { site } = await host({ files: { [FOLDER + hashedName("rest.wasm")]: "lost" } });
  const page = await tab(t);
  await page.goto(site + typed({ program: PETERSON }));
  await sees(page, "[role=alert]", "rest.wasm could not be loaded");
});

test("what is past the limits is refused, and overflows no stack", async (t) => {
  const page = await open(t);
  const refusals = [[`x = ${"(".repeat(20_000)}${")".repeat(20_000)}`, "50 levels"], [`x = ${"not ".repeat(10_000)}1`, "50 levels"], ["x = [0] * 10 ** 9", "the limit is 1,000"]];
  for (const [line, cause] of refusals) {
    await page.evaluate((fragment) => (location.hash = fragment), typed({ program: `${line}\ndef process(i):\n    pass` }));
    await sees(page, "[role=alert]", cause);
  }
  await page.evaluate((fragment) => (location.hash = fragment), typed({ program: "def process(i):\n    read(1)\n    while True:\n        pass" }));
  await sees(page, ".editor", "read(1)");
  await press(page, "Step p1");
  await sees(page, ".sentence", "this loop takes no step");
});

test("the checker breaks a wrong lock, and plays how", async (t) => {
  const page = await open(t, typed({ program: read("examples/look-then-flag.py") }));
  await panel(page, "Check");
  await press(page, "Check every schedule");
  await sees(page, "#panel-check .verdicts", "mutual-exclusion fails");
  await press(page.locator("#panel-check"), "Watch the counterexample");
  await sees(page, ".properties", "✗ mutual-exclusion fails at step 6");
  assert.equal(await page.getByText("Which sizes suit the mutex?").count(), 0);
  await press(page, "Export");
  assert.match(String(await download(page, "Download SVG")), /Step 6 breaks mutual-exclusion/);
});

async function race(t, scenario, runs, dials = {}) {
  const page = await open(t, `${(await host({ headers: HEADERS.full })).site}?open=threads${typed(scenario)}`);
  for (const [name, value] of Object.entries({ "Give up after": "30 s", ...dials })) await choose(page, name, value);
  await page.getByLabel("Runs", { exact: true }).fill(String(runs));
  await page.keyboard.press("Tab");
  await press(page, "Race at full speed");
  return page;
}

test("workers race programs with values of any size, and each run replays", async (t) => {
  const lists = "log = shared(())\ndef process(i):\n    while True:\n        old = log\n        if cas(log, old, old + ({i: 'é' * 40},)):\n            return len(old)";
  for (const scenario of [{ program: PETERSON }, { program: PETERSON, algorithm: "elected" }, { program: lists, n: 4 }]) {
    const page = await race(t, scenario, 5);
    await sees(page, ".race-summary", "5 runs: 5 finished");
    await sees(page, ".race-summary", "5 recordings replay");
  }
});

test("workers catch a lock that always lets two in", async (t) => {
  // Each waits inside for the other, so no luck is needed.
  const program = "came = shared([False] * 2)\ndef process(i):\n    came[i] = True\n    while not came[1 - i]:\n        pass\n    assert not came[1 - i], 'two are inside'";
  await sees(await race(t, { program }, 3), ".race-summary", /assertion/);
});

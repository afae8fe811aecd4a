import assert from "node:assert/strict";
import { test } from "node:test";

import { FOLDER, HEADERS, hashedName, host } from "./server.mjs";
import { SMALL, at, choose, open, press, read, sees, until, values } from "./support.mjs";

const REPLAYS = "to the very memory and maps that the threads left";

async function batch(page, runs) {
  await page.getByLabel("Runs", { exact: true }).fill(String(runs));
  await page.keyboard.press("Tab");
  await press(page, "Race at full speed");
}

test("a live run desanonymizes the shared memory, and can be stepped through afterwards", async (t) => {
  const page = await open(t, "?open=threads#algorithm=repaired&n=3");
  await press(page, "Run on real threads");
  await until(() => page.workers().length === 3);
  await sees(page, ".position", /step \d\d+ of/);
  await sees(page, ".race-summary", REPLAYS);
  await sees(page, ".outcome", "They agree");
  assert.deepEqual(await values(page), Array(5).fill("APPL(0)"));
  await press(page, "Go to the start", "Step forward");
  await sees(page, ".sentence", "takes a snapshot");
  await until(() => page.workers().length === 0);
});

test("batches of every algorithm replay exactly, on workers that are reused", async (t) => {
  for (const [settings, n] of [["application=peterson", 8], ["application=peterson&mutex=cas", 3], ["application=peterson&repeat", 2], ["algorithm=mutex", 3], ["algorithm=basic&mutex=cas", 2]]) {
    const page = await open(t, `?open=threads#${settings}&n=${n}`);
    let started = 0;
    page.on("worker", () => started++);
    await choose(page, "Give up after", "30 s");
    await batch(page, 10);
    await sees(page, ".race-summary", "10 runs: 10 finished");
    await sees(page, ".race-summary", `10 recordings replay ${REPLAYS}`);
    await sees(page, ".race-summary", "lost no update");
    assert.equal(started, n);
    await page.getByRole("img", { name: "Steps in each run" }).click();
    await sees(page, ".position", /step [1-9]/);
  }
});

test("pauses catch the late release, and the hang is proved", async (t) => {
  const page = await open(t, `?open=threads${SMALL}`);
  await choose(page, "Pause before a write", "to 5 ms");
  await choose(page, "Give up after", "¼ s");
  await batch(page, 10_000);
  await sees(page, ".shares .wrong", /hung[1-9]/);
  await press(page, "Stop");
  await choose(page, "Open a run", { label: await page.locator("option", { hasText: "hung" }).first().textContent() });
  await sees(page, ".outcome", "waits for a label");
  assert.equal(await page.locator(".race-summary").filter({ hasText: "something else" }).count(), 0);
});

test("a live run that hangs ends by itself", async (t) => {
  const page = await open(t, "?open=threads#algorithm=one-bit&n=2&m=3");
  await until(async () => {
    await press(page, "Run on real threads");
    await sees(page, ".race-summary", REPLAYS);
    return (await page.locator(".race-summary").textContent()).includes("The run hung");
  });
});

test("Stop, a change of scenario and a crash leave no worker running", async (t) => {
  const page = await open(t, "?open=threads#n=3", { allow: /on purpose/ });
  const crash = () => page.workers()[1].evaluate(() => void setTimeout(() => reportError(new Error("on purpose"))));
  for (const end of [() => press(page, "Stop"), () => choose(page, "Mutex", "cas"), crash]) {
    await batch(page, 10_000);
    await sees(page, ".panel", /[1-9]\d* of 10000 runs/);
    await end();
    await until(() => page.workers().length === 0);
  }
  await sees(page, "[role=alert]", "A worker crashed");
  await press(page, "Step p1");
  await at(page, 1, 1);
});

test("a worker of another build is noticed", async (t) => {
  const script = hashedName("worker.js");
  const files = { [FOLDER + script]: `${read(`dist/${script}`)}\n{ const post = postMessage; self.postMessage = () => post("old"); }` };
  const page = await open(t, `${(await host({ headers: HEADERS.full, files })).site}?open=threads`);
  await press(page, "Run on real threads");
  await sees(page, "[role=alert]", "has been updated");
});

import assert from "node:assert/strict";
import { test } from "node:test";

import { siteThatFollows } from "./forced-race.mjs";
import { FOLDER, HEADERS, hashedName, host } from "./server.mjs";
import { FINDINGS, SMALL, at, button, choose, open, press, read, sees, until, values } from "./support.mjs";

const REPLAYS = "to the very memory and maps that the threads left";
const LATE_RELEASE = FINDINGS[0].scenario.schedule;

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
  for (const [settings, n] of [["application=peterson", 8], ["application=peterson&mutex=cas", 3], ["application=peterson&repeat", 2], ["algorithm=elected&application=peterson", 5], ["algorithm=mutex", 3], ["algorithm=basic&mutex=cas", 2]]) {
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

test("a batch that meets the late release proves the hang, and the run opens in the stepper", async (t) => {
  const page = await open(t, `${await siteThatFollows(LATE_RELEASE, { write_pause: 5000 })}?open=threads${SMALL}`);
  await choose(page, "Pause before a write", "to 5 ms");
  await batch(page, 3);
  await sees(page, ".race-summary", "3 runs: 0 finished, 3 hung");
  await sees(page, ".race-summary", `3 recordings replay ${REPLAYS}`);
  await choose(page, "Open a run", "1");
  await sees(page, ".outcome", "waits for a label");
});

test("a live run that hangs ends by itself", async (t) => {
  const page = await open(t, `${await siteThatFollows(LATE_RELEASE)}?open=threads${SMALL}`);
  await press(page, "Run on real threads");
  await sees(page, ".race-summary", "The run hung");
  await sees(page, ".race-summary", REPLAYS);
  await sees(page, ".outcome", "Step 28 doomed it");
});

test("Stop, a change of scenario, an error and a panic leave no worker running", async (t) => {
  const page = await open(t, "?open=threads#n=3", { allow: /on purpose|unreachable/ });
  const inWorker = (work, message) => async () => {
    await page.workers()[1].evaluate(work);
    await sees(page, "[role=alert]", message);
  };
  const fail = () => void setTimeout(() => reportError(new Error("on purpose")));
  const runAsProcess99 = () => {
    const serve = self.onmessage;
    self.onmessage = ({ data: [{ Race }, memory] }) => serve({ data: [{ Race: { ...Race, process: 99 } }, memory] });
  };
  const ends = [
    () => press(page, "Stop"),
    () => choose(page, "Mutex", "cas"),
    inWorker(fail, /A worker crashed.*on purpose/),
    inWorker(runAsProcess99, /A worker crashed: panicked.*an index within the limit/s),
  ];
  for (const end of ends) {
    await batch(page, 10_000);
    await sees(page, ".panel", /[1-9]\d* of 10000 runs/);
    await end();
    await until(() => page.workers().length === 0);
  }
  await press(page, "Step p1");
  await at(page, 1, 1);
});

test("no address starts threads", async (t) => {
  const page = await open(t, "?open=threads&resume=0.99999.0.0.1000000#n=2");
  await press(page, "Step p1");
  await at(page, 1, 1);
  assert.equal(await page.getByLabel("Runs", { exact: true }).inputValue(), "100");
  assert.equal(await button(page, "Stop").count(), 0);
});

test("a worker of another build is noticed", async (t) => {
  const script = hashedName("worker.js");
  const files = { [FOLDER + script]: `${read(`dist/${script}`)}\n{ const post = postMessage; self.postMessage = () => post("old"); }` };
  const page = await open(t, `${(await host({ headers: HEADERS.full, files })).site}?open=threads`);
  await press(page, "Run on real threads");
  await sees(page, "[role=alert]", "has been updated");
});

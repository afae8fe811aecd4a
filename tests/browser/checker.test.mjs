import assert from "node:assert/strict";
import { test } from "node:test";

import { host } from "./server.mjs";
import { FINDINGS, SMALL, button, choose, open, panel, press, sees, typed, until } from "./support.mjs";

test("without isolation, the checker finds the hang, plays it, and shows that the repair holds", async (t) => {
  const page = await open(t, (await host()).site + SMALL);
  assert.equal(await page.evaluate(() => crossOriginIsolated), false);
  await panel(page, "Check");
  await page.getByRole("slider", { name: "Speed" }).fill("6");
  await press(page, "Check every schedule");
  await sees(page, ".verdicts", "doomed after 28 steps");
  await page.getByRole("img", { name: "States by depth" }).waitFor();
  await press(page, "Watch the counterexample");
  await sees(page, ".position", "lap");
  await press(page, "Pause");
  await sees(page, ".doom", "dooms it");
  await until(() => page.url().includes("#v1."));
  await sees(await open(t, page.url()), ".lede", "Counterexample to termination");
  await choose(page, "Algorithm", "repaired");
  assert.equal(await page.locator(".verdicts").count(), 0);
  await choose(page, "Search", "all");
  await press(page, "Check every schedule");
  await sees(page, ".verdicts", "termination holds");
  await sees(page, ".scope", /n = 2, m = 3, and every wiring \(5 that really differ\): [\d,]+ states/);
  await until(() => page.workers().length === 0);
});

test("it checks from the present step", async (t) => {
  for (const [schedule, verdict] of [["1,".repeat(14), "termination holds"], [FINDINGS[0].scenario.schedule.slice(0, 20), "doomed after 28 steps"]]) {
    const page = await open(t, `?open=check${SMALL}&schedule=${schedule}`);
    await choose(page, "Search", "here");
    await press(page, "Check every schedule");
    await sees(page, ".verdicts", verdict);
  }
});

test("Stop keeps the livelock that was found, and calls the rest inconclusive", async (t) => {
  const page = await open(t, `?open=check${typed({ ...FINDINGS[3].scenario, cycle: [] })}`);
  await press(page, "Check every schedule");
  await sees(page, ".count", /\d,\d{3} states/);
  await button(page, "Watch the counterexample").waitFor();
  await press(page, "Stop");
  await sees(page, ".verdicts", "livelock");
  await sees(page, ".verdicts", "mutual-exclusion is inconclusive");
});

test("M(n) appears in the table of sizes", async (t) => {
  const page = await open(t, "?open=check");
  await press(page, "Fill in the table");
  await page.locator('[aria-label^="n = 3, m = 6"]').waitFor();
  await press(page, "Pause the table");
  const signs = (await page.locator(".sizes td").allTextContents()).join("");
  assert.equal(signs.slice(0, 13), "✗✗✓✗✓✗✓" + "✗✗✗✗✓✗");
  await page.getByRole("button", { name: "n = 2, m = 4" }).click();
  await sees(page, ".outcome", "Hung");
});

test("a verdict from this step goes when a run that went another way is opened", async (t) => {
  const page = await open(t, `?open=check${SMALL}&schedule=1,1`);
  await choose(page, "Search", "here");
  await press(page, "Check every schedule");
  await sees(page, ".verdicts", "termination holds");
  await press(page, "Findings");
  await page.getByRole("button", { name: FINDINGS[0].scenario.title }).click();
  await sees(page, ".outcome", "Hung");
  assert.equal(await page.locator(".verdicts").count(), 0);
});

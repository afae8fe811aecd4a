// Our checker against SPIN, and in Chromium against itself.

import { writeFileSync } from "node:fs";
import { join } from "node:path";

import { DESANON, figure, inChromium, quantile, scratch, timed } from "./tools.mjs";

const SCENARIO = "algorithm=repaired&mutex=rw&permutations=1,2,3,4,5;2,3,4,5,1;3,5,1,4,2";
const ROUNDS = 7;

export default async function () {
  writeFileSync(join(scratch, "model.pml"), timed(DESANON, ["export", SCENARIO, "--format", "promela"]).out);
  timed("spin", ["-a", "model.pml"]);
  timed("gcc", ["-O2", "-DSAFETY", "-DNOCLAIM", "-w", "-o", "pan", "pan.c"]);
  const [ours, spin, tuned, wasm] = [[], [], [], []];
  await inChromium(async (open) => {
    const page = await open(`?open=check#${SCENARIO}`);
    for (let round = 0; round < ROUNDS; round++) {
      ours.push(timed(DESANON, ["check", SCENARIO, "--json"]));
      spin.push(timed("./pan", []));
      tuned.push(timed("./pan", ["-w21"]));
      await page.getByRole("button", { name: "Check every schedule" }).click();
      wasm.push(Number((await page.locator(".scope").textContent()).match(/in ([\d,]+) ms/)[1].replace(",", "")));
      await page.waitForTimeout(500);
    }
  });
  const { states, complete } = JSON.parse(ours[0].out);
  if (!complete || !spin[0].out.includes(` ${states} states, stored`) || !spin[0].out.includes("errors: 0")) throw new Error(spin[0].out);
  const ms = (runs) => quantile(runs.map((run) => run.ms));
  console.log(`${states} states, in both checkers`);
  figure("desanon, safety and termination, ms", ms(ours));
  figure("SPIN, safety alone, over desanon", ms(spin) / ms(ours), { least: 3 });
  figure("the same with SPIN's table sized to fit (-w21)", ms(tuned) / ms(ours), { least: 3 });
  figure("peak bytes a state, whole process", quantile(ours.map((run) => run.bytes), 1) / states, { most: 40 });
  figure("Chromium over native", quantile(wasm) / ms(ours), { most: 2 });

  const livelock = timed(DESANON, ["check", "algorithm=mutex&permutations=1,5,2,3,4;2,3,4,1,5;3,1,2,4,5;4,1,2,3,5", "--max-memory", "512", "--json"]);
  const { properties, states: seen } = JSON.parse(livelock.out);
  console.log(`n = 4, m = 5: termination ${properties.termination.verdict} (${properties.termination.kind}), ${seen} states`);
  figure("its peak, MiB", livelock.bytes / 2 ** 20, { most: 512 });
}

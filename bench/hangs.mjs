// How often the paper's algorithms hang on real threads, with and without pauses before writes.

import { batch, inChromium, report } from "./tools.mjs";

export default async function () {
  await inChromium(async (open) => {
    for (const [algorithm, runs] of [["basic", 1000], ["one-bit", 100]]) {
      for (const pause of [0, 5000]) {
        const settings = `algorithm=${algorithm}&n=2&m=3&permutations=rotation`;
        const native = report(`threads ${settings} --runs ${runs} --write-pause ${pause} --timeout 0.1`);
        const dials = { "Give up after": "¼ s", "Pause before a write": String(pause) };
        const summary = await batch(await open(`?open=threads#${settings}`), runs, dials);
        console.log(`${algorithm}, pauses to ${pause} µs`);
        console.log(`  native: ${runs} runs: ${native.finished} finished, ${native.hung} hung, ${native.timed_out} timed out; ${native.mismatches} differ`);
        console.log(`  Chromium: ${summary}`);
      }
    }
  });
}

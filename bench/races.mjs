// The repair with Peterson on real threads: 100,000 native runs and 5,000 in Chromium.

import { batch, inChromium, report } from "./tools.mjs";

const CASES = ["rw", "cas"].flatMap((mutex) => [2, 3, 4, 5].map((n) => `application=peterson&mutex=${mutex}&n=${n}`));

export default async function () {
  for (const settings of CASES) {
    // Native threads can finish before the next has started; jitter makes them meet.
    for (const [count, jitter] of [[11_500, 0], [1_000, 2]]) {
      const { runs, finished, violations, mismatches, truncated, leaders } = report(`threads ${settings} --runs ${count} --jitter ${jitter} --timeout 30`);
      console.log(`native ${settings}, jitter ${jitter}: ${JSON.stringify({ runs, finished, violations, mismatches, truncated, leaders })}`);
    }
  }
  await inChromium(async (open) => {
    for (const settings of CASES) {
      console.log(`Chromium ${settings}: ${await batch(await open(`?open=threads#${settings}`), 625, { "Give up after": "30 s" })}`);
    }
  });
}

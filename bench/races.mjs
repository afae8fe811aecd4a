// Our two algorithms on real threads: for each, 100,000 native runs and 5,000 in Chromium.

import { batch, inChromium, report } from "./tools.mjs";

/**
 * @typedef {object} Case
 * @property {string} settings as in a typed link
 * @property {number} native runs without jitter
 * @property {number} jittered native runs with it. Without, a thread can finish before the next has started.
 * @property {number} chromium
 */

/** @type {Case[]} */
const REPAIRED = ["rw", "cas"].flatMap((mutex) => [2, 3, 4, 5].map((n) => (
  { settings: `algorithm=repaired&application=peterson&mutex=${mutex}&n=${n}`, native: 11_500, jittered: 1_000, chromium: 625 }
)));

/** @type {Case[]} */
const ELECTED = [
  ...[2, 3, 4, 5, 6, 7, 8].map((n) => (
    { settings: `algorithm=elected&application=peterson&n=${n}`, native: 13_300, jittered: 1_000, chromium: 715 }
  )),
  { settings: "algorithm=elected&n=16", native: 450, jittered: 50, chromium: 50 },
];

export default async function () {
  const cases = [...REPAIRED, ...ELECTED];
  for (const { settings, native, jittered } of cases) {
    for (const [count, jitter] of [[native, 0], [jittered, 2]]) {
      const { runs, finished, violations, mismatches, truncated, leaders } = report(`threads ${settings} --runs ${count} --jitter ${jitter} --timeout 30`);
      console.log(`native ${settings}, jitter ${jitter}: ${JSON.stringify({ runs, finished, violations, mismatches, truncated, leaders })}`);
    }
  }
  await inChromium(async (open) => {
    for (const { settings, chromium } of cases) {
      console.log(`Chromium ${settings}: ${await batch(await open(`?open=threads#${settings}`), chromium, { "Give up after": "30 s" })}`);
    }
  });
}

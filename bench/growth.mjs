// The steps and the time that elected and repaired take, on the same memory, as n grows.

import { DESANON, quantile, report, timed } from "./tools.mjs";

const PROCESSES = [2, 3, 4, 6, 8, 12, 16];
const SEEDS = Array.from({ length: 21 }, (_, seed) => seed);
const MOST_STEPS = 1_000_000;
const RACES = 100;

/**
 * Under the random scheduler. A run that is cut short counts as endless.
 * @param {string} settings
 */
function medianSteps(settings) {
  const runs = SEEDS.map((seed) => report(`run ${settings}&seed=${seed} --max-steps ${MOST_STEPS}`));
  return quantile(runs.map((run) => (run.outcome === "finished" ? run.steps : Infinity)));
}

/**
 * On native threads, which includes starting them, with recording off.
 * @param {string} settings
 */
function msPerRace(settings) {
  const { out, ms } = timed(DESANON, ["threads", settings, "--runs", String(RACES), "--log-limit", "0", "--timeout", "30", "--json"]);
  if (JSON.parse(out).finished < RACES) throw new Error(`a race of ${settings} did not finish`);
  return ms / RACES;
}

export default async function () {
  console.table(PROCESSES.map((n) => {
    const [m] = report(`sizes ${n}`).sizes;
    const [elected, repaired] = ["elected", "repaired"].map((algorithm) => {
      const settings = `algorithm=${algorithm}&n=${n}&m=${m}`;
      return { steps: medianSteps(settings), ms: msPerRace(settings) };
    });
    /** @param {number} value */
    const rounded = (value) => Number(value.toPrecision(2));
    return {
      n,
      m,
      "elected, steps": elected.steps,
      "repaired, steps": repaired.steps,
      "steps, ratio": rounded(elected.steps / repaired.steps),
      "elected, ms": rounded(elected.ms),
      "time, ratio": rounded(elected.ms / repaired.ms),
    };
  }));
}

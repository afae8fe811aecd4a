// A site whose workers follow a schedule on the real shared memory, so that a test of a race needs no luck.

import { FOLDER, HEADERS, hashedName, host } from "./server.mjs";
import { read } from "./support.mjs";

/**
 * In a worker: it waits for its turn where it would sleep before a step. After the schedule, a run of a batch is
 * stopped, and a live run goes on freely.
 */
function takeTurns(schedule, expectedConditions) {
  const BEFORE_A_STEP_MS = 77;
  /** In halves of cells. The runs do not use cell 7. */
  const [STOP, TURN] = [0, 14];
  const [wait, post] = [Atomics.wait, postMessage];
  let [cells, request, hasTurn] = [null, null, false];
  const passTurn = () => {
    if (!hasTurn) return;
    hasTurn = false;
    if (!request.is_live && Atomics.load(cells, TURN) + 1 === schedule.length) Atomics.store(cells, STOP, 1);
    Atomics.add(cells, TURN, 1);
    Atomics.notify(cells, TURN);
  };
  addEventListener("message", ({ data: [{ Race }, memory] }) => {
    if (!Race) return;
    [cells, request] = [new Int32Array(memory), Race];
    for (const [name, value] of Object.entries(expectedConditions)) {
      if (request.conditions[name] !== value) throw new Error(`${name} is ${request.conditions[name]}`);
    }
    Object.assign(request.conditions, { delay: 1000 * BEFORE_A_STEP_MS, jitter: 0, write_pause: 0, timeout: 10n ** 9n });
  });
  self.postMessage = (message) => {
    passTurn();
    post(message);
  };
  Atomics.wait = (array, index, value, milliseconds) => {
    passTurn();
    let turn = Atomics.load(cells, TURN);
    if (milliseconds !== BEFORE_A_STEP_MS || turn >= schedule.length) return wait(array, index, value, milliseconds);
    for (; turn < schedule.length && schedule[turn] !== Number(request.process) + 1; turn = Atomics.load(cells, TURN)) wait(cells, TURN, turn);
    hasTurn = turn < schedule.length;
    return "ok";
  };
}

/** A worker that is not given the `expectedConditions` crashes. */
export async function siteThatFollows(schedule, expectedConditions = {}) {
  const script = hashedName("worker.js");
  const call = `(${takeTurns})(...${JSON.stringify([schedule, expectedConditions])});`;
  return (await host({ headers: HEADERS.full, files: { [FOLDER + script]: `${read(`dist/${script}`)}\n;${call}` } })).site;
}

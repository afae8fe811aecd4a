// `desanon grade`: a class of locks. And ten times the input should cost at most twelve times the time and the memory.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { ROOT } from "../tests/browser/server.mjs";
import { DESANON, figure, quantile, scratch, timed } from "./tools.mjs";

const SETTINGS = "algorithm=basic&permutations=1,2,3;2,3,1";
const LESSON = JSON.stringify({ algorithm: "basic", permutations: "1 2 3; 2 3 1", lesson: { goal: "hang" } });
const HANG = `1,${"2,".repeat(13)}${"1,".repeat(16)}2`;

/** @param {string} scenario */
const link = (scenario) => timed(DESANON, ["link", scenario]).out.trim();

/**
 * A quiz as a course system exports it, with the question in each row. Every second student solves it, and each
 * thousand of them takes as much judging.
 * @param {number} students
 */
function quiz(students) {
  const question = `"Open ${link(LESSON)}\n\nPaste your link below."`;
  const row = (/** @type {unknown} */ _, /** @type {number} */ number) => {
    const steps = [...(number % 1000).toString(2).padStart(10, "0")].map((bit) => Number(bit) + 1);
    const schedule = number % 2 ? `${HANG}${",2".repeat(number % 50)}` : steps;
    return `Étudiant ${number},${question},"Here: https://example.org/#${SETTINGS}&schedule=${schedule}"\r\n`;
  };
  return Buffer.from(`Name,Question 1,Response 1\r\n${Array.from({ length: students }, row).join("")}`, "latin1");
}

/**
 * Medians of seven runs.
 * @param {Buffer | string} table
 */
function cost(table) {
  writeFileSync(join(scratch, "answers.csv"), table);
  const runs = Array.from({ length: 7 }, () => timed(DESANON, ["grade", LESSON, "answers.csv"]));
  return { ms: quantile(runs.map((run) => run.ms)), bytes: quantile(runs.map((run) => run.bytes)) };
}

/**
 * @param {string} what
 * @param {number} size the smaller one
 * @param {(size: number) => Buffer | string} table
 */
function compare(what, size, table) {
  const [small, large] = [cost(table(size)), cost(table(10 * size))];
  const label = `${(10 * size).toLocaleString("en")} ${what}`;
  figure(`${label}, ms`, large.ms);
  figure(`${label}, time over a tenth of that`, large.ms / small.ms, { most: 12 });
  figure(`${label}, memory over a tenth of that`, large.bytes / small.bytes, { most: 12 });
}

/**
 * Two-process locks that all differ: Peterson's, Dekker's, or a bakery with no bound, with lines left out or added.
 * @param {number} number
 */
function lock(number) {
  const bodies = [
    ["flag[i] = 1", "turn = 1 - i", "while flag[1 - i] and turn != i: pass"],
    ["flag[i] = 1", "while flag[1 - i]:\n        if turn != i:\n            flag[i] = 0\n            while turn != i: pass\n            flag[i] = 1"],
    ["flag[i] = 1", "mine = flag[1 - i] + 1", "flag[i] = mine", "while flag[1 - i] and (flag[1 - i], 1 - i) < (mine, i): pass"],
  ];
  const body = bodies[number % 10 === 0 ? 2 : number % 2].filter((_, line) => number % 7 !== line || number % 10 === 0);
  const extra = [`spare = ${number}`, "spare = i", "spare = 0"].slice(0, 1 + (number % 3));
  return `flag = shared([0, 0])\nturn = shared(0)\nspare = shared(0)\ndef lock(i):\n    ${[...extra, ...body].join("\n    ")}\n` +
    `def unlock(i):\n    ${number % 2 ? "turn = 1 - i\n    " : ""}flag[i] = 0\n`;
}

function locks() {
  mkdirSync(join(scratch, "uploads"));
  for (let number = 0; number < 300; number++) writeFileSync(join(scratch, `uploads/${number}.py`), lock(number));
  const grade = (/** @type {string[]} */ ...flags) => timed(DESANON, ["grade", join(ROOT, "web/lessons/15-your-own-lock.json"), "uploads", "--json", ...flags]);
  const [all, one] = [grade(), grade("--jobs", "1")];
  const { answers, identical_programs: identical } = JSON.parse(all.out);
  if (identical.length > 0) throw new Error("some of the locks are the same");
  const [solved, cut] = [answers.filter((it) => it.solved), answers.filter((it) => it.reason?.startsWith("inconclusive"))];
  console.log(`300 locks: ${solved.length} right, ${cut.length} with more than a million states`);
  figure("on all cores, seconds", all.ms / 1000, { most: 10 });
  figure("one core over all cores", one.ms / all.ms);
}

export default function () {
  locks();
  compare("students", 1000, quiz);
  compare("# in one cell", 600_000, (size) => `Name,Answer\nA,${"#".repeat(size)}\n`);
}

// `desanon grade`: ten times the input should cost at most twelve times the time and the memory.

import { writeFileSync } from "node:fs";
import { join } from "node:path";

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

export default function () {
  compare("students", 1000, quiz);
  compare("# in one cell", 600_000, (size) => `Name,Answer\nA,${"#".repeat(size)}\n`);
}

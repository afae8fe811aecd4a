// Programs in the checker: against Harmony, against a built-in twin, and against the command's own start-up.

import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync } from "node:fs";
import { join } from "node:path";

import { ROOT } from "../tests/browser/server.mjs";
import { DESANON, figure, quantile, scratch, timed } from "./tools.mjs";

const HARMONY = "harmony==1.2.4126";
const WIRING = ["--permutations", "1 2 3 4 5; 2 3 4 5 1; 3 5 1 4 2"];

/** @param {string} name */
const example = (name) => join(ROOT, "examples", name);

/**
 * Runs each in turn, again and again.
 * @param {number} rounds
 * @param {[string, string[]][]} commands
 * @returns {{ out: string, ms: number }[]} for each, its output and its median time
 */
function alternate(rounds, commands) {
  const runs = Array.from({ length: rounds }, () => commands.map(([program, words]) => timed(program, words)));
  return commands.map((_, at) => ({ out: runs[0][at].out, ms: quantile(runs.map((round) => round[at].ms)) }));
}

/** @returns {string} the program */
function installHarmony() {
  const folder = join(ROOT, "target/harmony");
  if (!existsSync(join(folder, "bin/harmony"))) {
    console.log(`Installing ${HARMONY} into ${folder}`);
    execFileSync("python3", ["-m", "venv", folder]);
    execFileSync(join(folder, "bin/pip"), ["install", HARMONY]);
  }
  return join(folder, "bin/harmony");
}

function againstHarmony() {
  copyFileSync(join(ROOT, "bench/filter.hny"), join(scratch, "filter.hny"));
  const [ours, harmony] = alternate(3, [
    [DESANON, ["check", example("filter.py"), "--n", "4", "--json"]],
    [installHarmony(), ["--noweb", "-w", "1", "filter.hny"]],
  ]);
  const { complete, states } = JSON.parse(ours.out);
  if (!complete || !harmony.out.includes("No issues")) throw new Error(harmony.out);
  console.log(`the filter lock at n = 4: ${states} states here, ${harmony.out.match(/(\d+) states/)[1]} in Harmony`);
  figure("desanon, ms", ours.ms);
  figure("Harmony over desanon", harmony.ms / ours.ms, { least: 1 });
}

function againstBuiltIn() {
  const runs = alternate(7, [
    [DESANON, ["check", example("algorithm-1.py"), ...WIRING, "--json"]],
    [DESANON, ["check", "--algorithm", "basic", ...WIRING, "--json"]],
  ]);
  const [program, builtIn] = runs.map(({ out, ms }) => ({ ms, states: JSON.parse(out).states }));
  console.log(`Algorithm 1: ${program.states} states as a program, ${builtIn.states} built in`);
  figure("time for a state, program over built-in", program.ms / program.states / (builtIn.ms / builtIn.states), { most: 2 });
}

function againstStartUp() {
  const [check, startUp] = alternate(31, [[DESANON, ["check", example("peterson.py")]], [DESANON, ["--version"]]]);
  figure("Peterson's lock, ms beyond start-up", check.ms - startUp.ms, { most: 20 });
}

export default function () {
  againstHarmony();
  againstBuiltIn();
  againstStartUp();
}

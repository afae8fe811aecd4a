// Runs every command of the README and of docs/, with the `desanon` that the README installs.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";

import { ARRANGEMENTS, SBATCH } from "./arrangements.mjs";
import { commandsIn } from "./markdown.mjs";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
/** Where `cargo install` puts things, so that the tests leave the user's own alone. */
const INSTALLED = join(ROOT, "target/docs");
const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md")).map((name) => `docs/${name}`)];

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const arrangementOf = (command) => ARRANGEMENTS.find(({ start }) => command.startsWith(start));
const scratch = makeScratchFolder();

/** A folder with the files that the manual speaks of. */
function makeScratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "desanon-docs-"));
  after(() => rmSync(folder, { recursive: true }));
  for (const name of ["web", "examples"]) symlinkSync(join(ROOT, name), join(folder, name));
  copyFileSync(join(ROOT, "crates/marks/tests/tables/lesson.json"), join(folder, "lesson.json"));
  copyFileSync(join(ROOT, "crates/marks/tests/tables/question-in-each-row.csv"), join(folder, "answers.csv"));
  mkdirSync(join(folder, "stand-ins"));
  writeFileSync(join(folder, "stand-ins/sbatch"), SBATCH, { mode: 0o755 });
  return folder;
}

/** The arguments for `spawn`. Cargo and Node need the repository, and the rest would litter it. */
function inShell(line) {
  const PATH = [join(INSTALLED, "bin"), join(scratch, "stand-ins"), process.env.PATH].join(delimiter);
  const env = { ...process.env, PATH, CARGO_INSTALL_ROOT: INSTALLED, SCRATCH: scratch, NODE_TEST_CONTEXT: undefined };
  const cwd = /^(cargo|node) /.test(line) ? ROOT : scratch;
  return ["bash", ["-o", "pipefail", "-c", line], { cwd, env, stdio: ["ignore", "pipe", "pipe"] }];
}

async function run(line, { codes = [0], shows }) {
  const child = spawn(...inShell(line));
  const [[status], stdout, stderr] = await Promise.all([once(child, "exit"), text(child.stdout), text(child.stderr)]);
  assert.ok(codes.includes(status), `exit code ${status}\n${stdout.slice(-2000)}${stderr.slice(-2000)}`);
  if (shows) assert.match(stdout + stderr, shows);
  return stdout;
}

async function assertServes(line) {
  const [shell, words, options] = inShell(`${line} 2>&1`);
  const server = spawn(shell, words, { ...options, detached: true });
  const [exit, printed] = [once(server, "exit"), []];
  for await (const output of createInterface(server.stdout)) {
    printed.push(output);
    const [address] = output.match(/http:\/\/localhost:\d+\//) ?? [];
    if (!address) continue;
    const page = await fetch(address).then((response) => response.text()).catch(String);
    process.kill(-server.pid);
    await exit;
    return assert.match(page, /<title>desanon/);
  }
  assert.fail(printed.join("\n"));
}

const commands = PAGES.flatMap((page) => commandsIn(read(page)).map((command) => ({ page, command })));
const lines = new Set();
for (const { page, command } of commands) {
  const arrangement = arrangementOf(command) ?? {};
  const line = arrangement.change?.(command) ?? command;
  if (lines.has(line)) continue;
  lines.add(line);
  test(`${page}: ${command}`, async () => {
    if (arrangement.isRunByCi) assert.ok(read(".ci/run").split("\n").includes(command));
    else if (arrangement.serves) await assertServes(line);
    else await run(line, arrangement);
  });
}

test("every arrangement is for a command that the manual has", () => {
  const used = new Set(commands.map(({ command }) => arrangementOf(command)));
  assert.deepEqual(ARRANGEMENTS.filter((arrangement) => !used.has(arrangement)), []);
});

test("the searches in findings.md, up to five million states, give its figures", async () => {
  const number = (text) => Number(text.replaceAll(",", ""));
  const rows = [...read("docs/findings.md").matchAll(/^\| `(--.*?)` \| (\d+) \| (\d+) \| ([\d,]+) \| ([\d,]+) \| (.*) \|$/gm)];
  assert.ok(rows.length > 0);
  for (const [row, flags, n, m, classes, states, verdict] of rows) {
    if (number(states) > 5_000_000) continue;
    const line = `desanon check --all-permutations --json ${flags} --n ${n} --m ${m}`;
    const report = JSON.parse(await run(line, { codes: [verdict === "all hold" ? 0 : 1] }));
    const failing = Object.entries(report.properties).filter(([, it]) => it.verdict === "fails");
    const stated = [...verdict.matchAll(/`(.*?)` fails in ([\d,]+)/g)];
    assert.deepEqual(
      [report.classes, report.states, failing.map(([name, it]) => `${name} ${it.failing_classes}`).sort()],
      [number(classes), number(states), stated.map(([, name, count]) => `${name} ${number(count)}`).sort()],
      row,
    );
  }
});

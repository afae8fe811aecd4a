// What the benchmarks share.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { playwright } from "../tests/browser/browsers.mjs";
import { HEADERS, ROOT, host } from "../tests/browser/server.mjs";

export const DESANON = join(ROOT, "target/release/desanon");
export const scratch = mkdtempSync(join(tmpdir(), "desanon-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

const GNU_TIME = process.platform === "darwin" ? "gtime" : "time";

/**
 * Runs a program under GNU time. Exit codes 1 and 3 are verdicts, not faults.
 * @param {string} program
 * @param {string[]} words
 * @returns {{ out: string, ms: number, bytes: number }}
 */
export function timed(program, words) {
  const start = performance.now();
  const { stdout, stderr, status, error } = spawnSync(GNU_TIME, ["-f", "%M", program, ...words], { cwd: scratch, encoding: "utf8", maxBuffer: 1 << 28 });
  if (error || ![0, 1, 3].includes(status)) throw new Error(`${program} ${words.join(" ")}: ${error ?? stderr}`);
  return { out: stdout, ms: performance.now() - start, bytes: 1024 * Number(stderr.trim().split("\n").at(-1)) };
}

/** @param {string} line the command's arguments, split at spaces */
export const report = (line) => JSON.parse(timed(DESANON, [...line.split(" "), "--json"]).out);

/**
 * @param {number[]} values
 * @param {number} share 0.5 is the median
 */
export const quantile = (values, share = 0.5) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

/**
 * Prints a figure beside its target. A miss is reported, and is no error.
 * @param {string} what
 * @param {number} value
 * @param {{ most?: number, least?: number }} target
 */
export function figure(what, value, { most, least } = {}) {
  const bound = most === undefined ? `at least ${least}` : `at most ${most}`;
  const verdict = (most ?? least) === undefined ? "" : `  (${bound}: ${value > most || value < least ? "MISSED" : "met"})`;
  console.log(`${what}: ${Number(value.toPrecision(3))}${verdict}`);
}

/**
 * Gives `work` a way to open the site in Chromium.
 * @param {(open: (address: string) => Promise<import("playwright-core").Page>) => Promise<void>} work
 * @param {Record<string, Buffer | string>} files more for the host to serve
 */
export async function inChromium(work, files = {}) {
  const [browser, { site }] = [await playwright(), await host({ headers: HEADERS.full, files })];
  try {
    await work(async (address) => {
      await Promise.all(browser.contexts().map((context) => context.close()));
      const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
      page.setDefaultTimeout(0);
      await page.goto(site + address);
      await page.locator("[data-register]").first().waitFor();
      return page;
    });
  } finally {
    await browser.close();
  }
}

/**
 * Races a batch in the page, and gives the summary's text.
 * @param {import("playwright-core").Page} page
 * @param {number} runs
 * @param {Record<string, string>} dials
 */
export async function batch(page, runs, dials) {
  await page.getByLabel("Runs", { exact: true }).fill(String(runs));
  await page.keyboard.press("Tab");
  for (const [name, value] of Object.entries(dials)) await page.getByRole("combobox", { name }).selectOption(value);
  await page.getByRole("button", { name: "Race at full speed" }).click();
  return page.locator(".race-summary").textContent();
}

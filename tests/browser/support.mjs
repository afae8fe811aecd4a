// What the Chromium tests share. Any console error, and any request to another host, fails the test.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after } from "node:test";

import { playwright } from "./browsers.mjs";
import { HEADERS, ROOT, host } from "./server.mjs";

export const browser = await playwright();
export const server = await host({ headers: HEADERS.full });
after(() => browser.close());

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
export const SMALL = "#algorithm=basic&n=2&m=3&permutations=rotation";
export const HOSTILE = `<img src=x onerror="console.error('ran')"></title></textarea>"'&`;

export const read = (path) => readFileSync(join(ROOT, path), "utf8");
export const lines = (path) => read(path).trim().split("\n").map((line) => JSON.parse(line));
export const FINDINGS = lines("tests/vectors/findings.jsonl");

/** A typed link, as a fragment. */
export function typed(scenario) {
  const spell = (value) => (typeof value === "string" ? value : JSON.stringify(value));
  return `#${new URLSearchParams(Object.entries(scenario).map(([key, value]) => [key, spell(value)]))}`;
}

/** A packed link, as a fragment. Only that kind can hold a lesson. */
export function packed(scenario) {
  const words = ["run", "--quiet", "--package", "desanon", "--", "link", JSON.stringify(scenario)];
  return `#${execFileSync("cargo", words, { cwd: ROOT, encoding: "utf8", stdio: "pipe" }).trim().split("#").at(-1)}`;
}

export const lessonFile = (name) => JSON.parse(read(`web/lessons/${name}.json`));

/** A tab. `allow` matches the console errors that the test provokes. */
export async function tab(t, { allow = /$^/, ...options } = {}) {
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, ...options });
  context.setDefaultTimeout(Number(process.env.PATIENCE_MS ?? 90_000));
  const faults = [];
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("weberror", (error) => faults.push(error.error().message));
  context.on("request", (request) => /^https?:\/\/(?!localhost|127\.0\.0\.1)/.test(request.url()) && faults.push(request.url()));
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults.filter((fault) => !allow.test(fault)), []);
  });
  return context.newPage();
}

export async function visit(t, address = "", options = {}) {
  const page = await tab(t, options);
  await page.goto(address.startsWith("http") ? address : server.site + address);
  await page.locator("[data-register]").first().waitFor();
  return page;
}

/** The same, and past the first screen. */
export async function open(t, address = "", options = {}) {
  const page = await visit(t, address, options);
  if (address === "") await press(page, "All controls");
  return page;
}

/** A page of another site. With `name: "localhost"` it is only of another origin, and its frames have storage. */
export async function course(t, html, { name = "127.0.0.1", ...options } = {}) {
  const other = await host({ name, files: { "/index.html": `<!doctype html><meta name="viewport" content="width=device-width"><body style="margin:0">${html}` } });
  const page = await tab(t, options);
  await page.goto(other.origin);
  return page;
}

export const iframe = (query, extra = "", size = "width:100%;height:740px") =>
  `<iframe title="desanon" src="${server.site}?embed${query}" style="${size};border:0;display:block" ${extra}></iframe>`;

export const button = (scope, name) => scope.getByRole("button", { name, exact: true }).first();

export async function press(scope, ...names) {
  for (const name of names) await button(scope, name).click();
}

export const panel = (scope, name) => scope.getByRole("tab", { name }).click();
export const choose = (scope, name, value) => scope.getByRole("combobox", { name, exact: true }).selectOption(value);
export const sees = (scope, selector, text) => scope.locator(selector).filter({ hasText: text }).first().waitFor();
export const at = (scope, step, steps = "") => sees(scope, ".position", `step ${step} of ${steps}`);

/** The registers' values, in physical order. */
export const values = (scope) =>
  scope.locator("[data-register]").evaluateAll((all) => all.sort((a, b) => a.dataset.register - b.dataset.register).map((it) => it.dataset.value));

export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFileSync(await file.path());
}

/** Drops files on the page. Each is a name, and a text or a buffer. */
export async function drop(page, ...files) {
  await page.evaluate((all) => {
    const dataTransfer = new DataTransfer();
    for (const [name, bytes] of all) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, files.map(([name, content]) => [name, [...Buffer.from(content)]]));
}

export async function until(condition) {
  for (let tries = 0; !(await condition()); tries++) {
    assert.ok(tries < Number(process.env.PATIENCE_MS ?? 90_000) / 50, `never true: ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

export const editor = (scope) => scope.getByRole("textbox", { name: "Program", exact: true });

/** All of its text, also what it has scrolled out of sight. */
export const textOf = (scope) => editor(scope).evaluate((it) => it.value ?? it.cmTile.root.view.state.doc.toString());

/** As a user who selects everything, and pastes. */
export async function write(scope, text) {
  await editor(scope).press("ControlOrMeta+a");
  await editor(scope).evaluate((target, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    target.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

export async function startLesson(page, title) {
  await press(page, "Lessons");
  await page.getByRole("button", { name: title }).click();
  await sees(page, ".lesson h2", title);
}

/** Those of `selectors` that match nothing, or something that is not wholly in sight: cut off, scrolled away or covered. */
export const outOfSight = (scope, selectors) =>
  scope.locator("html").evaluate((_, wanted) => {
    const isInSight = (element) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      const middle = (left + right) / 2;
      const isOnTop = (y) => element.contains(document.elementFromPoint(middle, y));
      return right > left && left >= 0 && right <= innerWidth && isOnTop(top + 2) && isOnTop(bottom - 2);
    };
    const all = (selector) => [...document.querySelectorAll(selector)];
    return wanted.filter((selector) => all(selector).length === 0 || !all(selector).every(isInSight));
  }, selectors);

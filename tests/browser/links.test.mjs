import assert from "node:assert/strict";
import { test } from "node:test";

import jsQR from "jsqr";
import { PNG } from "pngjs";

import { FINDINGS, HOSTILE, SMALL, at, download, lines, open, press, sees, server, typed, until, values } from "./support.mjs";

const FROZEN = [...lines("tests/frozen/links.jsonl"), ...lines("tests/frozen/programs.jsonl")];
const go = (page, hash) => page.goto(server.site + hash);

test("every frozen link opens to its state", async (t) => {
  const page = await open(t);
  for (const { link, file, state } of FROZEN) {
    await go(page, link);
    await at(page, (file.cursor ?? file.schedule.length).toLocaleString("en"), (file.schedule.length + file.cycle.length).toLocaleString("en"));
    if (file.cursor === undefined) assert.deepEqual(await values(page), state.registers);
  }
});

test("the address follows the state, through reload, a second link and Back", async (t) => {
  const page = await open(t, SMALL);
  const entries = await page.evaluate(() => history.length);
  await press(page, "Step p1", "Step p1", "Step p2", "Step back", "Share");
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await until(() => page.url() === link);
  assert.equal(await page.evaluate(() => history.length), entries);
  await page.reload();
  await at(page, 2, 3);
  await go(page, typed(FINDINGS[4].scenario));
  await at(page, 8, 10);
  await press(page, "Findings");
  await page.getByRole("button", { name: FINDINGS[0].scenario.title }).click();
  await at(page, 31, 34);
  await page.goBack();
  await at(page, 8, 10);
  await page.goBack();
  await at(page, 2, 3);
});

test("Back returns to the steps that were taken, however quickly they were left", async (t) => {
  const page = await open(t, `?step=1${SMALL}&schedule=1,2`);
  // With the clock stopped, the address hears of the steps only as it is left.
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await press(page, "Step p1", "Step p2", "Step p1", "Step p1", "Findings");
  await page.getByRole("button", { name: FINDINGS[0].scenario.title }).click();
  await at(page, 31, 34);
  await page.clock.resume();
  await page.goBack();
  await at(page, 5, 5);
  await page.reload();
  await at(page, 5, 5);
});

test("a damaged link is refused, stays in the address, and costs nothing", async (t) => {
  const page = await open(t, `${SMALL}&schedule=1,1`);
  const { link } = FROZEN[0];
  await page.clock.install();
  for (const [hash, cause] of [[link.slice(0, 30), "cut short"], [link.replace("A", "B"), "altered"], ["#v9.x.y", "newer version"], ["#algoritm=basic", 'did you mean "algorithm"']]) {
    await go(page, hash);
    await sees(page, "[role=alert]", cause);
    await at(page, 2, 2);
    await page.clock.runFor(1000);
    assert.equal(page.url(), server.site + hash);
  }
  await page.reload();
  await sees(page, "[role=alert]", "did you mean");
  await go(page, `${link}).`);
  await at(page, 31);
});

test("Share copies the link, and its QR code reads back", async (t) => {
  const page = await open(t, FROZEN[0].link, { permissions: ["clipboard-read", "clipboard-write"] });
  await press(page, "Share");
  await sees(page, "dialog", "Copied.");
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), server.site + FROZEN[0].link);
  const { data, width, height } = PNG.sync.read(await page.getByRole("img", { name: "The link as a QR code" }).screenshot());
  assert.equal(jsQR(new Uint8ClampedArray(data), width, height).data, server.site + FROZEN[0].link);
});

test("without a clipboard Share selects the link, and a long one comes with a file", async (t) => {
  const schedule = Array.from({ length: 20_000 }, (_, step) => 1 + (step % 2));
  const page = await open(t, typed({ algorithm: "mutex", repeat: true, n: 2, schedule }));
  await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error("refused"))));
  await press(page, "Share");
  await sees(page, "dialog", "The text is selected");
  assert.ok(await page.evaluate(() => document.activeElement.selectionEnd - document.activeElement.selectionStart > 2000));
  await sees(page, "dialog", "Send the file as well");
  assert.deepEqual(JSON.parse(await download(page, "Download the file")).schedule, schedule);
});

test("files open by picker, drop and paste", async (t) => {
  const page = await open(t);
  const text = (number) => JSON.stringify(FINDINGS[number].scenario);
  await press(page, "Open");
  const pick = (buffer) => page.locator("input[type=file]").setInputFiles({ name: "mine.json", mimeType: "application/json", buffer });
  await pick(Buffer.from('{"n": 99}'));
  await sees(page, "[role=alert]", "mine.json could not be opened: n is 99");
  await pick(Buffer.from(`\ufeff${text(0)}`, "utf16le"));
  await sees(page, ".lede", FINDINGS[0].scenario.title);
  await page.evaluate((json) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([json], "a.json"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, text(1));
  await sees(page, ".lede", FINDINGS[1].scenario.title);
  await page.context().grantPermissions(["clipboard-write"]);
  await page.evaluate((json) => navigator.clipboard.writeText(json), text(2));
  await page.keyboard.press("Control+v");
  await sees(page, ".lede", FINDINGS[2].scenario.title);
});

test("figures download, and a title stays text in them, in the page and in the embed code", async (t) => {
  const page = await open(t, typed({ ...FINDINGS[0].scenario, title: HOSTILE }));
  assert.equal(await page.locator(".lede h2").textContent(), HOSTILE);
  await press(page, "Export");
  for (const figure of ["The present state", "Space-time diagram"]) {
    await press(page, figure);
    const svg = String(await download(page, "Download SVG"));
    const title = await page.evaluate((text) => new DOMParser().parseFromString(text, "image/svg+xml").querySelector("title").textContent, svg);
    assert.ok(title.startsWith(HOSTILE));
    assert.match(String(await download(page, "Download TikZ")), /\\textless\{\}img/);
    const png = PNG.sync.read(await download(page, "Download PNG"));
    assert.ok(png.width > 1000 && png.data.includes(0));
  }
  await press(page, "Close", "Embed");
  for (const [name, tags] of [["Iframe code", ["IFRAME"]], ["Element code", ["SCRIPT", "DESANON-PLAYGROUND"]]]) {
    const code = await page.getByRole("textbox", { name }).inputValue();
    const parsed = await page.evaluate((html) => [...new DOMParser().parseFromString(`<body>${html}`, "text/html").body.querySelectorAll("*")].map((it) => [it.tagName, it.title]), code);
    assert.deepEqual(parsed.map(([tag]) => tag), tags);
    assert.equal(parsed.at(-1)[1], `desanon: ${HOSTILE}`);
  }
});

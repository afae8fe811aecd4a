// Links and files as they arrive from mail, chat and other people's computers.

import assert from "node:assert/strict";
import { test } from "node:test";

import { HEADERS, host } from "./server.mjs";
import { at, lines, open, press, sees, server, tab, until } from "./support.mjs";

/** It opens at step 31. */
const PACKED = lines("tests/frozen/links.jsonl")[0].link.slice(1);
const TYPED = "algorithm=basic&n=2&schedule=1,2,2";
const wrapped = (address) => `https://mail.example.com/?url=${encodeURIComponent(address)}&data=05%7C01`;

/** "Позднее освобождение", in Windows-1251. */
const TITLE = "cfeee7e4ede5e520eef1e2eee1eee6e4e5ede8e5";
const LEGACY = Buffer.concat([Buffer.from('{"title": "'), Buffer.from(TITLE, "hex"), Buffer.from('"}')]);
const pick = (page, buffer) => page.locator("input[type=file]").setInputFiles({ name: "mine.json", mimeType: "application/json", buffer });

test("the address bar takes trackers, an escaped # and words after the link", async (t) => {
  for (const [address, step] of [
    [`#${PACKED}?utm_source=x`, 31],
    [`#${TYPED}&gclid=abc`, 3],
    [`#${TYPED} thanks`, 3],
    [`?theme=dark%23${PACKED}`, 31],
    [`?step=2%23${TYPED}`, 2],
    [`?%23${encodeURIComponent(TYPED)}`, 3],
  ]) {
    const page = await open(t, address);
    await at(page, step);
    assert.equal(await page.locator("[role=alert]").count(), 0, address);
  }
});

test("an escaped # after ?embed gives the embed and its scenario, or says what is damaged", async (t) => {
  const page = await open(t, `?embed%23${PACKED}`);
  await at(page, 31);
  assert.equal(await page.locator(".page.embed").count(), 1);
  await sees(await open(t, `?embed%23${PACKED.slice(0, 30)}`), "[role=alert]", "cut short");
  await sees(await open(t, `#${TYPED}&colour=red`), "[role=alert]", 'unknown field "colour"');
});

test("work that starts from an escaped link survives a reload, and is shared without it", async (t) => {
  const page = await open(t, `?%23${TYPED}`);
  await press(page, "Step p1");
  await until(() => page.url().includes("#v1."));
  await page.reload();
  await at(page, 4, 4);
  await press(page, "Share");
  assert.ok((await page.getByRole("textbox", { name: "Link" }).inputValue()).startsWith(`${server.site}#v1.`));
});

test("Open and the embed element take a link that a mail filter has wrapped", async (t) => {
  const link = wrapped(`${server.site}%23${PACKED}`);
  const page = await open(t);
  await press(page, "Open");
  await page.getByRole("textbox", { name: "Or a link" }).fill(`Here: ${link} Regards`);
  await press(page, "Open this");
  await at(page, 31);

  const html = `<!doctype html><script src="${server.site}embed.js"></script><desanon-playground scenario="${link}"></desanon-playground>`;
  const course = await host({ files: { "/mail.html": html } });
  const outer = await tab(t);
  await outer.goto(`${course.origin}/mail.html`);
  await at(outer.frameLocator("iframe"), 31);
});

test("a file in a legacy encoding loads the decoder, and the page names the encoding", async (t) => {
  const site = await host({ headers: HEADERS.full });
  const decoderFiles = () => site.served.filter(({ path }) => path.includes("decoder")).length;
  const page = await open(t, `${site.site}#n=2`);
  await press(page, "Open");
  await pick(page, Buffer.from('{"title": "Раннее"}'));
  await sees(page, ".lede", "Раннее");
  assert.equal(decoderFiles(), 0);
  await press(page, "Open");
  await pick(page, LEGACY);
  await sees(page, ".lede", "Позднее освобождение");
  await sees(page, ".notice", "mine.json was read as windows-1251");
  assert.equal(decoderFiles(), 2);
});

test("a file that is too large, or whose decoder does not load, is refused with the fix", async (t) => {
  const page = await open(t, `#${TYPED}`, { allow: /ERR_FAILED/ });
  await page.route(/decoder/, (route) => route.abort());
  await press(page, "Open");
  await pick(page, LEGACY);
  await sees(page, "[role=alert]", "did not load: save it as UTF-8");
  await pick(page, Buffer.alloc(9 << 20, 0xe9));
  await sees(page, "[role=alert]", "larger than 8 MiB");
  await at(page, 3, 3);
});

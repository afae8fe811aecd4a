// In other people's browsers: translators, keyboards and forced colours.

import assert from "node:assert/strict";
import { test } from "node:test";

import { SMALL, at, open, press, sees, until, values } from "./support.mjs";

/** It runs in the page. As Chrome's translator does, it puts <font> in the place of each text, and follows changes. */
function translate(style) {
  const visit = () => {
    const walker = document.createTreeWalker(document.querySelector("#app"), NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts.filter((it) => it.data.trim() && it.parentElement.translate && !it.parentElement.closest("font, option"))) {
      const font = Object.assign(document.createElement("font"), { textContent: text.data.toUpperCase() });
      if (style === "replace") text.replaceWith(font);
      else text.parentNode.removeChild(text.parentNode.insertBefore(font, text).nextSibling);
    }
  };
  new MutationObserver(() => setTimeout(visit)).observe(document.body, { subtree: true, childList: true, characterData: true });
  visit();
}

for (const style of ["replace", "insert, then remove"]) {
  test(`under a translator (${style}), every text stays what it is without one`, async (t) => {
    const [plain, translated] = [await open(t, SMALL), await open(t, SMALL)];
    const warnings = [];
    translated.on("console", (message) => warnings.push(message.text()));
    await translated.evaluate(translate, style);
    const text = async (page) => (await page.locator("main").textContent()).toUpperCase();
    const both = async (act) => {
      for (const page of [plain, translated]) await act(page);
      await until(async () => (await text(plain)) === (await text(translated)) && /^P\d|^NOTHING/.test(await translated.locator(".sentence").textContent()));
    };
    for (const key of [..."1212122", "ArrowLeft", "End", "End", "Home", "r"]) await both((page) => page.keyboard.press(key));
    await both(async (page) => {
      for (const name of [/^Lessons$/i, /^3\. Hang/i]) await page.getByRole("button", { name }).click();
      await sees(page, ".lesson h2", "3. Hang");
    });
    await both((page) => page.keyboard.type("1212121"));
    await translated.keyboard.press("2");
    await sees(translated, ".verdict", /SOLVED IN 8 STEPS/);
    assert.equal(await translated.locator(":is(.register, .code code, .names) font").count(), 0);
    assert.deepEqual((await translated.locator(".register .value").allTextContents()).sort(), ["p1", "p1", "p2", "p2"]);
    assert.deepEqual(warnings, []);
  });
}

test("letter keys work with Caps Lock, and on Cyrillic and Greek layouts", async (t) => {
  const page = await open(t, SMALL);
  const type = (key, code, more) => page.locator("body").dispatchEvent("keydown", { key, code, ...more });
  for (const [key, code, more] of [["U", "KeyU"], ["г", "KeyU"], ["Θ", "KeyU"], ["я", "KeyZ", { ctrlKey: true }]]) {
    await press(page, "Step p1");
    await at(page, 1, 1);
    await type(key, code, more);
    await at(page, 0, 0);
  }
});

test("with forced colours, shapes, lines and marks differ from their background", async (t) => {
  for (const colorScheme of ["light", "dark"]) {
    const page = await open(t, `?theme=${colorScheme === "light" ? "dark" : "light"}${SMALL}&schedule=1,2,1`, { forcedColors: "active", colorScheme });
    assert.equal((await values(page))[0], "MUTEX(0,p1)");
    const style = (selector, property, pseudo) => page.locator(selector).first().evaluate((it, [name, part]) => getComputedStyle(it, part)[name], [property, pseudo]);
    const ink = await style("body", "color");
    assert.deepEqual([await style(".step .shape", "backgroundColor"), await style(".key .write", "backgroundColor"), await style(".lane", "fill")], [ink, ink, ink]);
    const paper = await style("body", "backgroundColor");
    for (const colour of [await style(".guides i:not(.lit)", "backgroundColor"), await style(".play", "backgroundColor", "::before")]) {
      assert.ok(![paper, "rgba(0, 0, 0, 0)"].includes(colour), colour);
    }
    assert.equal(await style(".register.written", "outlineStyle"), "solid");
  }
});

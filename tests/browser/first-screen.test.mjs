import assert from "node:assert/strict";
import { test } from "node:test";

import { SMALL, at, button, editor, outOfSight, press, sees, server, visit } from "./support.mjs";

const way = (page, name) => page.locator(".ways").getByRole("button", { name });

test("a first visit has the idea, the paper, the picture and three ways in, on a laptop and on a phone", async (t) => {
  for (const options of [{}, { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true }]) {
    const page = await visit(t, "", options);
    await sees(page, ".first-screen", "Godard, Imbs, Raynal and Taubenfeld");
    assert.deepEqual(await outOfSight(page, [".idea", ".ways button", ".register", ".step", ".play", ".sentence"]), []);
    assert.ok((await page.locator(":is(button, select, input, a):visible").count()) <= 17);
    await press(page, "Step p2", "Step forward");
    await at(page, 2);
    assert.ok(await way(page, "Learn").isVisible());
  }
});

test("each way leads in, and Back leads out again", async (t) => {
  const page = await visit(t);
  await way(page, "Learn").click();
  await sees(page, ".lesson h2", "1. One register");
  await page.locator("body").pressSequentially("12121212");
  await sees(page, ".verdict", "Solved");
  await page.goBack();
  await sees(page, ".ways", "Go on with lesson 2");
  await way(page, "Write your own").click();
  await editor(page).waitFor();
  await page.getByRole("link", { name: "desanon" }).click();
  await way(page, "See what we found").click();
  await sees(page, "dialog", "Five ways to fail");
});

test("all controls stay once they are opened, and a link has them at once", async (t) => {
  const page = await visit(t);
  await press(page, "All controls");
  await page.reload();
  await page.getByRole("combobox", { name: "Algorithm" }).waitFor();
  await press(page, "Help");
  await page.getByLabel("Start with all controls").uncheck();
  await page.goto(server.site);
  await way(page, "Learn").waitFor();
  await page.goto(server.site + SMALL);
  await button(page, "Share").waitFor();
  assert.equal(await page.locator(".first-screen").count(), 0);
});

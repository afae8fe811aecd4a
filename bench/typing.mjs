// From a key in the editor to the verdicts on the new text.

import { readFileSync } from "node:fs";
import { join } from "node:path";

import { ROOT } from "../tests/browser/server.mjs";
import { figure, inChromium, quantile } from "./tools.mjs";

const KEYS = 41;

/**
 * It runs in the page.
 * @returns {Promise<number>} milliseconds from the next key to the frame after the old verdicts have been replaced
 */
function timeNextKey() {
  return new Promise((resolve) => {
    addEventListener("keydown", ({ timeStamp }) => {
      let haveGone = false;
      const look = () => {
        const areShown = Boolean(document.querySelector(".quick-check .good"));
        haveGone ||= !areShown;
        if (haveGone && areShown) resolve(performance.now() - timeStamp);
        else requestAnimationFrame(look);
      };
      look();
    }, { once: true, capture: true });
  });
}

export default async function () {
  const program = readFileSync(join(ROOT, "examples/peterson.py"), "utf8");
  await inChromium(async (open) => {
    const page = await open(`#${new URLSearchParams({ program })}`);
    await page.getByRole("button", { name: "Edit", exact: true }).click();
    await page.locator(".cm-line").first().click();
    await page.locator(".quick-check .good").first().waitFor();
    const times = [];
    for (let key = 0; key < KEYS; key++) {
      const timing = await page.evaluateHandle(`({ time: (${timeNextKey})() })`);
      await page.keyboard.press("x");
      times.push(await timing.evaluate(({ time }) => time));
    }
    figure("Peterson's lock, from a key to its verdicts, median ms", quantile(times), { most: 300 });
    figure("the same, 95th percentile", quantile(times, 0.95), { most: 300 });
  });
}

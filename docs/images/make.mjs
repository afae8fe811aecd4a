// Renews the pictures of the docs, or writes them into the folder that is named. Run `cargo xtask build` first.

import { execFileSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { playwright } from "../../tests/browser/browsers.mjs";
import { ROOT, host } from "../../tests/browser/server.mjs";

const folder = process.argv[2] ?? join(ROOT, "docs/images");
for (const file of readdirSync(join(ROOT, "web/findings"))) {
  const words = ["run", "--quiet", "--package", "desanon", "--", "export", `web/findings/${file}`, "--format", "svg", "--figure", "diagram"];
  writeFileSync(join(folder, file.replace(".json", ".svg")), execFileSync("cargo", words, { cwd: ROOT }));
}

const browser = await playwright();
const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, reducedMotion: "reduce" });
await page.goto(`${(await host()).site}?step=107`);
await page.locator("[data-register]").first().waitFor();
await page.screenshot({ path: join(folder, "playground.png") });
for (const name of ["Lessons", "14. Mend"]) await page.getByRole("button", { name }).click();
await page.getByRole("button", { name: "Watch the counterexample" }).first().click();
await page.getByText("fails at step").waitFor();
await page.screenshot({ path: join(folder, "exercise.png") });
await browser.close();

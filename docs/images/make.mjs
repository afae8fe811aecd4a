// Renews the pictures of the docs, or writes them into the folder that is named. Run `cargo xtask build` first.

import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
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
const { site } = await host();
await page.goto(site);
await page.getByRole("slider", { name: "Position" }).fill("107");
await page.getByText("step 107").first().waitFor();
await page.getByRole("slider", { name: "Position" }).blur();
await page.screenshot({ path: join(folder, "playground.png") });

const [, program] = /```python\n(.*?)```/s.exec(readFileSync(join(ROOT, "README.md"), "utf8")) ?? [];
await page.setViewportSize({ width: 1366, height: 740 });
await page.goto(`${site}#${new URLSearchParams({ program })}`);
for (const name of ["Edit", "Watch the counterexample"]) await page.getByRole("button", { name, exact: true }).click();
await page.getByText("fails at step").waitFor();
await page.screenshot({ path: join(folder, "program.png") });
await browser.close();

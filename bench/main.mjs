// `cargo xtask bench [NAME...]`. docs/benchmarks.md has the methods and the latest figures.

import { cpus } from "node:os";

const NAMES = ["seek", "checker", "programs", "typing", "access", "races", "growth", "hangs", "marks"];
const wanted = process.argv.length > 2 ? process.argv.slice(2) : NAMES;
const unknown = wanted.find((name) => !NAMES.includes(name));
if (unknown) {
  console.error(`there is no benchmark called ${unknown}: use ${NAMES.join(", ")}`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0].model}`);
for (const name of wanted) {
  console.log(`\n## ${name}`);
  await (await import(`./${name}.mjs`)).default();
}

// A worker's access against a bare wasm loop. web/src/measure.rs does the measuring.

import { readFileSync } from "node:fs";
import { join } from "node:path";

import { ROOT } from "../tests/browser/server.mjs";
import { figure, inChromium, quantile } from "./tools.mjs";

const WORKER = `
  import start, { measure } from "/measure.js";
  onmessage = async ({ data }) => {
    await start();
    postMessage(Array.from({ length: 9 }, () => [...measure(data, 2000)]));
  };`;

export default async function () {
  const built = (name) => [`/${name}`, readFileSync(join(ROOT, "target/measure", name))];
  const files = Object.fromEntries([built("measure.js"), built("measure_bg.wasm"), ["/run.js", WORKER]]);
  await inChromium(async (open) => {
    const page = await open("");
    for (const mutex of ["rw", "cas"]) {
      const rounds = await page.evaluate((link) => new Promise((resolve, reject) => {
        Object.assign(new Worker("/run.js", { type: "module" }), { onmessage: ({ data }) => resolve(data), onerror: reject }).postMessage(link);
      }), `algorithm=mutex&repeat&mutex=${mutex}&n=3&m=5`);
      figure(`${mutex}: bare loop, ns a call`, quantile(rounds.map(([calls, , bare]) => (1000 * bare) / calls)));
      figure(`${mutex}: worker over bare loop`, quantile(rounds.map(([, worker, bare]) => worker / bare)), { most: 2 });
    }
  }, files);
}

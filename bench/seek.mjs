// Seeking and stepping in a long run, and how time and memory grow with its length.

import { writeFileSync } from "node:fs";
import { join } from "node:path";

import { DESANON, figure, inChromium, quantile, report, scratch, timed } from "./tools.mjs";

/**
 * In the page: from each event, through the reducer and the new DOM, to the end of the frame's style, layout and paint.
 * @param {"seek" | "step"} kind
 */
async function frames(kind) {
  const slider = document.querySelector(".scrubber input");
  const move = (step) => {
    slider.value = step;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
  };
  const times = [];
  move(slider.max);
  for (let count = 0; count < 200; count++) {
    await new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve), 30));
    const [start, before] = [performance.now(), document.querySelector(".position").textContent];
    if (kind === "seek") move((count * 61_803) % slider.max);
    else document.querySelectorAll(".step")[count % 3].click();
    // This began inside a frame, so the next task runs once that frame is painted.
    await scheduler.postTask(() => {}, { priority: "user-blocking" });
    times.push(performance.now() - start);
    if (document.querySelector(".position").textContent === before) throw new Error("nothing was redrawn");
  }
  return times;
}

export default async function () {
  const files = {};
  for (const steps of [100_000, 1_000_000]) {
    files[steps] = join(scratch, `${steps}.json`);
    writeFileSync(files[steps], JSON.stringify(report(`run --application peterson --repeat --max-steps ${steps}`).scenario));
  }
  const [short, long] = Object.values(files).map((file) => Array.from({ length: 5 }, () => timed(DESANON, ["replay", "--quiet", file])));
  const growth = (key) => quantile(long.map((run) => run[key])) / quantile(short.map((run) => run[key]));
  figure("native time, 1,000,000 steps over 100,000", growth("ms"), { most: 12 });
  figure("native memory, the same", growth("bytes"), { most: 12 });

  await inChromium(async (open) => {
    const loads = [];
    for (const file of Object.values(files).reverse()) {
      const page = await open("");
      const hash = new URL(report(`link ${file}`).url).hash;
      loads.push(await page.evaluate(async (link) => {
        const start = performance.now();
        location.hash = link;
        while (!/of [\d,]{7}/.test(document.querySelector(".position").textContent)) await new Promise(requestAnimationFrame);
        const ms = performance.now() - start;
        const wasm = await (await import(document.querySelector("link[rel=modulepreload]").href)).default();
        return { ms, bytes: wasm.memory.buffer.byteLength };
      }, hash));
      if (file !== files[100_000]) continue;
      for (const kind of ["seek", "step"]) {
        const times = await page.evaluate(frames, kind);
        figure(`${kind} with its redraw at 100,000 steps, median ms`, quantile(times), { most: 16 });
        figure(`${kind}, 95th percentile`, quantile(times, 0.95), { most: 16 });
        figure(`${kind}, worst of ${times.length}`, quantile(times, 1));
      }
    }
    figure("page time to open, 1,000,000 steps over 100,000", loads[0].ms / loads[1].ms, { most: 12 });
    figure("page wasm memory, the same", loads[0].bytes / loads[1].bytes, { most: 12 });
  });
}

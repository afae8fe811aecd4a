// The oldest browsers that we name: the style sheets need nothing newer, and an older browser is told so.

import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";

import { at, open, read, sees, server, tab } from "./support.mjs";

const { css: FEATURES } = createRequire(import.meta.url)("@mdn/browser-compat-data");
const OLDEST = { chrome: 111, firefox: 121, safari: 16.4 };
const NAMED = `Chrome or Edge ${OLDEST.chrome}, Firefox ${OLDEST.firefox}, Safari ${OLDEST.safari}`;
/** The page is whole without these. */
const OPTIONAL = ["box-decoration-break", "contain-intrinsic-height", "forced-color-adjust", "page", "print-color-adjust"];

/** Every feature at or below `group`, by its name. */
const flatten = (group) => Object.entries(group).flatMap(([name, inner]) => (name === "__compat" ? [] : [[name, inner], ...flatten(inner)]));

function isTooNew({ __compat: { support } }) {
  const since = (browser) => [support[browser]].flat().filter((it) => !it.flags && !it.prefix).map((it) => parseFloat(String(it.version_added).replace("≤", "")));
  return Object.entries(OLDEST).some(([browser, oldest]) => !since(browser).some((version) => version <= oldest));
}

/** The properties, functions, pseudo-classes and at-rules of a style sheet that one of the oldest browsers lacks. */
function tooNew(styles) {
  const kinds = [
    [/[{;]\s*([a-z-]+):/g, Object.entries(FEATURES.properties)],
    [/([a-z-]+)\(/g, flatten(FEATURES.types)],
    [/:([a-z-]+)(?=[^{};]*\{)/g, Object.entries(FEATURES.selectors)],
    [/@([a-z-]+)/g, Object.entries(FEATURES["at-rules"])],
  ];
  const names = kinds.flatMap(([pattern, features]) =>
    [...styles.matchAll(pattern)].map((match) => match[1]).filter((name) => {
      const meanings = features.filter(([known, feature]) => known === name && feature.__compat);
      return meanings.length > 0 && meanings.every(([, feature]) => isTooNew(feature));
    }));
  return [...new Set(names)].sort();
}

test("the style sheets use nothing that the oldest browsers lack", () => {
  const sample = "@starting-style{a:popover-open{--ink:light-dark(red,blue);field-sizing:content}}";
  assert.deepEqual(tooNew(sample), ["field-sizing", "light-dark", "popover-open", "starting-style"]);
  const styles = read("dist/index.html").match(/<style>.*<\/style>/s)[0].replace(/\/\*.*?\*\//gs, "");
  assert.deepEqual(tooNew(styles), OPTIONAL);
  assert.ok(read("docs/hosting.md").includes(NAMED));
});

test("the colours follow the system, unless a theme is chosen", async (t) => {
  const [LIGHT, DARK] = [["light", "rgb(251, 250, 247)", "rgb(28, 95, 189)"], ["dark", "rgb(21, 23, 27)", "rgb(127, 180, 255)"]];
  for (const [colorScheme, theme, expected] of [["light", "auto", LIGHT], ["dark", "auto", DARK], ["dark", "light", LIGHT], ["light", "dark", DARK]]) {
    const page = await open(t, `?theme=${theme}`, { colorScheme });
    await page.locator(`html[data-theme=${theme}]`).waitFor();
    const colours = await page.evaluate(() => {
      const [body, step] = ["body", ".step"].map((it) => getComputedStyle(document.querySelector(it)));
      return [body.colorScheme, body.backgroundColor, step.color];
    });
    assert.deepEqual(colours, expected, `${theme} on a ${colorScheme} system`);
  }
});

test("a browser that lacks something is told which would do", async (t) => {
  function remove(feature) {
    const [supports, match] = [CSS.supports, matchMedia];
    CSS.supports = (...words) => !words.join().includes(feature) && supports(...words);
    window.matchMedia = (query) => match(query.includes(feature) ? "not all" : query);
    delete window[feature];
  }
  for (const feature of ["WebAssembly", "color-mix", ":has", ">=", "nothing"]) {
    const page = await tab(t);
    await page.addInitScript(remove, feature);
    await page.goto(server.site);
    await (feature === "nothing" ? at(page, 0) : sees(page, "[role=alert]", NAMED));
  }
});

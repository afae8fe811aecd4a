// WebKit, the engine of Safari, through WebKitGTK's WebDriver server. Neither of our drivers speaks to that.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";

import { locate } from "./browsers.mjs";
import { NO_ESCAPE, tryToEscape } from "./policy.mjs";
import { HEADERS, host } from "./server.mjs";

const SCENARIO = "#algorithm=repaired&n=2&m=3";
const CHECK = `?embed&panels=check${SCENARIO}`;
const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 90_000);
const skip = !(locate("WebKitWebDriver") && locate("xvfb-run")) && "it needs WebKitWebDriver and xvfb-run";

async function freePort() {
  const { origin, close } = await host();
  close();
  return new URL(origin).port;
}

describe("WebKit", { skip }, () => {
  let driver, address, scratch;

  async function command(path, body) {
    const response = await fetch(address + path, { method: "POST", body: JSON.stringify(body) });
    const { value } = await response.json();
    assert.ok(response.ok, `${path} ${JSON.stringify(body)}: ${value?.error}`);
    return value;
  }

  /** Waits for an element, and gives the path of its commands. */
  const element = async (xpath) => `/element/${Object.values(await command("/element", { using: "xpath", value: xpath }))[0]}`;

  const press = async (name) => command(`${await element(`//button[.='${name}']`)}/click`, {});

  async function check() {
    await press("Check every schedule");
    await element("//*[contains(@class, 'verdicts')][contains(., 'termination holds')]");
  }

  async function assertPolicyHolds() {
    const script = `(${tryToEscape})(arguments[0]).then(arguments[1])`;
    assert.deepEqual(await command("/execute/async", { script, args: [(await host()).site] }), NO_ESCAPE);
  }

  before(async () => {
    const port = await freePort();
    const display = ["--auto-servernum", "--server-args=-screen 0 1280x1024x24"];
    // xvfb-run does not clean up when it is killed.
    scratch = mkdtempSync(join(tmpdir(), "desanon-"));
    // Safari gives an isolated page SharedArrayBuffer. WebKitGTK must be told to.
    const env = { ...process.env, TMPDIR: scratch, JSC_useSharedArrayBuffer: "1" };
    driver = spawn("xvfb-run", [...display, "WebKitWebDriver", `--port=${port}`], { detached: true, stdio: "ignore", env });
    address = `http://127.0.0.1:${port}`;
    while (!(await fetch(`${address}/status`).catch(() => false))) {
      assert.equal(driver.exitCode ?? driver.signalCode, null, "WebKitWebDriver could not start");
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
    const { sessionId } = await command("/session", { capabilities: { alwaysMatch: { timeouts: { implicit: PATIENCE_MS } } } });
    address += `/session/${sessionId}`;
    await command("/window/rect", { width: 1280, height: 1024 });
  }, { timeout: PATIENCE_MS });

  after(async () => {
    if (driver.exitCode === null) {
      // The whole group: the display, the driver and the browser.
      process.kill(-driver.pid);
      await once(driver, "exit");
    }
    rmSync(scratch, { recursive: true });
  });

  test("a tab checks every schedule, under the policy", async () => {
    await command("/url", { url: (await host()).site + CHECK });
    await check();
    await assertPolicyHolds();
  });

  test("real threads run in an isolated tab", async () => {
    await command("/url", { url: `${(await host({ headers: HEADERS.full })).site}?open=threads${SCENARIO}` });
    await press("Run on real threads");
    await element("//*[contains(@class, 'race-summary')][contains(., 'replays to the very memory')]");
  });

  test("the editor loads, and its program is checked", async () => {
    await command("/url", { url: `${(await host()).site}?embed&panels=editor#program=def+process(me)%3A%0A++read(1)` });
    await element("//*[contains(@class, 'cm-content')][contains(., 'read(1)')]");
    await element("//*[contains(@class, 'quick-check')][contains(., 'termination holds')]");
  });

  test("the dots on the wires are not stretched with their drawing", async () => {
    await command("/url", { url: (await host()).site + SCENARIO });
    await element("//*[@class='plugs']");
    const coversPixel = (below) => {
      const dots = document.querySelector(".plugs");
      const { x, y } = dots.getPointAtLength(0).matrixTransform(dots.getScreenCTM());
      return document.elementsFromPoint(x, y + below).includes(dots);
    };
    assert.deepEqual(await command("/execute/sync", { script: `return [0, 20].map(${coversPixel})`, args: [] }), [true, false]);
  });

  for (const [slash, how] of [["/", "with"], ["", "without"]]) {
    test(`a sandboxed frame checks every schedule under the policy, ${how} its final slash`, async () => {
      const source = (await host()).site.slice(0, -1) + slash + CHECK;
      const html = `<!doctype html><iframe sandbox="allow-scripts" src="${source}" width="1100" height="800"></iframe>`;
      await command("/url", { url: (await host({ name: "127.0.0.1", files: { "/index.html": html } })).origin });
      await command("/frame", { id: 0 });
      await check();
      await assertPolicyHolds();
    });
  }
});

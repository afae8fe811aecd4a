import assert from "node:assert/strict";
import { test } from "node:test";

import { FOLDER, hashedName, host } from "./server.mjs";
import {
  HOSTILE, PHONE, at, button, download, editor, open, press, read, sees, server, tab, textOf, typed, until, values, write,
} from "./support.mjs";

const PETERSON = read("examples/peterson.py");
const WRONG = PETERSON.replace("turn = 1 - i", "trun += 1");

async function edit(t, address = typed({ program: PETERSON }), options = {}) {
  const page = await open(t, address, options);
  await press(page, "Edit");
  await editor(page).waitFor();
  return page;
}

async function example(page, title) {
  await press(page, "Examples");
  await page.getByRole("button", { name: title }).click();
  await sees(page, ".lede", title);
}

test("the editor is loaded on demand, takes the focus, and keeps the page's keys to itself", async (t) => {
  const { site, served } = await host();
  const page = await open(t, site + typed({ program: PETERSON }));
  const isLoaded = () => served.some(({ path }) => path === FOLDER + hashedName("editor.js"));
  assert.ok(!isLoaded());
  await button(page, "Edit").press("Enter");
  await until(() => editor(page).evaluate((it) => it === document.activeElement));
  assert.ok(isLoaded());
  await page.keyboard.type("# 12 rup? +-\n");
  await page.keyboard.press("End");
  await at(page, 0, 0);
  assert.equal(await textOf(page), `# 12 rup? +-\n${PETERSON}`);
  await page.keyboard.press("Tab");
  assert.ok(await editor(page).evaluate((it) => !it.closest(".editor").contains(document.activeElement)));
});

test("Tab indents a new line, and leaves after Esc", async (t) => {
  const page = await edit(t);
  await write(page, "x = shared(0)");
  for (const key of ["Enter", "Tab", "Tab", "Shift+Tab", "Escape", "Tab"]) await page.keyboard.press(key);
  assert.equal(await textOf(page), "x = shared(0)\n    ");
  assert.ok(await editor(page).evaluate((it) => it !== document.activeElement));
});

test("a text that was typed here is in the editor again after a reload", async (t) => {
  const page = await edit(t);
  await write(page, `${PETERSON}# Mine`);
  await page.reload();
  assert.equal(await textOf(page), `${PETERSON}# Mine`);
});

test("it colours, indents, completes and explains", async (t) => {
  const page = await edit(t);
  await sees(page, ".tok-keyword", "while");
  await write(page, "");
  await page.keyboard.type("def process(me):\n");
  await page.keyboard.insertText("snap");
  await sees(page, ".cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)", "snapshot()");
  await page.keyboard.press("ArrowDown");
  await sees(page, ".cm-completionInfo", "a dict from each name");
  await page.keyboard.type("\n()");
  assert.equal(await textOf(page), "def process(me):\n    snapshot()");
  await page.locator(".cm-matchingBracket").first().waitFor();
  await page.locator(".wires").first().waitFor();
  await page.locator(".cm-content").getByText("snapshot").hover();
  await sees(page, ".word-help", "snapshot(): One step");
  await page.keyboard.type("\npas");
  await sees(page, ".cm-tooltip-autocomplete", "pass");
  await page.keyboard.type("s");
  await page.locator(".cm-tooltip-autocomplete").waitFor({ state: "detached" });
});

test("the picture and the verdicts follow the text, and a wrong text leaves an old picture", async (t) => {
  const page = await edit(t, typed({ program: PETERSON, schedule: [1, 1, 1, 2] }));
  await sees(page, ".quick-check", "✓ no-starvation holds");
  assert.deepEqual(await page.locator(".editor .access").allTextContents(), ["flag[i]", "flag[1 - i]"]);
  assert.deepEqual(await page.locator(".standing .who").evaluateAll((all) => all.map((it) => it.dataset.name)), ["p2", "p1"]);
  await write(page, WRONG);
  await sees(page, ".remarks", "Line 12, column 9: trun is not defined: did you mean turn?");
  await sees(page, ".cm-lintRange-error", "trun");
  await sees(page, ".stage", "This picture is old");
  assert.deepEqual([await values(page), await page.locator(".verdicts").count()], [["True", "False", "1"], 0]);
  await write(page, PETERSON.replace("turn = 1 - i", "turn = i"));
  await sees(page, ".quick-check", "mutual-exclusion fails");
  await at(page, 4, 4);
  assert.deepEqual(await values(page), ["True", "False", "0"]);
  await press(page, "Watch the counterexample");
  await sees(page, ".properties", "✗ mutual-exclusion");
  await editor(page).press("ControlOrMeta+z");
  await sees(page, ".remarks", "trun");
});

test("a wrong text survives a reload, an example, Back, a crash and a closed tab, and can be saved", async (t) => {
  const page = await edit(t);
  const hasText = (text) => until(async () => (await textOf(page)) === text);
  await write(page, WRONG);
  await page.keyboard.type("# last");
  await page.reload();
  await hasText(`${WRONG}# last`);
  await sees(page, ".remarks", "Line 12");
  await example(page, "Dekker's lock");
  await page.goBack();
  await hasText(`${WRONG}# last`);
  await sees(page, "[role=alert]", "there is no picture yet. Line 12");
  await write(page, WRONG);
  await page.evaluate(() => dispatchEvent(new CustomEvent("desanon-panic", { detail: "on purpose" })));
  await press(page, "Reload");
  await hasText(WRONG);
  await press(page, "Export");
  assert.equal(String(await download(page, "Download the program")), WRONG);
  const other = await page.context().newPage();
  await page.close();
  await other.goto(server.site);
  await press(other, "All controls");
  await press(other, "Examples");
  await other.getByText("Programs that you have typed").click();
  await other.locator("details button").first().click();
  assert.equal(await textOf(other), WRONG);
});

test("keys that the address has not had yet survive a reload, and Back", async (t) => {
  const page = await open(t);
  await example(page, "Peterson's lock");
  const stopTheAddress = () => page.evaluate(() => void (history.replaceState = () => { throw new Error("refused"); }));
  await stopTheAddress();
  await write(page, WRONG);
  await page.reload();
  await until(async () => (await textOf(page)) === WRONG);
  await stopTheAddress();
  await write(page, `${WRONG}# More`);
  await page.goBack();
  await sees(page, ".lede", "Same registers");
  await page.goForward();
  await until(async () => (await textOf(page)) === `${WRONG}# More`);
});

test("a plain text area serves if the editor does not load", async (t) => {
  const { site } = await host({ files: { [FOLDER + hashedName("editor.js")]: null } });
  const page = await edit(t, site + typed({ program: PETERSON }), { allow: /404/ });
  await editor(page).fill(WRONG);
  await page.locator(".remarks button").click();
  await page.keyboard.type("r1");
  await sees(page, ".remarks", "r1trun is not defined");
  await editor(page).fill(PETERSON);
  await sees(page, ".quick-check", "✓ progress holds");
});

test("a failure can be watched while the search goes on, past where the quick check gave up", async (t) => {
  const page = await edit(t, typed({ program: "x = shared(0)\ndef process(i):\n    while True:\n        x += 1\n        critical()" }));
  await sees(page, ".quick-check", "The quick check stops here");
  await sees(page, ".quick-check", "x kept growing");
  await press(page, "Check every schedule");
  await page.locator(".quick-check .count").waitFor();
  await press(page, "Watch the counterexample");
  await sees(page, ".properties", "✗ mutual-exclusion");
});

test("a program that computes as long as it may leaves the page in working order", async (t) => {
  const page = await edit(t);
  await write(page, "x = shared(0)\ndef process(i):\n    while True:\n        x += sum(len(sorted(range(900))) for _ in range(9000)) % 7");
  await sees(page, ".address", /^x$/);
  await press(page, "Run to the end");
  await sees(page, "[role=alert]", "computes too long for a page");
  await write(page, PETERSON);
  await sees(page, ".quick-check", "✓ progress holds");
});

test("a program's text is only ever text", async (t) => {
  const page = await edit(t, typed({ program: `# ${HOSTILE}\nx = shared(${JSON.stringify(HOSTILE)})\ndef process(i):\n    assert False, x`, schedule: [1] }));
  await sees(page, ".sentence", "onerror");
  await write(page, `def process(i):\n    ${HOSTILE}`);
  await page.locator(".remarks li").first().waitFor();
  assert.equal(await page.locator("#app img[src=x]").count(), 0);
});

test("the election becomes a program, and breaks when a wait is deleted", async (t) => {
  const page = await open(t, "#algorithm=elected&n=3&m=5&schedule=1,2,3");
  await press(page, "Edit this algorithm");
  await sees(page, ".lede", "ours, not the paper's");
  await at(page, 3, 3);
  await sees(page, ".quick-check", "✓ termination holds");
  await write(page, (await textOf(page)).replace(/ +# Wait until those.*\n.*\n.*\n/, ""));
  await press(page, "Watch the counterexample");
  await sees(page, ".lede", "Counterexample");
  await until(() => page.locator(".cm-scroller").evaluate((box) => {
    const [names, { top, bottom }] = [box.querySelector(".standing")?.getBoundingClientRect(), box.getBoundingClientRect()];
    return names?.top >= top && names?.bottom <= bottom;
  }));
});

test("every example opens, and a named one runs on top of elected with one click", async (t) => {
  const page = await open(t);
  await press(page, "Examples");
  await page.locator(".examples").first().waitFor();
  const titles = await page.locator(".examples strong").allTextContents();
  assert.equal(titles.length, 20);
  await page.locator(".examples li", { hasText: "Dekker's lock" }).getByRole("button", { name: "On top of elected" }).click();
  await sees(page, ".quick-check", "✓ application holds");
  await sees(page, ".source.ours", "Our election");
  for (const title of titles) {
    await example(page, title);
    await sees(page, ".quick-check", "The search is complete");
  }
});

test("it works on a phone, and in a sandboxed embed, which can lock it", async (t) => {
  const frame = (options) => `<iframe title="desanon" sandbox="allow-scripts" style="width:100%;height:1400px;border:0"
    src="${server.site}?embed&panels=editor${options}${typed({ program: PETERSON })}"></iframe>`;
  const html = `<!doctype html><meta name="viewport" content="width=device-width"><body style="margin:0">${frame("")}${frame("&lock=program")}`;
  const page = await tab(t, PHONE);
  await page.goto((await host({ name: "127.0.0.1", files: { "/index.html": html } })).origin);
  const [free, locked] = [0, 1].map((number) => page.frameLocator("iframe").nth(number));
  await Promise.all([free, locked].map((it) => sees(it, ".quick-check", "✓ progress holds")));
  assert.deepEqual(await page.evaluate(() => [scrollY, document.activeElement.tagName]), [0, "BODY"]);
  for (const embed of [free, locked]) {
    await editor(embed).tap();
    await write(embed, WRONG);
  }
  await sees(free, ".remarks", "trun");
  assert.equal(await textOf(locked), PETERSON);
});

test("a program that is pasted over another leaves that among the typed ones, under its own first line", async (t) => {
  const page = await open(t);
  await press(page, "Examples", "Write your own");
  const programs = ["# One\nx = shared(0)\ndef process(i):\n    x = i", "# Two\nflags = shared([0, 0])\ndef process(k):\n    flags[k] = 1"];
  for (const [number, program] of programs.entries()) {
    await write(page, program);
    await sees(page, ".address", ["x", "flags"][number]);
  }
  await press(page, "Examples");
  await page.getByText("Programs that you have typed").click();
  assert.deepEqual((await page.locator("dialog details button").allTextContents()).map((label) => label.slice(0, 3)), ["Two", "One"]);
});

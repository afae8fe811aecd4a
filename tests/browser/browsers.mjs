// Finds and starts the browsers.

import { existsSync } from "node:fs";
import { delimiter, resolve } from "node:path";

const QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic", "--no-first-run"];

/** `crates/xtask/src/programs.rs` looks for the browsers by the same names. */
const NAMES = {
  CHROMIUM: [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "C:/Program Files/Google/Chrome/Application/chrome.exe",
  ],
  FIREFOX: ["firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox", "C:/Program Files/Mozilla Firefox/firefox.exe"],
};

/** Where a program is, given a name on the PATH or a whole path. */
export const locate = (name) => process.env.PATH.split(delimiter).map((folder) => resolve(folder, name)).find(existsSync);

function find(variable) {
  const path = process.env[variable] ?? NAMES[variable].map(locate).find(Boolean);
  if (!path) throw new Error(`${NAMES[variable][0]} is not on the PATH: install it, or set ${variable}`);
  return path;
}

export async function playwright() {
  const { chromium } = await import("playwright-core");
  return chromium.launch({ executablePath: find("CHROMIUM"), args: QUIET });
}

/** Puppeteer drives both browsers alike, and leaves site isolation and storage partitioning as users have them. */
export async function puppeteer(name) {
  const { launch } = await import("puppeteer-core");
  const defaultViewport = { width: 1366, height: 900 };
  if (name === "Firefox") {
    const extraPrefsFirefox = { "fission.webContentIsolationStrategy": 1, "network.cookie.cookieBehavior": 5 };
    return launch({ browser: "firefox", executablePath: find("FIREFOX"), defaultViewport, extraPrefsFirefox });
  }
  const args = process.getuid?.() === 0 ? [...QUIET, "--no-sandbox"] : QUIET;
  return launch({ executablePath: find("CHROMIUM"), args, defaultViewport });
}

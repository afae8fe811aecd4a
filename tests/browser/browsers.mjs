// Finds and starts the browsers.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic", "--no-first-run"];

function find(variable, names) {
  const candidates = names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)));
  const path = process.env[variable] ?? candidates.find(existsSync);
  if (!path) throw new Error(`${names[0]} is not on the PATH: install it, or set ${variable}`);
  return path;
}

const chromiumPath = () => find("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]);

export async function playwright() {
  const { chromium } = await import("playwright-core");
  return chromium.launch({ executablePath: chromiumPath(), args: QUIET });
}

/** Puppeteer drives both browsers alike, and leaves site isolation and storage partitioning as users have them. */
export async function puppeteer(name) {
  const { launch } = await import("puppeteer-core");
  const defaultViewport = { width: 1366, height: 900 };
  if (name === "Firefox") {
    const extraPrefsFirefox = { "fission.webContentIsolationStrategy": 1, "network.cookie.cookieBehavior": 5 };
    return launch({ browser: "firefox", executablePath: find("FIREFOX", ["firefox-esr", "firefox"]), defaultViewport, extraPrefsFirefox });
  }
  const args = process.getuid?.() === 0 ? [...QUIET, "--no-sandbox"] : QUIET;
  return launch({ executablePath: chromiumPath(), args, defaultViewport });
}

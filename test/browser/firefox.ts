import { existsSync } from "node:fs";
import puppeteer from "puppeteer-core";
import { onTestFinished } from "vitest";
import { launch } from "../rooms.ts";

const USUAL_PLACES = [
  "/usr/bin/firefox-esr",
  "/usr/bin/firefox",
  "/Applications/Firefox.app/Contents/MacOS/firefox",
  "C:\\Program Files\\Mozilla Firefox\\firefox.exe",
];

/** It has WebGL only with a screen, so on Linux without one it is given Xvfb's. It lasts until the test's end. */
export async function launchFirefox() {
  const executablePath = process.env.FIREFOX_PATH || USUAL_PLACES.find((path) => existsSync(path));
  if (!executablePath) throw new Error("No Firefox was found. Install one, or set FIREFOX_PATH");
  const env = { ...process.env };
  if (process.platform === "linux" && !env.DISPLAY) {
    const args = ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "800x600x24"];
    env.DISPLAY = `:${(await launch("Xvfb", args, /^\d+$/m)).found}`;
  }
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    headless: false,
    env,
    extraPrefsFirefox: { "webgl.force-enabled": true },
  });
  onTestFinished(() => browser.close());
  return browser;
}

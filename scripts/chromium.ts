// Finds and starts a Chrome or Chromium, for the browser tests and for drawing the sprites.
import { existsSync } from "node:fs";
import { type Browser, chromium } from "playwright-core";

const USUAL_PLACES = [
  "/usr/bin/google-chrome",
  "/usr/bin/chromium",
  "/usr/bin/chromium-browser",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

/** The build inside the npm package serves Linux on x64 only. */
const HAS_BUNDLED = process.platform === "linux" && process.arch === "x64";

function installedBrowser(): string | undefined {
  return process.env.CHROME_PATH || USUAL_PLACES.find((path) => existsSync(path));
}

export function hasBrowser(): boolean {
  return HAS_BUNDLED || installedBrowser() !== undefined;
}

export async function browserPath(): Promise<string> {
  if (!hasBrowser())
    throw new Error("No Chrome or Chromium was found. Install one, or set CHROME_PATH");
  return installedBrowser() ?? (await import("@sparticuz/chromium")).default.executablePath();
}

export async function launchBrowser(args: readonly string[] = []): Promise<Browser> {
  return chromium.launch({
    executablePath: await browserPath(),
    args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic", ...args],
  });
}

import { defineConfig } from "vitest/config";
import { hasBrowser } from "./scripts/chromium.ts";
import { alias } from "./vite.config.ts";

if (!hasBrowser()) {
  const problem = "The browser tests need Chrome or Chromium. Install one, or set CHROME_PATH.";
  if (process.env.CI) throw new Error(problem);
  console.warn(
    `\n${"!".repeat(80)}\nTHE BROWSER TESTS ARE NOT RUN. ${problem}\n${"!".repeat(80)}\n`,
  );
}

const shared = { resolve: { alias } };
const limits = { testTimeout: 120_000, hookTimeout: 180_000 };

const node = {
  ...shared,
  test: {
    ...limits,
    name: "node",
    include: ["test/**/*.test.ts", "src/starter/**/*.test.ts"],
    exclude: ["test/browser/**", "**/node_modules/**", "test/.samples/**"],
  },
};

const browser = {
  ...shared,
  test: {
    ...limits,
    name: "browser",
    include: ["test/browser/**/*.test.ts"],
    globalSetup: "test/browser/serve.ts",
    // Software rendering takes every core that there is, so these run last and one at a time.
    fileParallelism: false,
    sequence: { groupOrder: 1 },
  },
};

export default defineConfig({ test: { projects: hasBrowser() ? [node, browser] : [node] } });

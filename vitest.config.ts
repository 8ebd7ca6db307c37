import { availableParallelism } from "node:os";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";
import { hasBrowser } from "./scripts/chromium.ts";
import { alias } from "./vite.config.ts";

if (!hasBrowser()) {
  const problem = "The browser tests need Chrome or Chromium. Install one, or set CHROME_PATH.";
  if (process.env.CI) throw new Error(problem);
  console.warn(
    `\n${"!".repeat(80)}\nTHE BROWSER TESTS ARE NOT RUN. ${problem}\n${"!".repeat(80)}\n`,
  );
}

const FIRST_JOURNEY = "test/browser/first-journey.test.ts";

function project(name: string, test: object): TestProjectInlineConfiguration {
  return {
    resolve: { alias },
    test: { name, testTimeout: 120_000, hookTimeout: 180_000, ...test },
  };
}

const inBrowser = { globalSetup: "test/browser/serve.ts" };

/** Those of the command start a process for each case, those of limits make huge files, and the rest play for minutes of game time. */
const SLOW = [
  "test/{slow,cli}/**/*.test.ts",
  "test/engine/history/limits.test.ts",
  "test/engine/online/*.test.ts",
  "test/games/holdout/fights.test.ts",
];

const node = project("node", {
  include: ["test/**/*.test.ts", "src/{starter,examples}/**/*.test.ts"],
  exclude: [...SLOW, "test/browser/**", "**/node_modules/**", "test/.samples/**"],
});
const slow = project("slow", { include: SLOW, testTimeout: 600_000 });
const journey = project("journey", { ...inBrowser, include: [FIRST_JOURNEY] });
const browser = project("browser", {
  ...inBrowser,
  include: ["test/browser/**/*.test.ts"],
  exclude: [FIRST_JOURNEY],
});

/** `npm test` runs the quick projects, and `npm run test:all` sets the mode that adds the rest. */
export default defineConfig(({ mode }) => {
  const [quick, rest] = hasBrowser()
    ? [
        [node, journey],
        [slow, browser],
      ]
    : [[node], [slow]];
  return {
    // One worker for each core. By default a machine with two would get one.
    test: {
      maxWorkers: availableParallelism(),
      projects: mode === "all" ? [...quick, ...rest] : quick,
    },
  };
});

import { spawnSync } from "node:child_process";

export function byvalue(...args) {
  return spawnSync(process.execPath, ["scripts/run.mjs", "src/cli/main.ts", ...args], {
    encoding: "utf8",
  });
}

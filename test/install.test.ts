import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** A project with the script and an npm that only says how it was called. */
function projectWith(script) {
  const folder = mkdtempSync(join(tmpdir(), "byvalue-install-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "scripts"));
  copyFileSync(script, join(folder, "scripts/install.mjs"));
  writeFileSync(join(folder, "package-lock.json"), "{}");
  writeFileSync(join(folder, "npm"), '#!/bin/sh\nmkdir -p node_modules\necho "npm $1"', {
    mode: 0o755,
  });
  writeFileSync(join(folder, "npm.cmd"), "@mkdir node_modules 2>nul\r\n@echo npm %1\r\n@exit /b 0");
  return (node, machine = {}) => {
    writeFileSync(
      join(folder, "pretend.cjs"),
      `for (const [key, value] of Object.entries(${JSON.stringify({ versions: { node }, ...machine })}))
         Object.defineProperty(process, key, { value });`,
    );
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ["--require", "./pretend.cjs", "scripts/install.mjs"],
      {
        cwd: folder,
        encoding: "utf8",
        env: { ...process.env, PATH: folder + delimiter + process.env.PATH },
      },
    );
    return { status, stderr, installed: /npm (ci|install)/.test(stdout + stderr) };
  };
}

test("the package asks for the versions of Node that Vite runs on", () => {
  const { engines } = readJson("node_modules/vite/package.json");
  expect(readJson("package.json").engines).toEqual(engines);
  expect(readJson("package-lock.json").packages[""].engines).toEqual(engines);
});

describe.each(["scripts/install.mjs", "src/starter/scripts/install.mjs"])("%s", (script) => {
  test("names the versions that work before it installs for one that does not", () => {
    const run = projectWith(script);
    for (const node of ["18.20.4", "20.18.3", "21.7.3", "22.11.0"]) {
      expect(run(node)).toEqual({
        status: 1,
        stderr: expect.stringContaining(`22.12 or later, and this is Node ${node}`),
        installed: false,
      });
    }
  });

  test("installs once, and again after a change of Node or of machine", () => {
    const run = projectWith(script);
    const runs = [
      run("20.19.0"),
      run("20.19.0"),
      run("22.12.0"),
      run("24.0.0"),
      run("24.0.0", { arch: "mips" }),
    ];
    expect(runs.map(({ installed }) => installed)).toEqual([true, false, true, true, true]);
  });
});

import { execFileSync, execSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { beforeAll, expect, onTestFinished, test } from "vitest";

beforeAll(() => {
  execSync("npm run -s build", { stdio: "pipe", env: { ...process.env, NODE_ENV: "production" } });
});

test("the build makes both entries with their types, and the site", () => {
  const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
  const files = [
    ...Object.values(exports["."]),
    ...Object.values(exports["./browser"]),
    "dist/site/index.html",
  ];
  expect(files.filter((file) => !existsSync(file))).toEqual([]);
});

test('"byvalue" is imported and used in plain Node', () => {
  const program = `
    import { Body, createWorld, stepPhysics, Transform, Velocity } from "byvalue";
    const world = createWorld();
    const id = world.spawn(Transform(), Velocity({ x: 60 }), Body({ shape: { kind: "circle", radius: 1 } }));
    stepPhysics(world);
    process.stdout.write(String(world.read(id, Transform, "x")));`;
  expect(
    execFileSync(process.execPath, ["--input-type=module", "-e", program], { encoding: "utf8" }),
  ).toBe("1");
});

test("the built types infer from defaults and refuse the classic mistakes", () => {
  mkdirSync("dist/typecheck", { recursive: true });
  onTestFinished(() => rmSync("dist/typecheck", { recursive: true }));
  writeFileSync("dist/typecheck/usage.ts", readFileSync("test/fixtures/usage.ts"));
  const flags = "--ignoreConfig --noEmit --strict --module nodenext --target es2023";
  expect(
    execSync(`npx tsc ${flags} dist/typecheck/usage.ts || echo failed`, { encoding: "utf8" }),
  ).toBe("");
});

test("the inspector is left out of the site unless it is asked for", () => {
  const hasInspector = (folder) =>
    readdirSync(folder).some((file) =>
      readFileSync(`${folder}/${file}`, "utf8").includes("Collider outlines"),
    );
  execSync("npx vite build --outDir ../dist/inspected", {
    stdio: "pipe",
    env: { ...process.env, NODE_ENV: "production", VITE_BYVALUE_INSPECTOR: "1" },
  });
  expect([hasInspector("dist/site/assets"), hasInspector("dist/inspected/assets")]).toEqual([
    false,
    true,
  ]);
  rmSync("dist/inspected", { recursive: true });
});

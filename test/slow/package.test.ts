import { execFileSync, execSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { describeApi } from "../api.ts";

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

test("the public API is as pinned; a release may add to it, and never take away", async () => {
  const commands = execSync("node dist/cli/main.js --help", { encoding: "utf8" }).match(
    /^ {2}byvalue.*/gm,
  );
  await expect(
    [...["engine", "browser", "server"].map(describeApi), ...commands].join("\n"),
  ).toMatchFileSnapshot("../api.txt");
});

function runCommand(...args) {
  return spawnSync(process.execPath, ["dist/cli/main.js", ...args], { encoding: "utf8" });
}

test("byvalue new writes nothing at all where a file is in the way", () => {
  const folder = mkdtempSync(join(tmpdir(), "byvalue-new-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ["README.md", "src"]) writeFileSync(join(folder, name), "mine");
  const { status, stderr } = runCommand("new", folder);
  expect([status, readdirSync(folder)]).toEqual([1, ["README.md", "src"]]);
  expect(stderr).toContain(`in the way: ${join(folder, "README.md")}, ${join(folder, "src")}\n`);
  expect(readFileSync(join(folder, "README.md"), "utf8")).toBe("mine");
});

test("byvalue new gives two projects of one name different IDs, and the range of Node", () => {
  const folder = mkdtempSync(join(tmpdir(), "byvalue-new-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const ids = ["one", "twö"].map((parent) => {
    const project = join(folder, parent, "Crate Escape!");
    expect(runCommand("new", project).status).toBe(0);
    expect(JSON.parse(readFileSync(join(project, "package.json"), "utf8"))).toMatchObject({
      engines: JSON.parse(readFileSync("package.json", "utf8")).engines,
      scripts: { prestart: "node scripts/install.mjs" },
    });
    expect(existsSync(join(project, "scripts/install.mjs"))).toBe(true);
    return /id: "(.*)"/.exec(readFileSync(join(project, "src/game.ts"), "utf8"))[1];
  });
  expect(ids.join(" ")).toMatch(/^crate-escape-(\w{8}) crate-escape-(?!\1)\w{8}$/);
});

test("byvalue play says to build a site that is missing or empty, and outlives its removal", async () => {
  const copy = mkdtempSync(join(tmpdir(), "byvalue-play-"));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  cpSync("dist", join(copy, "dist"), { recursive: true, filter: () => true });
  writeFileSync(join(copy, "package.json"), '{ "type": "module" }');
  symlinkSync(resolve("node_modules"), join(copy, "node_modules"), "junction");
  const play = [join(copy, "dist/cli/main.js"), "play", "--port", "0"];
  const server = spawn(process.execPath, play);
  onTestFinished(() => server.kill());
  const [address] = /http\S+/.exec(String(await once(server.stdout, "data")));
  expect((await fetch(address)).status).toBe(200);
  rmSync(join(copy, "dist/site"), { recursive: true });
  expect((await fetch(address)).status).toBe(404);

  const refusal = { status: 1, stderr: expect.stringMatching(/is missing\. Run "npm run build"/) };
  expect(spawnSync(process.execPath, play, { encoding: "utf8" })).toMatchObject(refusal);
  mkdirSync(join(copy, "dist/site"));
  expect(spawnSync(process.execPath, play, { encoding: "utf8" })).toMatchObject(refusal);
});

test("byvalue play names a port that is bad or taken", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => server.close());
  await once(server, "listening");
  const { port } = server.address();
  expect(runCommand("play", "--port", String(port))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`port ${port} is in use`),
  });
  expect(runCommand("play", "--port", "70000").status).toBe(2);
});

test("the inspector is left out of the site unless it is asked for", () => {
  const hasInspector = (folder) =>
    readdirSync(folder).some((file) =>
      readFileSync(`${folder}/${file}`, "utf8").match(
        /Collider outlines|Only systems may write|Engines differ in its/,
      ),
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

test("byvalue new --from takes an example under an ID of its own, and for no example writes nothing", () => {
  const folder = mkdtempSync(join(tmpdir(), "byvalue-new-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ["chess", "", "../starter", "pong/public"]) {
    const { status, stderr } = runCommand("new", folder, "--from", name);
    expect([status, readdirSync(folder)]).toEqual([2, []]);
    expect(stderr).toContain(`no example is named "${name}". There are: car, dungeon,`);
  }
  expect(runCommand("new", join(folder, "hills"), "--from", "Car").status).toBe(0);
  const read = (path) => readFileSync(join(folder, "hills", path), "utf8");
  expect(read("src/game.ts").replace(/"hills-\w{8}"/, '"example-car"')).toBe(
    readFileSync("src/examples/car/game.ts", "utf8"),
  );
  expect(read("src/main.ts")).toContain("hot: import.meta.hot");
  expect(read("package.json")).not.toMatch(/colyseus|pixi/);
  const help = runCommand("new", "--help").stdout;
  expect(readdirSync("src/examples").filter((name) => !help.includes(name))).toEqual(["README.md"]);
});

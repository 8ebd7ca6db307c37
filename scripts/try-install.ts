// Installs the package as strangers would, each time in an empty folder, and goes on to a screenshot.
import { strictEqual } from "node:assert";
import { execSync, spawn } from "node:child_process";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { stripVTControlCharacters } from "node:util";
import type { Page } from "playwright-core";
import { launchBrowser } from "./chromium.ts";
import { samplesIn } from "./doc-samples.ts";

const SHOTS = resolve(".screenshots");
const BIN = resolve("node_modules/.bin");
/** The least TypeScript that the README allows. */
const OLDEST_TSC = "npx --yes --package typescript@5.4 tsc --target esnext";
const EXAMPLES = readdirSync("src/examples").filter((each) => !each.includes("."));
const home = mkdtempSync(join(tmpdir(), "byvalue-install-"));
const browser = await launchBrowser();
const env = { ...process.env, NODE_ENV: undefined, npm_config_audit: "false" };

function run(command: string, cwd: string): string {
  console.log(`$ ${command}`);
  try {
    return execSync(command, { cwd, env, encoding: "utf8", stdio: "pipe" });
  } catch (cause) {
    throw new Error(`${cause}\n${Reflect.get(Object(cause), "stdout")}`);
  }
}

/** Starts a server, plays the page at the address that it prints, and takes a screenshot. */
async function look(
  name: string,
  command: string,
  cwd: string,
  play: (page: Page) => Promise<void>,
): Promise<void> {
  const server = spawn(command, { cwd, env, shell: true, detached: true });
  const page = await browser.newPage({ viewport: { width: 960, height: 540 } });
  try {
    const address = await new Promise<string>((found, failed) => {
      server.stdout.on("data", (text) => {
        const match = /http:\/\/[\w.]+:\d+\//.exec(stripVTControlCharacters(String(text)));
        if (match) found(match[0]);
      });
      server.on("exit", () => failed(new Error(`${command} printed no address`)));
    });
    const problems: string[] = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    await page.goto(address);
    await play(page);
    strictEqual(problems.join("\n"), "");
  } finally {
    await page.screenshot({ path: join(SHOTS, `${name}.png`) });
    await page.close();
    if (server.pid && server.exitCode === null) process.kill(-server.pid);
  }
}

async function holdUntil(page: Page, key: string, text: string): Promise<void> {
  await page.keyboard.down(key);
  await page.getByText(text).waitFor();
  await page.keyboard.up(key);
}

async function tryInstall(name: string, source: string): Promise<string> {
  const folder = join(home, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  run(`npm install "${source}"`, folder);
  copyFileSync("test/fixtures/usage.ts", join(folder, "usage.ts"));
  writeFileSync(join(folder, "page.ts"), 'export { type App, startGame } from "byvalue/browser";');
  for (const tsc of [`"${BIN}/tsc" --target es2023`, OLDEST_TSC])
    for (const module of ["nodenext", "preserve --moduleResolution bundler"])
      run(`${tsc} --noEmit --strict --module ${module} usage.ts page.ts`, folder);
  await look(name, "npx byvalue play --port 0", folder, async (page) => {
    await page.getByRole("button", { name: "Play", exact: true }).click();
    await page.getByText("Health 100").waitFor();
    await page.goto(new URL("?gallery", page.url()).href);
    await page.getByRole("heading", { name: "Village" }).click();
    await page.getByRole("button", { name: "Replay" }).waitFor();
    await page.getByText("defineItems").first().waitFor();
  });
  for (const example of EXAMPLES) {
    const project = join(home, `${name}-${example}`);
    run(`npx byvalue new "${project}" --from ${example}`, folder);
    run("npm test && npm run build", project);
    // Each is seen once under its own dev server, and once as it is built.
    const command = name === "git" ? "npm start" : "npx vite preview";
    await look(`${name}-${example}`, command, project, async (page) => {
      await page.locator(".bv-game > canvas").waitFor();
      await page.locator(".bv-cover").waitFor({ state: "detached" });
      if (example !== "pong") return;
      await page.getByRole("button", { name: "Invite" }).click();
      await page.getByText("Player 1 (you)").waitFor();
    });
    rmSync(project, { recursive: true });
  }
  return folder;
}

try {
  // A repository of the working tree, so that what is not yet committed is tried too.
  const repository = join(home, "repository");
  for (const path of run("git ls-files -zco --exclude-standard", ".")
    .split("\0")
    .filter(existsSync)) {
    mkdirSync(dirname(join(repository, path)), { recursive: true });
    copyFileSync(path, join(repository, path));
  }
  const author = "-c user.name=Byvalue -c user.email=byvalue@localhost -c commit.gpgsign=false";
  run(`git init -q && git add -A && git ${author} commit -qm Release`, repository);
  const fromGit = await tryInstall("git", `git+${pathToFileURL(repository)}`);

  run(`npm pack --pack-destination "${home}"`, ".");
  const tarball = join(home, readdirSync(home).filter((name) => name.endsWith(".tgz"))[0]);
  run(`"${BIN}/publint" run --strict "${tarball}"`, ".");
  const packed = run(`tar -tzf "${tarball}"`, ".");
  strictEqual(packed.match(/.*(\.test\.|\/test\/|fixtures|samples).*/)?.[0], undefined);
  const fromTarball = await tryInstall("tarball", tarball);

  strictEqual(existsSync(join(fromGit, "node_modules/@colyseus/core")), false);
  const advice = /npm install .*/.exec(run("npx byvalue serve --port 0 2>&1 || true", fromGit));
  run(advice?.[0] ?? "false", fromGit);
  await look("room", "npx byvalue serve --port 0", fromGit, async (page) => {
    await page.goto(`${page.url()}?scene=range&room=install`);
    await page.getByText(/^\d+ ms$/).waitFor();
  });

  const game = join(home, "my first game");
  run(`npx byvalue new "${game}"`, fromTarball);
  for (const path of [fromGit, fromTarball, tarball, repository]) rmSync(path, { recursive: true });
  run("npm test && npm run build", game);
  await look("starter", "npm start", game, async (page) => {
    await page.getByText("0 of 8 coins").waitFor();
    await holdUntil(page, "KeyD", "1 of 8 coins");
    await holdUntil(page, "KeyQ", "0 of 8 coins");
    await page.keyboard.press("Backquote");
    await page.getByText("Collider outlines").waitFor();
    await page.keyboard.press("Backquote");
  });

  for (const { path, code } of samplesIn("docs/tutorial.md")) {
    mkdirSync(dirname(join(game, path)), { recursive: true });
    writeFileSync(join(game, path), code);
  }
  run("npm test && npm run build", game);
  await look("tutorial", "npm start", game, async (page) => {
    await page.getByText("0 in the purse").waitFor();
    await holdUntil(page, "KeyD", "Take the coin");
    await holdUntil(page, "KeyE", "1 in the purse");
  });
  console.log(`The screenshots are in ${SHOTS}`);
} finally {
  await browser.close();
  rmSync(home, { recursive: true, force: true });
}

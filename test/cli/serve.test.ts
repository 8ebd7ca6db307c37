import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createRandom } from "byvalue";
import { Client } from "colyseus.js";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { serveSite } from "../../src/cli/site-server.ts";
import { fidget, tagWith } from "../engine/online/tag.ts";
import { agreeAfter, enter, freePort, launch } from "../rooms.ts";
import { byvalue } from "./run.ts";

const site = mkdtempSync(join(tmpdir(), "byvalue-serve-"));
mkdirSync(join(site, "game"));
writeFileSync(join(site, "game/index.html"), "<title>Mine</title>");
for (const secret of ["game/.env", "beside.txt"]) writeFileSync(join(site, secret), "secret");
afterAll(() => rmSync(site, { recursive: true }));

const soon = (read) => expect.poll(read, { timeout: 40_000, interval: 100 });
const input = (seed) => ({ input: fidget(createRandom(seed)) });
const COMMAND = ["scripts/run.mjs", "src/cli/main.ts", "serve", join(site, "game")];
const serve = (...args) =>
  launch(process.execPath, [...COMMAND, "--port", "0", ...args], /http:\/\/\S+\//);
const startRedis = (port) =>
  launch(
    "redis-server",
    ["--port", port, "--bind", "127.0.0.1", "--save", "", "--dir", site],
    /Ready to accept/,
  );
const ask = (server, body) =>
  fetch(`${server}byvalue-rooms/matchmake/joinOrCreate/byvalue`, { method: "POST", body });

test("it serves a site on loopback, and nothing that is hidden in it or lies beside it", async () => {
  const { found, child } = await serve();
  expect(found).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect(await (await fetch(found)).text()).toContain("Mine");
  for (const path of ["/.env", "/%2eenv", "/../beside.txt", "/..%2fbeside.txt", "/%", "/a%00"]) {
    const [response] = await once(get(found, { path }), "response");
    expect([path, response.resume().statusCode]).toEqual([path, 404]);
  }
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("a wrong folder, port or Redis is named", async () => {
  const game = join(site, "game");
  const closed = `redis://:password@127.0.0.1:${await freePort()}`;
  const cases = [
    [[site], 1, /has no index\.html/],
    [[game, "--port", "x"], 2, /the port is "x"/],
    [[game, "--port", "0", "--redis", "localhost"], 1, /must be like redis:/],
    [[game, "--port", "0", "--redis", closed], 1, /^[^@]*Redis at 127\.0\.0\.1:\d+ cannot be used/],
  ];
  for (const [args, status, words] of cases)
    expect(byvalue("serve", ...args)).toMatchObject({
      status,
      stderr: expect.stringMatching(words),
    });
});

test("one server has rooms of any game, each by its word, and refuses a stranger in plain words", async () => {
  const { found } = await serve();
  const chess = tagWith({ id: "chess" });
  const pair = [1, 2].map((seed) => enter(found, "apple", input(seed)));
  const apart = enter(found, "pear", { game: chess });
  await soon(() => agreeAfter(120, pair)).toBe(true);
  const stranger = enter(found, "apple", { game: chess });
  await soon(() => stranger.problem).toMatch(/plays another game, "tag"/);
  expect([pair[0].members.length, apart.members.length]).toEqual([2, 1]);
});

test("whatever else is sent to it ends that connection alone", async () => {
  const { found, child } = await serve();
  const pair = [1, 2].map((seed) => enter(found, "apple", input(seed)));
  await soon(() => agreeAfter(0, pair)).toBe(true);
  const frames = [
    Uint8Array.of(13, 0xdb, 0xff, 0xff, 0xff, 0xff),
    Uint8Array.of(13, 0, 0xdd, 0xff),
    Uint8Array.of(99),
    new Uint8Array(),
    "text",
    new Uint8Array(3 * 1024 * 1024).fill(13),
  ];
  for (const frame of frames) {
    const room = await new Client(`${found}byvalue-rooms`).joinOrCreate("byvalue", {
      word: "apple",
    });
    room.onMessage("*", () => {});
    room.connection.send(frame);
    await new Promise((left) => room.onLeave(left));
  }
  for (const body of [
    "",
    "{}",
    "null",
    '{"word":["apple"]}',
    `{"word":"${"a".repeat(65)}"}`,
    " ".repeat(5000),
  ])
    expect((await (await ask(found, body)).json()).error).toMatch(/must have 1 to 64 characters/);
  for (const path of ["matchmake/joinById/x", "matchmake/create/byvalue", "matchmake/"])
    expect((await fetch(`${found}byvalue-rooms/${path}`, { method: "POST" })).status).toBe(404);
  const { ticks } = pair[0].timeline;
  await soon(() => agreeAfter(ticks, pair)).toBe(true);
  expect(child.exitCode).toBeNull();
});

test("past its limit of rooms it refuses a new one, and past that of joins it has an address wait", async () => {
  const { server, door, address } = await serveSite(join(site, "game"), {
    port: 0,
    host: "127.0.0.1",
    rooms: () => ({ limits: { rooms: 2, joinsPerSecond: 0.5 } }),
  });
  onTestFinished(() => Promise.all([server.close(), door.close()]));
  await door.open();
  const answers = [];
  for (const word of "abcaaa") {
    const response = await ask(`http://${address}/`, JSON.stringify({ word }));
    answers.push(response.ok ? ((await response.json()).error ?? "in") : response.status);
  }
  expect(answers).toEqual(["in", "in", expect.stringMatching(/all the rooms/), "in", "in", 429]);
});

test("two processes share their rooms through Redis, and the end of one harms only its own", async () => {
  const port = String(await freePort());
  await startRedis(port);
  const [one, two] = await Promise.all(
    [1, 2].map(() => serve("--redis", `redis://127.0.0.1:${port}`)),
  );
  const made = [enter(one.found, "doomed", input(1)), enter(two.found, "safe", input(2))];
  await soon(() => made.map(({ status }) => status)).toEqual(["playing", "playing"]);
  const doomed = [made[0], enter(two.found, "doomed", input(3))];
  const safe = [made[1], enter(one.found, "safe", input(4))];
  await soon(() => [doomed, safe].map((room) => agreeAfter(120, room))).toEqual([true, true]);

  const { ticks } = doomed[1].timeline;
  const safeStatuses = new Set();
  const watch = setInterval(() => safe.map(({ status }) => safeStatuses.add(status)), 10);
  onTestFinished(() => clearInterval(watch));
  one.child.kill("SIGKILL");
  await soon(() => doomed.map(({ status }) => status)).toEqual(["reconnecting", "reconnecting"]);
  await soon(() => agreeAfter(safe[0].timeline.ticks - 90, safe)).toBe(true);
  // The one whose page came from the living process makes the room anew there, with the game that it has.
  await soon(() => doomed[1].status).toBe("playing");
  await soon(() => doomed[1].settled.tick).toBeGreaterThan(ticks);
  expect([doomed[1].own.seat, [...safeStatuses]]).toEqual([1, ["playing"]]);
  await expect
    .poll(() => doomed[0].problem, { timeout: 90_000 })
    .toMatch(/connection to the server was lost/);
});

test("rooms play on without Redis, which is told once, and can be joined when it is back", async () => {
  const port = String(await freePort());
  const redis = await startRedis(port);
  const server = await serve("--redis", `redis://127.0.0.1:${port}`);
  const pair = [1, 2].map((seed) => enter(server.found, "apple", input(seed)));
  await soon(() => agreeAfter(60, pair)).toBe(true);
  redis.child.kill("SIGKILL");
  const { ticks } = pair[0].timeline;
  await soon(() => agreeAfter(ticks + 120, pair)).toBe(true);
  await startRedis(port);
  await soon(() => server.said).toContain("Redis is back");
  const third = enter(server.found, "apple", input(3));
  await soon(() => agreeAfter(ticks, [...pair, third])).toBe(true);
  expect(server.said.trim().split("\n").slice(1)).toEqual([
    "Redis is gone. Rooms play on, but none can be joined until it is back.",
    "Redis is back.",
  ]);
});

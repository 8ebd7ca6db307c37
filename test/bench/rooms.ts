// What a player sends, and what rooms cost a server, on loopback.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { createInterface } from "node:readline";
import { setTimeout as wait } from "node:timers/promises";
import { joinRoom } from "byvalue";
import { colyseusTransport } from "../../src/browser/online/colyseus.ts";
import { identityOf } from "../../src/engine/online/identity.ts";
import { Packer } from "../../src/engine/online/packing.ts";
import { PROTOCOL } from "../../src/engine/online/protocol.ts";
import { startRun } from "../../src/games/holdout/bot/play-run.ts";
import { holdout } from "../../src/games/holdout/rules/game.ts";
import { content } from "../content.ts";
import { percentile } from "./statistics.ts";

const SECONDS = 8;
/** Of IPv4 and TCP with timestamps. */
const HEADER_BYTES = 52;
/** A core is counted as full at this share, which leaves room for bursts. */
const FULL = 0.7;

/** The most that a player does: every tick has another aim and another way. */
const restless = (tick) => ({
  move: { x: Math.cos(tick / 9), y: Math.sin(tick / 9) },
  aim: { x: 900 + 400 * Math.cos(tick / 20), y: 600 + 300 * Math.sin(tick / 20) },
  fire: tick % 20 < 10,
});

const child = spawn(process.execPath, ["scripts/run.mjs", "test/bench/room-server.ts"], {
  stdio: ["pipe", "pipe", "inherit"],
});
const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
const address = (await lines.next()).value;
async function usage() {
  child.stdin.write("\n");
  return JSON.parse((await lines.next()).value);
}

/** Real peers play Holdout, the first of them through a proxy that counts. */
async function measureTraffic() {
  const counts = { up: [0, 0], down: [0, 0] };
  const proxy = createServer({ noDelay: true }, (near) => {
    const far = connect({ port: address.split(":")[1], host: "127.0.0.1", noDelay: true });
    for (const [from, to, count] of [
      [near, far, counts.up],
      [far, near, counts.down],
    ]) {
      from.on("data", ({ length }) => count.splice(0, 2, count[0] + length, count[1] + 1));
      from.on("error", () => to.destroy()).pipe(to);
    }
  }).listen(0, "127.0.0.1");
  await once(proxy, "listening");
  const peers = [`127.0.0.1:${proxy.address().port}`, address, address, address].map((each, at) =>
    joinRoom(startRun(content, 1), {
      transport: colyseusTransport(`http://${each}`, "traffic"),
      now: () => performance.now(),
      token: `player number ${at}`,
    }),
  );
  const timer = setInterval(() => {
    for (const peer of peers) peer.advance(() => restless(peer.timeline.ticks));
  }, 16);
  await wait(4000);
  for (const count of Object.values(counts)) count.fill(0);
  await wait(SECONDS * 1000);
  clearInterval(timer);
  if (peers.some(({ status }) => status !== "playing")) throw new Error("A peer is not playing");
  const rate = ([bytes, packets]) =>
    `${(bytes / SECONDS / 1000).toFixed(1)} kB/s, ${((bytes + packets * HEADER_BYTES) / SECONDS / 1000).toFixed(1)} with TCP and IP`;
  console.log(
    `A player of four who is never still: up ${rate(counts.up)}; down ${rate(counts.down)}\n`,
  );
  for (const peer of peers) peer.leave();
  proxy.close();
}

const packer = new Packer(holdout.actions);
const inputs = Array.from({ length: 120 }, (_, tick) => packer.pack(restless(tick)));
const identity = identityOf(holdout);
const gaps = [];
const players = [];

/** It sends what such a player does, and runs no game, so that one process can stand for hundreds. */
function addPlayer(word) {
  const player = { through: 0, heardMs: 0, isIn: false };
  const receive = ([kind, first, second]) => {
    if (kind === "state" || (kind === "welcome" && second === "start")) player.isIn = true;
    if (kind === "ask") player.link.send(["state", first, "A".repeat(40_000)]);
    if (kind !== "ticks") return;
    if (first % 60 === 0 && player.isIn) player.link.send(["hash", first, "0123456789abcdef"]);
    gaps.push(performance.now() - player.heardMs);
    Object.assign(player, { through: first, heardMs: performance.now() });
  };
  const closed = (why) => Object.assign(player, { isIn: false, why });
  player.link = colyseusTransport(`http://${address}`, word)({ receive, closed });
  const own = { token: `player number ${players.length}`, name: "", watch: false, seat: 0 };
  player.link.send(["hello", { ...identity, ...own, protocol: PROTOCOL, ticks: 0, run: "" }]);
  players.push(player);
}

async function measureLoad() {
  let beat = 0;
  // A quarter of them at a time, since real players do not send in step.
  const timer = setInterval(() => {
    beat++;
    for (let at = beat % 4; at < players.length; at += 4) {
      const { link, through, isIn } = players[at];
      if (!isIn) continue;
      link.send([
        "input",
        [5, 6].map((ahead) => [through + ahead, inputs[(through + ahead) % 120], 0]),
      ]);
      if (beat % 32 < 4) link.send(["ping", performance.now(), 40]);
    }
  }, 1000 / 120);
  console.log(
    "| Rooms of four | Share of a core | Gap between batches: 99th percentile, ms | Rooms to a core |",
  );
  console.log("| --- | --- | --- | --- |");
  let perCore = 0;
  for (const rooms of [25, 50, 100]) {
    while (players.length < 4 * rooms) {
      addPlayer(`room ${players.length >> 2}`);
      await wait(10);
    }
    await wait(3000);
    const [before, start, beats] = [await usage(), performance.now(), beat];
    gaps.length = 0;
    await wait(SECONDS * 1000);
    const elapsedMs = performance.now() - start;
    const share = ((await usage()).ms - before.ms) / elapsedMs;
    if (players.some(({ isIn }) => !isIn)) throw new Error("A player of the load was dropped");
    if ((beat - beats) / elapsedMs < 0.11) throw new Error("The load could not keep up");
    perCore = Math.floor((rooms * FULL) / share);
    console.log(
      `| ${rooms} | ${share.toFixed(2)} | ${percentile(gaps, 0.99).toFixed(0)} | ${perCore} |`,
    );
  }
  console.log(
    `\n100,000 players, in 25,000 rooms, would take ${Math.ceil(25_000 / perCore)} such cores.`,
  );
  clearInterval(timer);
  for (const { link } of players) link.close();
}

try {
  await measureTraffic();
  await measureLoad();
} finally {
  child.stdin.end();
}

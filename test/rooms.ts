// Real servers on loopback, and peers that reach them through the real client.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { createTimeline, joinRoom } from "byvalue";
import { onTestFinished } from "vitest";
import { colyseusTransport } from "../src/browser/online/colyseus.ts";
import { tag } from "./engine/online/tag.ts";

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((done) => server.close(done));
  return port;
}

/** Starts a program that lasts until the test's end, and waits for it to print something like `ready`. */
export async function launch(command, args, ready) {
  const child = spawn(command, args);
  onTestFinished(() => child.kill("SIGKILL"));
  const process = { child, said: "" };
  const found = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (text) => {
        process.said += text;
        if (ready.test(process.said)) resolve(ready.exec(process.said)[0]);
      });
    child.on("error", reject);
    child.on("exit", () => reject(new Error(`${command} ended. It said: ${process.said}`)));
  });
  return Object.assign(process, { found });
}

let tokens = 0;

/** A peer that plays on by itself until the test's end. */
export function enter(server, word, { input = () => ({}), game = tag, ...options } = {}) {
  const peer = joinRoom(createTimeline(game), {
    transport: colyseusTransport(server, word),
    now: () => performance.now(),
    token: `secret number ${tokens++}`,
    ...options,
  });
  const seconds = new Map();
  const timer = setInterval(() => {
    peer.advance(input);
    if (peer.status === "playing") seconds.set(peer.settled.tick, peer.settled.hash);
  }, 16);
  onTestFinished(() => {
    clearInterval(timer);
    peer.leave();
  });
  return Object.assign(peer, { seconds });
}

/** Whether they have come to the same hash at a second after this tick. */
export function agreeAfter(tick, [first, ...others]) {
  return [...first.seconds].some(
    ([at, hash]) => at > tick && others.every(({ seconds }) => seconds.get(at) === hash),
  );
}

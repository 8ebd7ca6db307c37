import { type EventEmitter, once } from "node:events";
import { RedisDriver } from "@colyseus/redis-driver";
import { RedisPresence } from "@colyseus/redis-presence";
import { messageOf } from "../engine/values/bad-value.ts";

const CONNECT_MS = 5000;

interface Connection extends EventEmitter {
  disconnect(): void;
}

export interface Shared {
  readonly presence: RedisPresence;
  readonly driver: RedisDriver;
  close(): void;
}

/** Rooms that are under way need no Redis, so losing it is told once and outlasted. */
export async function connect(address: string, onBack: () => Promise<unknown>): Promise<Shared> {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^rediss?:$/.test(url.protocol) || !/^\/?\d*$/.test(url.pathname))
    throw new Error("the address of Redis must be like redis://127.0.0.1:6379");
  const options = {
    host: url.hostname.replace(/^\[|\]$/g, ""),
    port: Number(url.port || 6379),
    db: Number(url.pathname.slice(1)),
    username: decodeURIComponent(url.username),
    password: decodeURIComponent(url.password),
    tls: url.protocol === "rediss:" ? {} : undefined,
    // Colyseus does not await its writes, so one that was given up would end the process.
    maxRetriesPerRequest: null,
  };
  const [presence, driver] = [new RedisPresence(options), new RedisDriver(options)];
  const connections: Connection[] = [
    Reflect.get(presence, "pub"),
    Reflect.get(presence, "sub"),
    Reflect.get(driver, "_client"),
  ];
  const close = (): void => {
    for (const each of connections) each.disconnect();
  };
  for (const each of connections) each.on("error", () => {});
  try {
    const signal = AbortSignal.timeout(CONNECT_MS);
    await Promise.all(connections.map((each) => once(each, "ready", { signal })));
  } catch (cause) {
    close();
    throw new Error(`Redis at ${url.host} cannot be used: ${messageOf(cause)}`, { cause });
  }
  let isLost = false;
  connections[0].on("reconnecting", () => {
    if (!isLost)
      console.error("Redis is gone. Rooms play on, but none can be joined until it is back.");
    isLost = true;
  });
  connections[0].on("ready", async () => {
    isLost = false;
    await onBack().catch(() => {});
    console.error("Redis is back.");
  });
  return { presence, driver, close };
}

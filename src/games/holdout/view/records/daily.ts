import type { World } from "byvalue";
import { Setup } from "../../rules/run/setup.ts";

/** All who play it have the same start. */
export const DAILY = { difficulty: "normal", kit: "plain" } as const;

/** The date in UTC as a number, such as 20270131. */
export function dailySeed(now = new Date()): number {
  return now.getUTCFullYear() * 10_000 + (now.getUTCMonth() + 1) * 100 + now.getUTCDate();
}

export function isDaily(world: World): boolean {
  const { seed, difficulty, kit } = world.resource(Setup);
  return seed === dailySeed() && difficulty === DAILY.difficulty && kit === DAILY.kit;
}

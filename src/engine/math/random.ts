import { expectValue } from "../values/bad-value.ts";

/** A seeded generator. The one on a world is part of its state. */
export interface Random {
  /** From `min` up to, but not including, `max`. */
  between(min: number, max: number): number;
  /** A whole number from `min` to `max`, both included. */
  whole(min: number, max: number): number;
  /** True with the given probability, from 0 to 1. */
  chance(probability: number): boolean;
  pick<T>(choices: readonly T[]): T;
}

const WORD = 4294967296;

/** One step of sfc32 over four words. Its counter word rules out short cycles. */
function advance(state: Uint32Array): number {
  const result = (state[0] + state[1] + state[3]) >>> 0;
  state[3] += 1;
  state[0] = state[1] ^ (state[1] >>> 9);
  state[1] = state[2] + (state[2] << 3);
  state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
  return result / WORD;
}

export function seedState(seed: number): Uint32Array {
  expectValue(Number.isSafeInteger(seed), "seed", seed, "a whole number");
  const state = Uint32Array.of(0x9e3779b9, seed, Math.floor(seed / WORD), 1);
  // Near seeds give unrelated streams only after some mixing.
  for (let round = 0; round < 15; round++) advance(state);
  return state;
}

/** A generator that keeps all of its state in `state`. */
export function randomOver(state: Uint32Array): Random {
  return {
    between(min, max) {
      expectValue(
        Number.isFinite(max - min) && min <= max,
        "random.between: range",
        [min, max],
        "two finite numbers in order",
      );
      return min + (max - min) * advance(state);
    },
    whole(min, max) {
      const valid = Number.isSafeInteger(min) && Number.isSafeInteger(max) && min <= max;
      expectValue(valid, "random.whole: range", [min, max], "two whole numbers in order");
      return min + Math.floor((max - min + 1) * advance(state));
    },
    chance(probability) {
      expectValue(
        probability >= 0 && probability <= 1,
        "random.chance: probability",
        probability,
        "from 0 to 1",
      );
      return advance(state) < probability;
    },
    pick(choices) {
      expectValue(choices.length > 0, "random.pick: choices", choices, "a list of one or more");
      return choices[Math.floor(choices.length * advance(state))];
    },
  };
}

/** A generator of its own, for code that has no world. The same seed gives the same numbers everywhere. */
export function createRandom(seed: number): Random {
  return randomOver(seedState(seed));
}

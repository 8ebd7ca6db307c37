import type { Random } from "byvalue";
import { movesToText } from "./notation.ts";

const LENGTH = 40;

/** Random moves, with no face turned twice running. */
export function scramble(random: Random): string {
  let face = random.whole(0, 5);
  return movesToText(
    Array.from({ length: LENGTH }, () => {
      face = (face + random.whole(1, 5)) % 6;
      return face * 3 + random.whole(0, 2);
    }),
  );
}

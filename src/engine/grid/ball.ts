import { mustBe, oneOfRule } from "../values/bad-value.ts";
import { seal } from "../values/data.ts";

/** The colours that a ball can have. */
export const BALL_COLORS = Object.freeze([
  "red",
  "orange",
  "yellow",
  "green",
  "cyan",
  "blue",
  "pink",
] as const);

/** One of `BALL_COLORS`. */
export type BallColor = (typeof BALL_COLORS)[number];

/** A piece on a board. Two of one colour are the same. */
export interface Ball {
  readonly color: BallColor;
}

const BALLS = new Map<unknown, Ball>(BALL_COLORS.map((color) => [color, seal({ color })]));

export function ballOf(color: unknown, place: string): Ball {
  const found = BALLS.get(color);
  if (!found) throw mustBe(color, oneOfRule(BALL_COLORS), place);
  return found;
}

/** The ball of a colour. Throws on anything that is not one of `BALL_COLORS`. */
export function ball(color: BallColor): Ball {
  return ballOf(color, "The ball's color");
}

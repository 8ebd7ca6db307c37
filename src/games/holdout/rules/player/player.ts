import { component, event, field, type Id, type World } from "byvalue";
import { type HoldoutSystem, type HoldoutTick, namedAfter } from "../actions.ts";
import { type Placed, placed } from "../motion.ts";
import { cubeOf } from "./seats.ts";

const someone = field.optional(field.id());

/** A living player. */
export const Player = component("player", {
  /** Children that show the aim. */
  arm: someone,
  gun: someone,
  eyes: someone,
  aim: 0,
  /** The weapon that the prompt is over, which is the one that E takes. */
  prompt: someone,
  /** Ticks since the last dash began, and its direction. */
  dashAge: 999,
  dashWay: { x: 0, y: 0 },
  meleeTicks: 0,
  /** Whether they have been hurt since they stood up. Until then, being safe is no sign of a wound. */
  wounded: false,
  /** What they did in the last tick, for an echo to repeat. In a freeze it is nothing. */
  did: field.oneOf("nothing", "move", "fire", "swing"),
});

/** For how many more ticks a press that came too early still counts. */
export const Buffered = component("buffered", { fire: 0, dash: 0, melee: 0 });

const REFUSALS = ["nothing-near", "none-left", "full", "unhurt", "wrong-place"] as const;
export type Refusal = (typeof REFUSALS)[number];
/** A player tried something that cannot be done. `kind` is the item kind that it was about. */
export const Refused = event("refused", {
  player: field.id(),
  reason: field.oneOf(...REFUSALS),
  kind: "",
});

/** What one player holds down and has just pressed. */
export type Hands = Pick<HoldoutTick, "input" | "pressed">;

export function livingPlayers(world: World): Placed[] {
  return placed(world, world.query(Player));
}

/** The name of the cube behind the title, which is nobody's own. */
export const DEMO = "demo";

/**
 * Makes a system of a rule for one player. This is the only place that says whose input is whose.
 * They take turns to be first, so that no seat wins every weapon that two reach for in one tick.
 */
export function forEachPlayer(rule: (world: World, id: Id, hands: Hands) => void): HoldoutSystem {
  return namedAfter(rule, (world, { players }) => {
    for (const turn of players.keys()) {
      const hands = players[(turn + world.tick) % players.length];
      const id = cubeOf(world, hands.seat) ?? world.find(DEMO);
      if (id && world.has(id, Player)) rule(world, id, hands);
    }
  });
}

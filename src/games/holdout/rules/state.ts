import { component, createGrid, field, resource } from "byvalue";
import { ITEM_KINDS } from "./arsenal.ts";
import { ENEMY_KINDS } from "./tables/enemies.ts";
import { DIFFICULTIES } from "./tables/waves.ts";

const someone = field.optional(field.id());
const place = { x: 0, y: 0 };
const enemyKind = field.oneOf(...ENEMY_KINDS);
const stock = field.list({ kind: field.oneOf(...ITEM_KINDS), count: 1 });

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
  dashWay: place,
  meleeTicks: 0,
});

/** For how many more ticks a press that came too early still counts. */
export const Buffered = component("buffered", { fire: 0, dash: 0, melee: 0 });

export const Health = component("health", {
  points: 100,
  most: 100,
  /** Ticks for which it cannot be hurt. */
  safeTicks: 0,
});

export const Enemy = component("enemy", {
  kind: enemyKind,
  phase: field.oneOf("move", "warn", "attack", "rest"),
  /** Ticks since the phase began. */
  age: 0,
  /** The place in its kind's list of the attack that is next or under way. */
  attack: 0,
  angle: 0,
  /** The way that it circles: 1 or -1. */
  side: 1,
});

/** Passes for a supply crate until it is hurt. */
export const Disguised = component("disguised");
/** Stands up again where it began, a while after it is shot down. */
export const Target = component("target", { ...place, stride: 0 });
export const Crate = component("crate", { contents: stock });
export const Barrel = component("barrel");
/** A blast that is on its way. Its Timer says when. */
export const Fuse = component("fuse", { radius: 0, damage: 0, hostile: false, ticks: 0 });
/** Warns of the enemy that is about to come through it. */
export const Portal = component("portal", { kind: enemyKind });
/** Marks where supplies are about to land. */
export const SupplyDrop = component("supplyDrop", { contents: stock });
/** The way on to the next arena. */
export const Exit = component("exit");
/** Supplies that the player stands on, and has dropped or been told that there is no room for. */
export const Underfoot = component("underfoot", { dropped: false });
/** Fades from the floor after so many ticks of fighting. */
export const Perishable = component("perishable", { ticks: 0 });
/** The ring under a weapon on the floor. */
export const Halo = component("halo");

export const Level = resource("level", {
  arena: 0,
  origin: place,
  blocked: createGrid(1, 1, false),
  gates: field.list(place),
  /** Where supplies land. */
  drops: field.list(place),
});

/** What the player chose before the run. */
export const Setup = resource("setup", {
  seed: 0,
  difficulty: field.oneOf("normal", ...DIFFICULTIES.filter((each) => each !== "normal")),
});

export const Run = resource("run", {
  phase: field.oneOf("breather", "fight", "leaving"),
  wave: 0,
  /** Until the next wave, pack or arena. */
  waitTicks: 0,
  packTicks: 0,
  /** The enemies of this wave that are yet to come. */
  queue: field.list(enemyKind),
  won: false,
  /** While this runs down, nothing moves. */
  freezeTicks: 0,
});

export const Tally = resource("tally", {
  score: 0,
  kills: 0,
  ticks: 0,
  weaponsTaken: 0,
  damageTaken: 0,
  projectiles: 0,
  hits: 0,
});

/** The next thing that the player has yet to try, and how far they have walked. */
export const Lesson = resource("lesson", {
  step: field.oneOf("move", "take", "fire", "dash", "done"),
  walked: 0,
});

/** The ticks of rewind that are left, and those still to run without the key. It is on the timeline, so a rewind does not refill it. */
export const Meter = resource("meter", { ticks: 300, owed: 0 });

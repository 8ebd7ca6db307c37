import type { Power } from "./power.ts";

export interface Perk extends Power {
  readonly family: "time" | "weapons" | "combat";
  /** How often it can be taken. */
  readonly most: number;
}

/** A new perk is one entry here. Its icon is the sprite perk-NAME, or else its family's. */
const TABLE = {
  encore: {
    family: "time",
    name: "Encore",
    text: "Your echoes play once more.",
    most: 3,
    stats: { encores: 1 },
  },
  "parting-gift": {
    family: "time",
    name: "Parting Gift",
    text: "An echo explodes when its time is up.",
    most: 3,
    on: "echoEnd",
    does: [{ kind: "blast", amount: 110, radius: 150 }],
  },
  thunderclap: {
    family: "time",
    name: "Thunderclap",
    text: "A rewind ends in a shock that wipes out shots.",
    most: 3,
    on: "release",
    does: [
      { kind: "blast", amount: 45, radius: 170 },
      { kind: "sweep", amount: 260 },
    ],
  },
  "long-moment": {
    family: "time",
    name: "Long Moment",
    text: "After a rewind, enemies crawl for two seconds.",
    most: 3,
    on: "release",
    does: [{ kind: "slow", amount: 140 }],
  },
  afterimage: {
    family: "time",
    name: "Afterimage",
    text: "A dash leaves an echo that stands and fires.",
    most: 3,
    on: "dash",
    does: [{ kind: "afterimage", amount: 70 }],
    restTicks: 240,
  },
  "borrowed-time": {
    family: "time",
    name: "Borrowed Time",
    text: "Your echoes' kills heal you.",
    most: 3,
    on: "echoKill",
    does: [{ kind: "heal", amount: 2 }],
  },
  hindsight: {
    family: "time",
    name: "Hindsight",
    text: "Echoes pick their own targets, and hit harder.",
    most: 3,
    stats: { seeks: 1, echoDamage: 0.4 },
  },
  "clean-slate": {
    family: "time",
    name: "Clean Slate",
    text: "A rewind reloads your weapon, and doubles your damage for two seconds.",
    most: 3,
    on: "release",
    does: [
      { kind: "reload", amount: 99 },
      { kind: "frenzy", amount: 120 },
    ],
  },
  adrenaline: {
    family: "time",
    name: "Adrenaline",
    text: "Being hurt slows enemies, and wins you rewind.",
    most: 3,
    on: "hurt",
    does: [
      { kind: "slow", amount: 80 },
      { kind: "time", amount: 25 },
    ],
  },
  tether: {
    family: "time",
    name: "Tether",
    text: "A beam between you and your echo burns all that crosses it.",
    most: 3,
    stats: { tether: 12 },
  },
  sentry: {
    family: "weapons",
    name: "Sentry",
    text: "A weapon that you leave fires its last rounds by itself.",
    most: 3,
    stats: { sentry: 1 },
  },
  "booby-trap": {
    family: "weapons",
    name: "Booby Trap",
    text: "A weapon that you leave becomes a mine.",
    most: 3,
    stats: { trap: 150 },
  },
  honeymoon: {
    family: "weapons",
    name: "Honeymoon",
    text: "A new weapon does double damage for seven seconds.",
    most: 3,
    on: "take",
    does: [{ kind: "frenzy", amount: 420 }],
  },
  "grand-entrance": {
    family: "weapons",
    name: "Grand Entrance",
    text: "Taking a new weapon fires it in all directions.",
    most: 3,
    on: "take",
    does: [
      { kind: "fan", amount: 1, count: 12, spread: 2 * Math.PI },
      { kind: "sweep", amount: 160 },
    ],
  },
  quickdraw: {
    family: "weapons",
    name: "Quickdraw",
    text: "Switching reloads the weapon that you draw, and doubles its first shots.",
    most: 3,
    on: "switch",
    does: [
      { kind: "reload", amount: 99 },
      { kind: "frenzy", amount: 45 },
    ],
    restTicks: 150,
  },
  collector: {
    family: "weapons",
    name: "Collector",
    text: "Enemies leave far more weapons, and more are rare.",
    most: 2,
    stats: { finding: 0.7 },
  },
  "field-dressing": {
    family: "weapons",
    name: "Field Dressing",
    text: "Taking a new weapon heals you.",
    most: 3,
    on: "take",
    does: [{ kind: "heal", amount: 4 }],
  },
  akimbo: {
    family: "weapons",
    name: "Akimbo",
    text: "Your other weapon fires along, and needs no rounds.",
    most: 3,
    on: "shot",
    does: [{ kind: "offhand", amount: 0.5 }],
  },
  "last-word": {
    family: "weapons",
    name: "Last Word",
    text: "A magazine's last round brings a rocket with it.",
    most: 3,
    on: "empty",
    does: [{ kind: "fan", amount: 1, count: 1, spread: 0, weapon: "launcher" }],
    restTicks: 150,
  },
  "time-bandit": {
    family: "weapons",
    name: "Time Bandit",
    text: "Taking a new weapon slows enemies, and wins a second of rewind.",
    most: 3,
    on: "take",
    does: [
      { kind: "time", amount: 60 },
      { kind: "slow", amount: 110 },
    ],
  },
  "battering-ram": {
    family: "combat",
    name: "Battering Ram",
    text: "A dash hurts all that it goes through, shields or not.",
    most: 3,
    stats: { dashDamage: 70 },
  },
  parry: {
    family: "combat",
    name: "Parry",
    text: "A strike sends shots back, and hits three times as hard.",
    most: 2,
    stats: { parry: 1 },
  },
  "chain-reaction": {
    family: "combat",
    name: "Chain Reaction",
    text: "One kill in three explodes.",
    most: 3,
    on: "kill",
    does: [{ kind: "blast", amount: 40, radius: 85 }],
    chance: 0.34,
  },
  ricochet: {
    family: "combat",
    name: "Ricochet",
    text: "Your shots bounce off walls.",
    most: 3,
    stats: { bounces: 1, damage: 0.1 },
  },
  drill: {
    family: "combat",
    name: "Drill",
    text: "Your shots go through one more enemy.",
    most: 3,
    stats: { pierce: 1 },
  },
  static: {
    family: "combat",
    name: "Static",
    text: "Your kills arc to two more enemies.",
    most: 3,
    on: "ownKill",
    does: [{ kind: "arc", amount: 14, count: 2 }],
  },
  thorns: {
    family: "combat",
    name: "Thorns",
    text: "Being hurt fires a ring of heavy shots.",
    most: 3,
    on: "hurt",
    does: [{ kind: "fan", amount: 1, count: 12, spread: 2 * Math.PI, weapon: "revolver" }],
  },
  plating: {
    family: "combat",
    name: "Plating",
    text: "30 more health.",
    most: 3,
    stats: { health: 30 },
  },
  bloodlust: {
    family: "combat",
    name: "Bloodlust",
    text: "Each kill by your own hand doubles your damage for a moment.",
    most: 3,
    on: "ownKill",
    does: [{ kind: "frenzy", amount: 25 }],
  },
} as const satisfies Readonly<Record<string, Perk>>;

export type PerkName = keyof typeof TABLE;

export const PERKS: Readonly<Record<PerkName, Perk>> = TABLE;
export const PERK_NAMES = Object.keys(PERKS).filter((name): name is PerkName => name in TABLE);

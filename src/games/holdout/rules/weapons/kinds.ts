import type { WeaponRules } from "byvalue";

export const AMMO = ["bullets", "shells", "cells", "rockets"] as const;
export type AmmoKind = (typeof AMMO)[number];

/** How much of each the player can carry, and how much an enemy leaves. */
export const AMMO_AMOUNTS: Readonly<
  Record<AmmoKind, { readonly most: number; readonly dropped: number }>
> = {
  bullets: { most: 150, dropped: 18 },
  shells: { most: 24, dropped: 4 },
  cells: { most: 24, dropped: 4 },
  rockets: { most: 6, dropped: 1 },
};

export interface WeaponEntry {
  readonly slot: "primary" | "secondary";
  /** Why to pick it up. */
  readonly blurb: string;
  /** The first wave in which it turns up. */
  readonly fromWave: number;
  /** The sprite of its projectiles. */
  readonly shot: "shot" | "shot-heavy" | "shot-rail" | "shot-rocket" | "shot-disc";
  /** How hard it throws the picture, in pixels. */
  readonly kick: number;
  readonly blast?: { readonly radius: number; readonly damage: number };
  readonly rules: WeaponRules & { readonly ammo: AmmoKind };
}

/** Each weapon has a sprite and a sound of the same name. */
const TABLE = {
  pistol: {
    slot: "secondary",
    blurb: "True, and quick to reload",
    fromWave: 1,
    shot: "shot",
    kick: 3,
    rules: {
      ammo: "bullets",
      magazine: 12,
      ticksPerShot: 10,
      reloadTicks: 45,
      spread: 0.03,
      muzzle: 36,
      projectile: { speed: 1200, range: 760, damage: 18 },
    },
  },
  revolver: {
    slot: "secondary",
    blurb: "Makes every bullet count",
    fromWave: 2,
    shot: "shot-heavy",
    kick: 8,
    rules: {
      ammo: "bullets",
      magazine: 6,
      ticksPerShot: 28,
      reloadTicks: 100,
      spread: 0.01,
      muzzle: 40,
      projectile: { speed: 1600, range: 880, damage: 50, pierce: 1 },
    },
  },
  "machine-pistol": {
    slot: "secondary",
    blurb: "Shreds up close, and eats bullets",
    fromWave: 3,
    shot: "shot",
    kick: 2,
    rules: {
      ammo: "bullets",
      magazine: 36,
      ticksPerShot: 3,
      reloadTicks: 60,
      automatic: true,
      spread: 0.24,
      muzzle: 37,
      projectile: { speed: 1100, range: 440, damage: 12 },
    },
  },
  rifle: {
    slot: "primary",
    blurb: "Steady fire at any range",
    fromWave: 1,
    shot: "shot",
    kick: 3,
    rules: {
      ammo: "bullets",
      magazine: 30,
      ticksPerShot: 6,
      reloadTicks: 85,
      automatic: true,
      spread: 0.08,
      muzzle: 50,
      projectile: { speed: 1400, range: 1000, damage: 17 },
    },
  },
  shotgun: {
    slot: "primary",
    blurb: "Clears a doorway",
    fromWave: 1,
    shot: "shot",
    kick: 11,
    rules: {
      ammo: "shells",
      magazine: 6,
      ticksPerShot: 34,
      reloadTicks: 22,
      loadsSingly: true,
      pellets: 8,
      spread: 0.42,
      muzzle: 48,
      projectile: { speed: 1100, range: 320, damage: 14 },
    },
  },
  "rail-gun": {
    slot: "primary",
    blurb: "Pierces all that stands in line",
    fromWave: 4,
    shot: "shot-rail",
    kick: 14,
    rules: {
      ammo: "cells",
      magazine: 3,
      ticksPerShot: 55,
      reloadTicks: 100,
      muzzle: 52,
      projectile: { speed: 9000, range: 1400, damage: 130, pierce: 50 },
    },
  },
  launcher: {
    slot: "primary",
    blurb: "Bursts on impact: keep your distance",
    fromWave: 5,
    shot: "shot-rocket",
    kick: 12,
    blast: { radius: 120, damage: 150 },
    rules: {
      ammo: "rockets",
      magazine: 2,
      ticksPerShot: 45,
      reloadTicks: 100,
      spread: 0.02,
      muzzle: 48,
      projectile: { speed: 640, range: 2000, damage: 40 },
    },
  },
  "ricochet-gun": {
    slot: "primary",
    blurb: "Bounces round corners",
    fromWave: 3,
    shot: "shot-disc",
    kick: 5,
    rules: {
      ammo: "cells",
      magazine: 8,
      ticksPerShot: 18,
      reloadTicks: 80,
      automatic: true,
      pellets: 2,
      spread: 0.14,
      muzzle: 44,
      projectile: { speed: 800, range: 1800, damage: 32, bounces: 4, pierce: 1 },
    },
  },
} as const satisfies Readonly<Record<string, WeaponEntry>>;

export type WeaponKind = keyof typeof TABLE;

export const WEAPONS: Readonly<Record<WeaponKind, WeaponEntry>> = TABLE;

export function isWeaponKind(name: string): name is WeaponKind {
  return Object.hasOwn(WEAPONS, name);
}

export const WEAPON_KINDS = Object.keys(WEAPONS).filter(isWeaponKind);

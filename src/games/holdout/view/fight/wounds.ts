// What a blow does to a body that lives through it, and what each body is made of.
import { pointAt } from "byvalue";
import { Health, Hurt } from "../../rules/combat/health.ts";
import { Enemy, isBoss } from "../../rules/enemies/enemy.ts";
import type { EnemyKind } from "../../rules/enemies/kinds.ts";
import { Blocked } from "../../rules/enemies/shields.ts";
import { ZERO } from "../../rules/motion.ts";
import { isOwn } from "../own-player.ts";
import { around, type Brush, LASTING, LIT } from "./brush.ts";
import { COLOR } from "./colors.ts";

/** The colour of what it spills, the sprite of its pieces, and how many of those it breaks into. */
type Stuff = readonly [tint: number, piece: string, count: number];

const STUFF: Readonly<Record<EnemyKind | "player" | "crate" | "barrel" | "target", Stuff>> = {
  player: [COLOR.player, "shard", 10],
  mite: [0xd08a30, "gib", 1],
  biter: [0xc8283c, "tooth", 3],
  spitter: [0xb8b838, "gib", 5],
  bomber: [0x585060, "scrap", 3],
  ram: [0xa82438, "scrap", 5],
  scavenger: [0xa82438, "casing", 9],
  mimic: [0xc8283c, "plank", 6],
  bulwark: [0xa82438, "scrap", 3],
  stalker: [0xdb922a, "cog 0", 6],
  warden: [COLOR.fire, "scrap", 22],
  core: [0xc8283c, "scrap", 26],
  crate: [0xb07a42, "plank", 8],
  barrel: [COLOR.foe, "scrap", 4],
  target: [0xe8d9b5, "plank", 4],
};

export function stuffOf(what: string): Stuff {
  const all: Readonly<Record<string, Stuff>> = STUFF;
  return all[what] ?? STUFF.target;
}

/** A boss is hit all the time, so it flashes only in the first ticks of each span this long. */
const BOSS_BEAT = 14;

export function showWounds(brush: Brush): void {
  const { world, app } = brush;
  for (const wound of world.events(Hurt)) {
    const { victim, what, angle, cause } = wound;
    const [tint] = stuffOf(what);
    const boss = isBoss(world, victim);
    const name = `${what}${world.read(victim, Enemy, "raging") ? "-rage" : ""}-flash`;
    brush.play(8, (age, share) => {
      if (!world.read(victim, Health, "points")) return;
      // A wind-up must stay in sight.
      const plain =
        world.read(victim, Enemy, "phase") === "warn" || (boss && world.tick % BOSS_BEAT > 1);
      app.effects.restyle(victim, {
        offset: pointAt(ZERO, angle ?? 0, (boss ? 2 : 5) * (1 - share)),
        scale: boss ? 1 : 1.15 - 0.15 * share,
        ...(brush.flashes && age < 4 && !plain && { name }),
      });
    });
    const way = angle === null ? {} : { angle: around(angle, 0.6) };
    brush.spray("drop", wound, 3, 45, { ...LIT, ...way, tint });
    brush.spray("drop", wound, 1, 45, { ...LASTING, ...way, lifeMs: 20_000, tint, opacity: 0.5 });
    if (cause === "burn") brush.emit("flame", wound, 300, { angle: 0, grow: 0.4 });
    if (what !== "player") continue;
    brush.spray("shard", wound, 8, 70, { spin: [-20, 20], tint });
    brush.wave(wound, 55, COLOR.foe, 14);
    if (isOwn(app, victim)) brush.shake(9);
  }
  for (const block of world.events(Blocked)) {
    const at = pointAt(block, block.angle, 12);
    brush.emit("pop", at, 220, { scale: 0.6 });
    brush.spray("spark", at, 5, 80, { angle: around(block.angle, 1.2), scale: 1.3, grow: 0.3 });
  }
}

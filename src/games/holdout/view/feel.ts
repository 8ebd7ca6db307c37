import {
  childrenOf,
  distance,
  Fired,
  Hit,
  type Id,
  lerp,
  Projectile,
  pointAt,
  Transform,
  type Vec,
} from "byvalue";
import type { ViewHooks } from "byvalue/browser";
import type { HoldoutActions } from "../rules/actions.ts";
import { Exploded } from "../rules/combat/blasts.ts";
import { Health, Hurt, Killed } from "../rules/combat/health.ts";
import { placeOf, ZERO } from "../rules/motion.ts";
import { Player } from "../rules/player/player.ts";
import { isWeaponKind, WEAPONS } from "../rules/weapons/kinds.ts";
import { Perishable } from "../rules/weapons/perishing.ts";
import { COLOR } from "./colors.ts";
import { drawCrosshair, drawMarkers } from "./markers.ts";
import { ownPlayer } from "./own-player.ts";
import { emitParticles } from "./particles.ts";
import type { Shell } from "./shell.ts";
import { drawEnemies, drawWarnings } from "./warnings.ts";

const FLASH_TICKS = 4;
/** Loot shrinks and trembles for this long before it is gone. */
const FADING_TICKS = 240;
/** The share of the way from the picture's middle to the mouse that the camera leads by. */
const LEAD = 0.13;
const STICK_LEAD = 40;

interface Beam {
  readonly from: Vec;
  readonly angle: number;
  readonly projectile: Id;
  readonly tick: number;
  length: number;
}

const BEAM_TICKS = 22;

/** Recoil, the camera's kick and lead, flashes, and all else that is shown but is no rule. */
export function addFeel({ app, settings }: Shell): ViewHooks<HoldoutActions> {
  const flashing = new Map<Id, { readonly what: string; readonly tick: number }>();
  let beams: Beam[] = [];
  let kick = ZERO;
  let lead = ZERO;

  const traceBeams = (): void => {
    const { world } = app.timeline;
    beams = beams.filter(({ tick }) => world.tick >= tick && world.tick < tick + BEAM_TICKS);
    for (const beam of beams) {
      const ends = world.has(beam.projectile, Transform)
        ? [placeOf(world, beam.projectile)]
        : world
            .events(Hit)
            .filter(({ source }) => isWeaponKind(source) && WEAPONS[source].shot === "shot-rail")
            .map(({ point }) => point);
      beam.length = Math.max(beam.length, ...ends.map((end) => distance(beam.from, end)));
    }
  };

  return {
    tick() {
      const { world } = app.timeline;
      emitParticles(app, settings.value.flashes);
      traceBeams();
      for (const { victim, what } of world.events(Hurt))
        flashing.set(victim, { what, tick: world.tick });
      for (const shot of world.events(Fired)) {
        if (!isWeaponKind(shot.kind) || !world.has(shot.holder, Player)) continue;
        kick = pointAt(kick, shot.angle, -WEAPONS[shot.kind].kick);
        const [projectile] = shot.projectiles;
        if (WEAPONS[shot.kind].shot === "shot-rail" && world.has(projectile, Projectile))
          beams.push({ from: shot, angle: shot.angle, projectile, tick: world.tick, length: 0 });
      }
      if (world.events(Exploded).length > 0) app.effects.shake(11);
      for (const { what } of world.events(Killed))
        app.effects.shake(what === "player" || what === "warden" || what === "core" ? 16 : 2.5);
      if (world.events(Hurt).some(({ what }) => what === "player")) app.effects.shake(9);
    },

    frame(elapsedMs) {
      const { world } = app.timeline;
      const { effects, visible, pointer } = app;
      const { shake, flashes } = settings.value;
      for (const [id, { what, tick }] of flashing) {
        const age = world.tick - tick;
        if (age < 0 || age >= FLASH_TICKS || !world.has(id, Health)) flashing.delete(id);
        else
          effects.restyle(id, flashes ? { name: `${what}-flash`, scale: 1.12 } : { scale: 1.15 });
      }
      for (const { from, angle, length, tick } of beams) {
        const left = 1 - (world.tick - tick) / BEAM_TICKS;
        for (const [tint, width] of [
          [COLOR.player, 1.3],
          [COLOR.white, 0.45],
        ])
          effects.draw({
            name: "bar",
            at: from,
            rotation: angle,
            scaleX: length / 8,
            scaleY: width * left,
            tint,
            opacity: left,
          });
      }
      world.query(Perishable, Transform).each(({ ticks }, _, id) => {
        const left = ticks / FADING_TICKS;
        if (left < 1)
          for (const each of [id, ...childrenOf(world, id)])
            effects.restyle(each, { scale: 0.4 + 0.6 * left + 0.08 * Math.sin(world.tick / 2.5) });
      });
      drawWarnings(app);
      drawEnemies(app);
      drawMarkers(app);
      drawCrosshair(app);

      const id = ownPlayer(world)?.id;
      const player = id && world.get(id, Player);
      const kept = Math.exp(-elapsedMs / 70);
      kick = { x: kick.x * kept, y: kick.y * kept };
      if (player?.gun)
        effects.restyle(player.gun, { offset: { x: kick.x * 0.9, y: kick.y * 0.9 } });
      if (app.paused) return;
      const toPointer = pointer &&
        !app.history.watching && {
          x: (pointer.x - visible.x - visible.width / 2) * LEAD,
          y: (pointer.y - visible.y - visible.height / 2) * LEAD,
        };
      const wanted = player ? toPointer || pointAt(ZERO, player.aim, STICK_LEAD) : ZERO;
      const eased = 1 - Math.exp(-elapsedMs / 180);
      lead = { x: lerp(lead.x, wanted.x, eased), y: lerp(lead.y, wanted.y, eased) };
      effects.lookAhead(shake ? { x: lead.x + kick.x, y: lead.y + kick.y } : ZERO);
    },
  };
}

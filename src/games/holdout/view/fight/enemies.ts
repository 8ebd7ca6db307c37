// The living enemies: their coming, what they carry, and their moods.
import { pointAt, Sprite, type Vec } from "byvalue";
import { Health } from "../../rules/combat/health.ts";
import { Attacked } from "../../rules/enemies/attacks.ts";
import { Enraged } from "../../rules/enemies/brains.ts";
import { attackOf, Enemy, Portal } from "../../rules/enemies/enemy.ts";
import { ENEMIES } from "../../rules/enemies/kinds.ts";
import { isShieldUp } from "../../rules/enemies/shields.ts";
import { Arrived, Unmasked } from "../../rules/enemies/spawning.ts";
import { placeOf } from "../../rules/motion.ts";
import { furyOf } from "../../rules/run/stragglers.ts";
import { isFrozen } from "../../rules/time/pace.ts";
import { items } from "../../rules/weapons/arsenal.ts";
import { scatterFire } from "./blasts.ts";
import { above, around, type Brush, FLOOR, LASTING, LASTING_MS, LIT, TURN } from "./brush.ts";
import { COLOR } from "./colors.ts";
import { drawGun } from "./cubes.ts";

function showMoving(brush: Brush): void {
  const { world } = brush;
  const furious = furyOf(world) > 0;
  world.query(Enemy).each((state, id) => {
    const { kind, phase, raging } = state;
    const { radius, mass } = ENEMIES[kind];
    const at = placeOf(world, id);
    const lunging = phase !== "rest" && phase !== "move" && attackOf(state).kind === "lunge";
    if (lunging && (phase === "attack" || mass >= 6)) brush.dust(above(at, -radius), 1, radius);
    if (kind === "bomber" || raging || furious)
      brush.spray("dot", above(at, radius * 1.3), 1, radius * 1.5, {
        angle: around(-TURN / 4, 1),
        lifeMs: 450,
        grow: 0.3,
        tint: COLOR.fire,
      });
    if (kind === "warden" && world.tick % 12 === 0)
      brush.emit("smoke", above(at, 62), 480, {
        ...LIT,
        angle: around(-TURN / 4, 0.5),
        speed: 60,
        tint: COLOR.smoke,
      });
  });
}

export function showEnemies(brush: Brush): void {
  const { world } = brush;
  if (world.tick % 3 === 0 && !isFrozen(world)) showMoving(brush);
  for (const at of world.events(Arrived)) {
    const boss = at.kind === "warden" || at.kind === "core";
    brush.emit("pop", at, 220, { scale: boss ? 3 : 1.2, tint: COLOR.foe });
    brush.dust(at, boss ? 24 : 4, boss ? 130 : 30);
    if (!boss) continue;
    brush.wave(at, 240, COLOR.foe, 30);
    brush.shake(14);
  }
  for (const at of world.events(Unmasked)) {
    brush.wave(at, 70, COLOR.foe);
    brush.spray("plank", at, 5, 60, { ...LIT, spin: [-20, 20] });
  }
  for (const at of world.events(Attacked))
    if (at.attack === "volley")
      brush.emit("glow", at, 140, { ...FLOOR, scale: 3, tint: COLOR.hostile, fade: 1 });
  for (const at of world.events(Enraged)) {
    scatterFire(brush, at, 100, 6);
    brush.spray("scrap", at, 18, 170, { ...LASTING, lifeMs: LASTING_MS, spin: [-25, 25] });
    for (const lag of [1, 10, 20]) brush.after(lag, () => brush.wave(at, 520, COLOR.foe, 36));
    brush.blink(COLOR.foe, 0.4, 30);
    brush.shake(20);
  }
}

function drawHealth(brush: Brush, at: Vec, share: number): void {
  const span = (from: number, to: number, width: number, tint: number): void =>
    brush.line(pointAt(at, 0, from), pointAt(at, 0, to), width, { tint });
  span(-16, 16, 7, COLOR.ink);
  span(-14, 28 * share - 14, 3, COLOR.foe);
}

/** A clock's face on the floor. In a rewind it blazes, and its hand alone runs on. */
function drawTimeless(brush: Brush, at: Vec, name: string, scaleX: number): void {
  const { rewinding, ticks } = brush.app.timeline;
  const tint = COLOR.amber;
  brush.ring(
    at,
    rewinding ? 46 : 30,
    rewinding ? 5 : 2,
    rewinding ? { tint } : { ...FLOOR, tint },
    0.35,
    ticks / 50,
  );
  if (!rewinding) return;
  brush.draw("glow", at, { scaleX: 3, tint, opacity: 0.6 });
  brush.line(at, pointAt(at, ticks / 8, 42), 4, { tint });
  brush.draw(name, at, { scaleX, scaleY: 1 });
}

export function drawEnemies(brush: Brush): void {
  const { world, app } = brush;
  for (const id of world.query(Portal)) {
    const at = app.effects.poseOf(id);
    if (at)
      brush.ring(
        at,
        (30 - (world.tick % 24) / 2) * at.scale,
        2,
        { tint: COLOR.foe, opacity: 0.7 },
        0.4,
      );
  }
  world.query(Enemy, Health, Sprite).each((state, { points, most }, { name, scaleX }, id) => {
    const at = app.effects.poseOf(id);
    if (!at) return;
    const { kind, facing, raging } = state;
    const { radius, mass, boss, takesWeapons, shielded, timeless } = ENEMIES[kind];
    const weapon = takesWeapons && items.active(world, id);
    if (weapon) drawGun(brush, weapon.kind, at, facing, { ...LIT, tint: 0xffc0c0 });
    if (shielded)
      if (isShieldUp(state))
        brush.draw("shield", pointAt(at, facing, radius + 7), {
          rotation: facing,
          ...(Math.sin(facing) < -0.4 && FLOOR),
        });
      else
        brush.draw("shield", pointAt(above(at, -12), facing, radius), {
          ...FLOOR,
          rotation: facing + 0.7,
          scaleX: 0.8,
          tint: 0x909090,
        });
    if (state.phase === "rest" && attackOf(state).kind === "lunge") {
      // It stands still and open to attack, and a heavy one sees stars.
      app.effects.restyle(id, { name: `${kind}${raging ? "-rage" : ""} 0` });
      for (let star = 0; mass >= 6 && star < 3; star++) {
        const [x, y] = [0, TURN / 4].map((shift) => brush.pulse(40, shift + (star * TURN) / 3));
        brush.draw(
          "twinkle 1",
          { x: at.x + x * radius, y: at.y + y * 5 - radius * 1.6 },
          { tint: COLOR.amber },
        );
      }
    }
    if (timeless) drawTimeless(brush, at, name, scaleX);
    if (boss)
      brush.draw("glow", at, {
        scaleX: 3.6 + brush.pulse(50) * 0.2,
        tint: raging ? COLOR.foe : COLOR.fire,
        ...FLOOR,
      });
    else if (most >= 60 && points < most) drawHealth(brush, above(at, radius + 24), points / most);
  });
}

// How each body dies, and what it leaves on the floor.
import { clamp, distance, pointAt, type Vec } from "byvalue";
import { Killed } from "../../rules/combat/health.ts";
import { ENEMIES, ENEMY_KINDS, type EnemyKind } from "../../rules/enemies/kinds.ts";
import { FINALE_TICKS, LAST_BURST_TICKS } from "../../rules/run/finale.ts";
import { Run } from "../../rules/run/run.ts";
import {
  above,
  around,
  type Brush,
  easeOut,
  FLOOR,
  jitter,
  LASTING,
  LASTING_MS,
  LIT,
  TURN,
} from "./brush.ts";
import { COLOR } from "./colors.ts";
import { playThroes } from "./finale.ts";
import { reachOf } from "./shots.ts";
import { stuffOf } from "./wounds.ts";

const FLIGHT_TICKS = 22;
const THROES_TICKS = 80;
const FRAME_TICKS = 5;

/** The dead darken as they settle, so that none is taken for alive. */
const pallor = (age: number): number =>
  0x010101 * Math.round(255 - 115 * clamp(age / 40 - 0.4, 0, 1));

/** Where something that is thrown from a point comes to rest, short of any wall. */
function flight(brush: Brush, from: Vec, angle: number, length: number): (age: number) => Vec {
  const far = Math.max(0, distance(from, reachOf(brush, from, angle, length + 18)) - 18);
  return (age) => {
    const hop = Math.sin((Math.min(1, (age * 1.5) / FLIGHT_TICKS) * TURN) / 2) * length * 0.2;
    return above(pointAt(from, angle, far * easeOut(age / FLIGHT_TICKS)), hop);
  };
}

/** What one kind does beyond falling. */
const LAST_ACTS: Partial<Record<EnemyKind, (brush: Brush, at: Vec, angle: number) => void>> = {
  spitter(brush, at) {
    const [tint] = stuffOf("spitter");
    brush.spray("smoke", at, 4, 30, { ...LIT, lifeMs: 480, tint });
    brush.spray("drop", at, 14, 70, {
      ...LASTING,
      lifeMs: 30_000,
      scale: [1, 1.6],
      tint,
      opacity: 0.6,
    });
  },
  ram: (brush, at) => brush.dust(at, 8, 50),
  bulwark(brush, at, angle) {
    const placeAt = flight(brush, at, angle + 0.9, 70);
    brush.play(Infinity, (age) => {
      const rotation = angle + 9 * easeOut(age / 40);
      brush.draw("shield", placeAt(age), { ...FLOOR, rotation, tint: pallor(age) });
    });
  },
  stalker(brush, at) {
    brush.wave(at, 90, COLOR.amber, 26);
    brush.spray("twinkle", at, 10, 70, { lifeMs: 280, tint: COLOR.amber });
  },
};

function fell(brush: Brush, kind: EnemyKind, at: Vec, angle: number, force: number): void {
  const { mass, boss, timeless, radius } = ENEMIES[kind];
  const throes = !boss
    ? 0
    : brush.world.resource(Run).phase === "finale"
      ? FINALE_TICKS - LAST_BURST_TICKS
      : THROES_TICKS;
  const placeAt = flight(
    brush,
    at,
    angle,
    boss || kind === "bomber" ? 0 : force / Math.sqrt(mass + 0.5),
  );
  // It faces the blow, and falls away from it.
  const scaleX = Math.cos(angle) > 0 ? -1 : 1;
  const draw = (lived: number): void => {
    const age = lived - throes;
    if (age < 0) return;
    const frame = boss ? 3 : Math.min(3, Math.floor(age / FRAME_TICKS));
    const name = brush.flashes && age < 2 && !boss ? `${kind}-flash` : `${kind}-die ${frame}`;
    brush.draw(name, placeAt(age), {
      lit: true,
      below: frame > 1,
      scaleX,
      scaleY: 1,
      tint: pallor(age),
    });
  };
  brush.play(Infinity, draw, timeless);
  if (boss) playThroes(brush, kind, at, throes);
  const splat = `splat ${Math.floor(Math.abs(jitter(at.x)) * 3)}`;
  const [tint] = stuffOf(kind);
  brush.emit(splat, pointAt(above(at, -6), angle, 12), LASTING_MS, {
    ...LASTING,
    angle: 0,
    scale: Math.min(1.6, radius / 14),
    tint,
    opacity: 0.3,
  });
  LAST_ACTS[kind]?.(brush, at, angle);
}

export function showDeaths(brush: Brush): void {
  for (const { what, x, y, cause, points, via, angle: blow } of brush.world.events(Killed)) {
    const at = { x, y };
    const angle = blow ?? jitter(x + y) * TURN;
    const kind = ENEMY_KINDS.find((each) => each === what);
    const [tint, piece, count] = stuffOf(what);
    const tinted = piece === "gib" || piece === "shard";
    brush.emit("pop", at, 220, {
      scale: what === "mite" ? 0.7 : 1.1,
      tint: via === "echo" ? COLOR.player : COLOR.white,
    });
    brush.spray("drop", at, 5 + count, 75, {
      ...LIT,
      angle: around(angle, 0.9),
      scale: [1, 1.6],
      tint,
    });
    brush.spray(piece, at, count, 45 + count * 3, {
      ...LASTING,
      lifeMs: LASTING_MS / 2,
      spin: [-25, 25],
      tint: tinted ? tint : 0xa0a0a0,
      opacity: 0.85,
    });
    brush.shake(what === "player" ? 16 : what === "mite" ? 1.5 : 3);
    if (kind)
      fell(
        brush,
        kind,
        at,
        angle,
        cause === "blast" ? 150 : cause === "burn" ? 15 : 60 + Math.min(50, points),
      );
    else brush.dust(at, 6, 36);
    if (what !== "player") continue;
    brush.wave(at, 260, COLOR.player, 36);
    brush.spray("shard", at, 24, 150, {
      lifeMs: [500, 900],
      drag: 0.06,
      scale: [1, 2],
      spin: [-15, 15],
      tint,
    });
  }
}

import { clamp, distance, pointAt, raycast, type Vec, type World } from "byvalue";
import { LAYER } from "../rules/layers.ts";
import { distanceToSegment, ZERO } from "../rules/motion.ts";
import { SPEED } from "../rules/player/moving.ts";
import { ahead, type Sight } from "./senses.ts";

/** The eight ways that four keys give, and standing still. */
const WAYS = [
  ZERO,
  ...Array.from({ length: 8 }, (_, eighth) => pointAt(ZERO, (eighth * Math.PI) / 4, 1)),
];
const HORIZON_SECONDS = 0.3;

/** 1 at no distance, and 0 from `limit` on. */
const nearness = (away: number, limit: number): number => Math.max(0, 1 - away / limit);

/** How bad it is to be at `at` soon, going by a sight that is `lagSeconds` old. */
export function perilAt(at: Vec, sight: Sight, lagSeconds: number, brawling: boolean): number {
  let peril = 0;
  for (const enemy of sight.enemies) {
    const { threat, radius } = enemy;
    const away = distance(at, ahead(enemy, lagSeconds)) - radius;
    peril += nearness(away, brawling ? 35 : enemy.boss ? 220 : 150) * 3;
    if (threat?.kind === "detonate") peril += nearness(away, threat.radius + 50) * 8;
    if (threat?.kind !== "lunge") continue;
    peril +=
      nearness(
        distanceToSegment(
          at,
          enemy,
          pointAt(enemy, enemy.angle, (threat.speed * threat.ticks) / 60),
        ),
        radius + 45,
      ) * 6;
  }
  for (const shot of sight.shots)
    peril +=
      nearness(distanceToSegment(at, ahead(shot, lagSeconds), ahead(shot, lagSeconds + 0.6)), 36) *
      5;
  for (const danger of sight.dangers)
    peril += nearness(distance(at, danger), danger.radius + 50) * 6;
  for (const { from, to, radius } of sight.lanes)
    peril += nearness(distanceToSegment(at, from, to), radius + 45) * 7;
  return peril;
}

/** The way that best trades the wish to go along `wanted` against the peril that lies there. */
export function chooseWay(
  world: World,
  at: Vec,
  wanted: Vec,
  sight: Sight,
  lagSeconds: number,
  brawling: boolean,
): Vec {
  const stride = SPEED * HORIZON_SECONDS;
  const scored = WAYS.map((way) => {
    const beyond = { x: at.x + way.x * stride * 1.5, y: at.y + way.y * stride * 1.5 };
    const room =
      way === ZERO
        ? Infinity
        : (raycast(world, at, beyond, { layers: [LAYER.wall] })?.distance ?? Infinity) - 14;
    const length = clamp(room, 0, stride);
    const peril = perilAt(
      { x: at.x + way.x * length, y: at.y + way.y * length },
      sight,
      lagSeconds,
      brawling,
    );
    const hemmed =
      room < 8 ? 0.6 : sight.enemies.length > 0 ? nearness(room, stride * 1.5) * 0.5 : 0;
    return { way, cost: peril + hemmed - (way.x * wanted.x + way.y * wanted.y) };
  });
  return scored.sort((a, b) => a.cost - b.cost)[0].way;
}

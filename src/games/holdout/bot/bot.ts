import {
  atan2,
  createRandom,
  distance,
  type Id,
  type Input,
  pointAt,
  type Random,
  type Vec,
  type World,
} from "byvalue";
import type { HoldoutActions } from "../rules/actions.ts";
import { items, WEAPON_SLOTS } from "../rules/arsenal.ts";
import { findPlayer, ZERO } from "../rules/common.ts";
import { headingTo, isInSight } from "../rules/paths.ts";
import { MELEE } from "../rules/shooting.ts";
import { Health, Player } from "../rules/state.ts";
import { isWeaponKind, WEAPONS } from "../rules/tables/weapons.ts";
import { chooseWay, perilAt } from "./footwork.ts";
import { ahead, look, type Sight } from "./senses.ts";
import { bestLoot, desireFor, heldWorth } from "./wants.ts";

type Decision = Partial<Input<HoldoutActions>>;

/** It decides ten times a second, on what it saw a quarter of a second before. */
const DECIDE_TICKS = 6;
const REACTION_TICKS = 15;
const LAG_SECONDS = REACTION_TICKS / 60;
/** Its aim is off by up to this, in radians. */
const AIM_ERROR = 0.16;
/** The chance that it overlooks any one shot in a glance. */
const OVERSIGHT = 0.3;

/** Plays Holdout through the same actions as a person, late and a little off the mark. It never rewinds. */
export class Bot {
  readonly #random: Random;
  readonly #seen: Sight[] = [];
  #decision: Decision = {};
  #ticks = 0;

  constructor(seed: number) {
    this.#random = createRandom(seed + 1_000_003);
  }

  /** The input for the next tick. */
  play(world: World): Decision {
    const beat = this.#ticks++ % DECIDE_TICKS;
    const player = findPlayer(world);
    if (!player) return {};
    if (beat === (DECIDE_TICKS * 3 - REACTION_TICKS) % DECIDE_TICKS)
      this.#seen.push(this.#glance(world));
    const sight =
      beat === 0 && this.#seen.length * DECIDE_TICKS > REACTION_TICKS
        ? this.#seen.shift()
        : undefined;
    if (sight) this.#decision = this.#decide(world, player, sight);
    const { move, aim, fire } = this.#decision;
    const kind = items.active(world, player.id)?.kind;
    // Keys are tapped. The trigger is held for an automatic weapon, and clicked five times a second for any other.
    const trigger = fire && (!kind || items.kinds[kind].weapon?.automatic || this.#ticks % 12 < 6);
    return { ...(beat === 0 ? this.#decision : { move, aim }), fire: trigger === true };
  }

  #glance(world: World): Sight {
    const sight = look(world);
    return { ...sight, shots: sight.shots.filter(() => !this.#random.chance(OVERSIGHT)) };
  }

  #decide(world: World, player: Vec & { readonly id: Id }, sight: Sight): Decision {
    const { id } = player;
    const worths = WEAPON_SLOTS.map((slot) => heldWorth(world, id, slot));
    const active = items.active(world, id);
    const weapon = active && isWeaponKind(active.kind) ? WEAPONS[active.kind] : undefined;
    const brawling = Math.max(...worths) === 0;
    const range =
      brawling || !weapon ? MELEE.reach : Math.min(460, weapon.rules.projectile.range * 0.85);

    const byDistance = <T extends Vec>(list: readonly T[]): T[] =>
      list.toSorted((a, b) => distance(player, a) - distance(player, b));
    const enemies = byDistance(sight.enemies);
    const victim = enemies.find((each) => isInSight(world, player, each));
    const crate = enemies.length === 0 ? byDistance(sight.supplyCrates)[0] : undefined;
    const flight = victim && weapon ? distance(player, victim) / weapon.rules.projectile.speed : 0;
    const mark = victim
      ? ahead(victim, (LAG_SECONDS + flight) * this.#random.between(0.4, 1.1))
      : crate && isInSight(world, player, crate)
        ? crate
        : undefined;
    const away = mark ? distance(player, mark) - (victim?.radius ?? 0) : Infinity;
    const tooNear = weapon?.blast !== undefined && away < weapon.blast.radius + 20;

    const loot = bestLoot(world, id, player, sight);
    const chase = away > range * 0.75 ? (enemies[0] ?? crate) : undefined;
    const goal = loot ?? chase ?? sight.exit;
    const prompted = sight.loot.find((item) => item.id === world.read(id, Player, "prompt"));
    const crowd = enemies.filter((each) => victim && distance(each, victim) < 110).length;
    const own = active ? Number(active.slot === "secondary") : -1;
    const health = world.need(id, Health).points;
    return {
      move: chooseWay(
        world,
        player,
        goal ? headingTo(world, player, goal, 14) : ZERO,
        sight,
        LAG_SECONDS,
        brawling,
      ),
      aim: mark
        ? pointAt(
            player,
            atan2(mark.y - player.y, mark.x - player.x) +
              this.#random.between(-AIM_ERROR, AIM_ERROR),
            distance(player, mark),
          )
        : this.#decision.aim,
      fire: away < range && !tooNear,
      melee: away < MELEE.reach * 0.8,
      dash: perilAt(player, sight, LAG_SECONDS, brawling) > 6 && this.#random.chance(0.35),
      take: prompted !== undefined && desireFor(world, id, prompted) > 0,
      switch: own >= 0 && (worths[1 - own] > worths[own] * 1.5 || (tooNear && worths[1 - own] > 0)),
      reload: !victim,
      heal: health <= 55 && items.count(world, id, "medkit") > 0,
      grenade:
        (crowd >= 4 || victim?.boss === true) &&
        away > 170 &&
        away < 330 &&
        items.count(world, id, "grenade") > 0 &&
        this.#random.chance(0.15),
    };
  }
}

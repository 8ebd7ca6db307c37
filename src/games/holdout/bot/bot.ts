import {
  atan2,
  createRandom,
  distance,
  type Input,
  pointAt,
  type Random,
  type Timeline,
  turnBetween,
  type Vec,
  type World,
} from "byvalue";
import type { HoldoutActions } from "../rules/actions.ts";
import { Health } from "../rules/combat/health.ts";
import { MELEE } from "../rules/combat/strikes.ts";
import { SHIELD } from "../rules/enemies/shields.ts";
import { headingTo, isInSight, nearestInSight } from "../rules/level/paths.ts";
import { angleTo, nearest, type Placed, placed, ZERO } from "../rules/motion.ts";
import { Perks } from "../rules/perks/holding.ts";
import { PERKS, type PerkName } from "../rules/perks/perks.ts";
import { Fallen } from "../rules/player/cube.ts";
import { DEMO, livingPlayers, Player } from "../rules/player/player.ts";
import { cubeOf } from "../rules/player/seats.ts";
import { canRewind } from "../rules/time/meter.ts";
import { items, WEAPON_SLOTS } from "../rules/weapons/arsenal.ts";
import { isWeaponKind, WEAPONS } from "../rules/weapons/kinds.ts";
import { chooseWay, perilAt } from "./footwork.ts";
import { SecondThoughts } from "./second-thoughts.ts";
import { ahead, look, type SeenEnemy, type Sight } from "./senses.ts";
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

/** Plays Holdout through the same actions as a person, late and a little off the mark. */
export class Bot {
  readonly #random: Random;
  readonly #seat: number;
  readonly #seen: Sight[] = [];
  /** None for a bot that may not rewind. */
  readonly #thoughts: SecondThoughts | undefined;
  #decision: Decision = {};
  #ticks = 0;

  constructor(seed: number, rewinds = true, seat = 0) {
    this.#seat = seat;
    this.#random = createRandom(seed + 1_000_003);
    this.#thoughts = rewinds ? new SecondThoughts(this.#random) : undefined;
  }

  /** Whether it would go back from the death that the game is at. */
  revives(timeline: Timeline<HoldoutActions>): boolean {
    return this.#thoughts !== undefined && timeline.scenes.includes("over") && canRewind(timeline);
  }

  /** The input for the next tick. */
  play(timeline: Timeline<HoldoutActions>): Decision {
    const { world } = timeline;
    const own = cubeOf(world, this.#seat) ?? world.find(DEMO);
    const player = livingPlayers(world).find(({ id }) => id === own);
    if (!player) return this.revives(timeline) ? { backUp: {} } : {};
    const { offer } = world.need(player.id, Perks);
    if (offer.length > 0) return { choose: { index: this.#choose(offer) } };
    const input = this.#act(world, player);
    const firing = this.#decision.fire === true;
    return this.#thoughts?.holds(timeline, player.id, firing) ? { rewind: true } : input;
  }

  /** Any, but without the rewind none that would need it. */
  #choose(offer: readonly PerkName[]): number {
    const useful = offer.filter((name) => this.#thoughts || PERKS[name].family !== "time");
    return offer.indexOf(this.#random.pick(useful.length > 0 ? useful : offer));
  }

  #act(world: World, player: Placed): Decision {
    const beat = this.#ticks++ % DECIDE_TICKS;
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

  #decide(world: World, player: Placed, sight: Sight): Decision {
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
    const isOpen = (each: SeenEnemy): boolean =>
      each.shield === undefined ||
      weapon?.blast !== undefined ||
      Math.abs(turnBetween(each.shield, angleTo(each, player))) > SHIELD.arc;
    const victim = nearestInSight(world, player, enemies.filter(isOpen));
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
    const wreck = nearest(player, placed(world, world.query(Fallen)));
    const goal = wreck ?? loot ?? chase ?? sight.exit;
    const prompted = sight.loot.find((item) => item.id === world.read(id, Player, "prompt"));
    const crowd = enemies.filter((each) => victim && distance(each, victim) < 110).length;
    const own = active ? Number(active.slot === "secondary") : -1;
    const { points, most } = world.need(id, Health);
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
      heal: points <= most - 45 && items.count(world, id, "medkit") > 0,
      grenade:
        (crowd >= 4 || victim?.boss === true) &&
        away > 170 &&
        away < 330 &&
        items.count(world, id, "grenade") > 0 &&
        this.#random.chance(0.15),
    };
  }
}

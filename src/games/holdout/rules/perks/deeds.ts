import { event, field, type Id, Reloaded, type Vec, Weapon, type World } from "byvalue";
import { lightFuse } from "../combat/blasts.ts";
import { hurt } from "../combat/damage.ts";
import { type Credit, heal } from "../combat/health.ts";
import { conjure, sweepShots } from "../combat/shots.ts";
import { MELEE } from "../combat/strikes.ts";
import { enemiesNear } from "../enemies/enemy.ts";
import { Player } from "../player/player.ts";
import { type EchoStep, spawnEcho, weaponInHand } from "../time/echoes.ts";
import { TimeWon } from "../time/meter.ts";
import { slowEnemies } from "../time/pace.ts";
import { items } from "../weapons/arsenal.ts";
import { isWeaponKind, WEAPONS } from "../weapons/kinds.ts";
import { Perks, powersOf } from "./holding.ts";
import type { Deed, Trigger } from "./power.ts";

const ARC_RANGE = 170;

/** Lightning leapt from one point to another. */
export const Arced = event("arced", { from: { x: 0, y: 0 }, to: { x: 0, y: 0 } });

/** Tops up the weapon in hand by up to so many rounds. */
function load(world: World, player: Id, most: number, free: boolean): void {
  const weapon = items.active(world, player);
  if (!weapon || !isWeaponKind(weapon.kind)) return;
  const { id: item, kind } = weapon;
  const { magazine, ammo } = WEAPONS[kind].rules;
  const state = world.need(item, Weapon);
  const count = Math.min(
    most,
    magazine - state.loaded,
    free ? most : items.count(world, player, ammo),
  );
  if (count <= 0) return;
  state.loaded += count;
  if (free) return;
  state.reloadTicks = 0;
  items.consume(world, player, ammo, count);
  world.emit(Reloaded({ holder: player, item, kind, count }));
}

function leaveAfterimage(world: World, player: Id, at: Vec, aim: number, ticks: number): void {
  const weapon = weaponInHand(world, player);
  const beat = weapon ? Math.max(8, WEAPONS[weapon].rules.ticksPerShot) : MELEE.everyTicks;
  const steps = Array.from({ length: ticks }, (_, tick): EchoStep => {
    const did = tick % beat !== 4 ? "move" : weapon ? "fire" : "swing";
    return { ...at, aim, weapon, did };
  });
  spawnEcho(world, { player, steps, seeks: true });
}

/** Does one deed for a player. Gives the ticks that must pass before it is done again. */
function perform(world: World, player: Id, deed: Deed, at: Vec): number {
  const { amount } = deed;
  const { aim } = world.need(player, Player);
  const credit: Credit = { by: player, via: "perk" };
  switch (deed.kind) {
    case "blast":
      lightFuse(world, at, { radius: deed.radius, damage: amount, ...credit }, 3);
      break;
    case "arc":
      for (const { id, x, y } of enemiesNear(world, at, ARC_RANGE).slice(0, deed.count)) {
        world.emit(Arced({ from: at, to: { x, y } }));
        hurt(world, id, amount, "burn", credit);
      }
      break;
    case "fan": {
      const kind = deed.weapon ?? weaponInHand(world, player);
      for (let shot = 0; kind && shot < deed.count; shot++)
        conjure(
          world,
          at,
          aim + deed.spread * ((shot + 0.5) / deed.count - 0.5),
          kind,
          credit,
          amount,
        );
      break;
    }
    case "offhand": {
      const inHand = weaponInHand(world, player);
      const kinds = items.contents(world, player).map(({ kind }) => kind);
      const other = kinds.filter(isWeaponKind).find((kind) => kind !== inHand);
      if (other) conjure(world, at, aim, other, credit, amount);
      // Slower than in the hand, since it never reloads.
      return other ? 2 * WEAPONS[other].rules.ticksPerShot : 0;
    }
    case "sweep":
      sweepShots(world, at, amount);
      break;
    case "slow":
      slowEnemies(world, amount);
      break;
    case "time":
      world.emit(TimeWon({ ticks: amount }));
      break;
    case "frenzy":
      world.set(player, Perks, {
        frenzyTicks: Math.max(amount, world.need(player, Perks).frenzyTicks),
      });
      break;
    case "afterimage":
      leaveAfterimage(world, player, at, aim, amount);
      break;
    case "heal":
      heal(world, player, amount);
      break;
    case "reload":
    case "refund":
      load(world, player, amount, deed.kind === "refund");
      break;
    default:
      deed satisfies never;
  }
  return 0;
}

/** A perk or a trait was set off. `deed` is the kind of each thing that it did. */
export const Worked = event("worked", { player: field.id(), power: "", deed: "", x: 0, y: 0 });

/** Sets off the player's powers that wait for this. */
export function setOffPowers(world: World, player: Id, on: Trigger, { x, y }: Vec): void {
  for (const [power, times] of powersOf(world, player)) {
    const { name, does = [], chance, restTicks = 0 } = power;
    const perks = world.need(player, Perks);
    if (power.on !== on || (perks.readyAt[name] ?? 0) > world.tick) continue;
    if (chance !== undefined && !world.random.chance(chance)) continue;
    let rest = restTicks;
    for (const deed of does) {
      rest = Math.max(
        rest,
        perform(world, player, { ...deed, amount: deed.amount * times }, { x, y }),
      );
      world.emit(Worked({ player, power: name, deed: deed.kind, x, y }));
    }
    if (rest > 0) perks.readyAt = { ...perks.readyAt, [name]: world.tick + rest };
  }
}

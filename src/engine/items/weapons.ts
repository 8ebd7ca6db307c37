import { pointAt } from "../math/trig.ts";
import type { Vec } from "../math/vec.ts";
import { Velocity } from "../physics/body.ts";
import { Projectile } from "../physics/projectiles.ts";
import { raycast } from "../physics/queries.ts";
import { expectPose } from "../scene/hierarchy.ts";
import { Transform } from "../scene/transform.ts";
import { expectValue } from "../values/bad-value.ts";
import { type Outcome, refuse } from "../values/outcome.ts";
import type { Id } from "../world/id.ts";
import type { World } from "../world/world.ts";
import { type Catalog, kindNamed, type WeaponKind } from "./catalog.ts";
import { Fired, Held, Item, ReloadBegan, Reloaded, Weapon } from "./components.ts";
import { activeItem, consume, countOf, expectHolder } from "./inventory.ts";

export interface FireOptions {
  /** Where to, in radians. */
  readonly angle: number;
  /** True if the trigger was down already. Only an automatic weapon fires then. */
  readonly held?: boolean;
  /** The layers that the projectiles hit. By default all. */
  readonly layers?: readonly string[];
}

export type FireRefusal = "no-weapon" | "not-automatic" | "reloading" | "cooling" | "empty";
export type ReloadRefusal = "no-weapon" | "reloading" | "full" | "no-ammo";

interface Armed {
  readonly item: Id;
  readonly kind: string;
  readonly rules: WeaponKind;
  readonly state: NonNullable<typeof Weapon.value>;
}

function armed(catalog: Catalog, world: World, item: Id | undefined): Armed | undefined {
  const state = item && world.get(item, Weapon);
  const kind = item && world.read(item, Item, "kind");
  const rules = kind && kindNamed(catalog, kind).weapon;
  return state && rules ? { item, kind, rules, state } : undefined;
}

/** How far short of an obstacle a blocked muzzle is pulled back, in pixels. */
const MUZZLE_GAP = 0.5;

/** The muzzle, or the last free point before it: a barrel that pokes through a wall fires from this side. */
function muzzleOf(world: World, holder: Id, length: number, { angle, layers }: FireOptions): Vec {
  const from = expectPose(world, "fire", holder);
  const blocked = raycast(world, from, pointAt(from, angle, length), { layers, ignore: holder });
  return pointAt(from, angle, blocked ? Math.max(0, blocked.distance - MUZZLE_GAP) : length);
}

export function fire(
  catalog: Catalog,
  world: World,
  holder: Id,
  options: FireOptions,
): Outcome<FireRefusal, { readonly projectiles: readonly Id[] }> {
  expectHolder(world, "fire", holder);
  const { angle, layers = null } = options;
  expectValue(Number.isFinite(angle), "fire: angle", angle, "a finite number");
  const weapon = armed(catalog, world, activeItem(catalog, world, holder)?.id);
  if (!weapon) return refuse("no-weapon");
  const { item, kind, rules, state } = weapon;
  if (options.held && !rules.automatic) return refuse("not-automatic");
  if (state.reloadTicks > 0 && !(rules.loadsSingly && state.loaded > 0)) return refuse("reloading");
  if (state.cooldownTicks > 0) return refuse("cooling");
  if (state.loaded === 0) return refuse("empty");

  const { speed, ...flight } = rules.projectile;
  const shot = Projectile({ owner: holder, source: kind, layers, ...flight });
  const muzzle = muzzleOf(world, holder, rules.muzzle, options);
  // Each pellet keeps to its own slice of the cone, so a volley never clumps by chance.
  const projectiles = Array.from({ length: rules.pellets }, (_, pellet) => {
    const rotation =
      angle + rules.spread * (world.random.between(pellet, pellet + 1) / rules.pellets - 0.5);
    return world.spawn(
      Transform({ ...muzzle, rotation }),
      Velocity(pointAt({ x: 0, y: 0 }, rotation, speed)),
      shot,
    );
  });
  world.set(item, Weapon, {
    loaded: state.loaded - 1,
    cooldownTicks: rules.ticksPerShot,
    reloadTicks: 0,
  });
  world.emit(Fired({ holder, item, kind, ...muzzle, angle, projectiles }));
  return { ok: true, projectiles };
}

export function reload(catalog: Catalog, world: World, holder: Id): Outcome<ReloadRefusal> {
  expectHolder(world, "reload", holder);
  const weapon = armed(catalog, world, activeItem(catalog, world, holder)?.id);
  if (!weapon) return refuse("no-weapon");
  const { item, kind, rules, state } = weapon;
  if (state.reloadTicks > 0) return refuse("reloading");
  if (state.loaded >= rules.magazine) return refuse("full");
  if (countOf(catalog, world, holder, rules.ammo) === 0) return refuse("no-ammo");
  world.set(item, Weapon, { reloadTicks: rules.reloadTicks });
  world.emit(ReloadBegan({ holder, item, kind }));
  return { ok: true };
}

function finishReload(
  catalog: Catalog,
  world: World,
  holder: Id,
  { item, kind, rules, state }: Armed,
): void {
  const wanted = Math.min(
    rules.magazine - state.loaded,
    countOf(catalog, world, holder, rules.ammo),
  );
  if (wanted <= 0) return;
  const count = rules.loadsSingly ? 1 : wanted;
  consume(catalog, world, holder, rules.ammo, count);
  world.set(item, Weapon, {
    loaded: state.loaded + count,
    reloadTicks: count < wanted ? rules.reloadTicks : 0,
  });
  world.emit(Reloaded({ holder, item, kind, count }));
}

/** Counts the weapons that are carried down by one tick. */
export function stepWeapons(catalog: Catalog, world: World): void {
  world.query(Weapon, Held).each((state, held, id) => {
    const weapon = state.cooldownTicks + state.reloadTicks > 0 && armed(catalog, world, id);
    if (!weapon) return;
    if (state.cooldownTicks > 0) state.cooldownTicks--;
    if (state.reloadTicks > 0 && --state.reloadTicks === 0)
      finishReload(catalog, world, held.by, weapon);
  });
}

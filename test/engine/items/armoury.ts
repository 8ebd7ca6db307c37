import { Body, createWorld, defineItems, Inventory, Transform } from "byvalue";

const projectile = { speed: 600, range: 500, damage: 5 };

export const RULES = {
  reach: 50,
  walls: ["wall"],
  slots: {
    long: { accepts: ["long"], whenFull: "swap", wielded: true },
    short: { accepts: ["short"], whenFull: "swap", wielded: true },
    pouch: { accepts: ["ammo", "food"], size: 3 },
  },
  kinds: {
    bow: {
      type: "long",
      weapon: {
        ammo: "arrow",
        magazine: 5,
        ticksPerShot: 3,
        reloadTicks: 4,
        automatic: true,
        muzzle: 30,
        projectile,
      },
    },
    fan: {
      type: "long",
      weapon: {
        ammo: "arrow",
        magazine: 2,
        ticksPerShot: 2,
        reloadTicks: 2,
        loadsSingly: true,
        pellets: 4,
        spread: 0.4,
        projectile,
      },
    },
    sling: {
      type: "short",
      weapon: { ammo: "stone", magazine: 3, ticksPerShot: 1, reloadTicks: 3, projectile },
    },
    arrow: { type: "ammo", stack: 10 },
    stone: { type: "ammo", stack: 4 },
    apple: { type: "food", stack: 2 },
  },
};

export const items = defineItems(RULES);

export function armoury() {
  const world = createWorld();
  const holder = world.spawn(Transform(), Inventory());
  const lay = (kind, x = 10, options = {}) =>
    world.spawn(...items.parts(kind, options), Transform({ x }));
  const give = (kind, options) => {
    const id = lay(kind, 0, options);
    items.take(world, holder, id);
    return id;
  };
  const wall = (x, y, width, height) =>
    world.spawn(
      Transform({ x, y }),
      Body({ kind: "static", layer: "wall", shape: { kind: "box", width, height } }),
    );
  const wait = (ticks) => {
    for (let tick = 0; tick < ticks; tick++) items.stepWeapons(world);
  };
  return { world, holder, lay, give, wall, wait };
}

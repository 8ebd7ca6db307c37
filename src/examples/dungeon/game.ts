import {
  Ambient,
  atan2,
  Body,
  Camera,
  component,
  defineActions,
  defineGame,
  direction,
  distance,
  Figure,
  field,
  type Id,
  Light,
  Look,
  Name,
  Parent,
  type Part,
  pointAt,
  type Rect,
  raycast,
  raycastAll,
  resource,
  type Shape,
  Sprite,
  setTile,
  spawnMap,
  stepPhysics,
  Text,
  type Tick,
  type TileMap,
  Transform,
  tileAt,
  turnBetween,
  tween,
  type Vec,
  Velocity,
  Viewport,
  type World,
} from "byvalue";

const RANGE = 220;
const WALLS = { layers: ["wall"] };
const GEM_COLORS = [0x40d8ff, 0xc070ff, 0xffd040, 0x5080ff];

const actions = defineActions({
  move: {
    kind: "direction",
    up: ["KeyW", "ArrowUp"],
    down: ["KeyS", "ArrowDown"],
    left: ["KeyA", "ArrowLeft"],
    right: ["KeyD", "ArrowRight"],
    stick: "LeftStick",
  },
  fire: { kind: "button", keys: ["Space", "PadA"] },
  dig: { kind: "button", keys: ["KeyE", "PadX"] },
  rewind: { kind: "button", keys: ["KeyQ", "PadLB"] },
  restart: { kind: "button", keys: ["KeyR", "PadStart"] },
});
type Turn = Tick<typeof actions>;

export const Level = resource("level", { map: field.data<TileMap | null>(null) });
export const Hero = component("hero", {
  map: field.id(),
  lamp: field.id(),
  facing: 0,
  restTicks: 0,
});
export const Health = component("health", { points: 10, hurtTicks: 0 });
export const Slime = component("slime");
export const Gem = component("gem");
export const Stairs = component("stairs");
export const Ending = resource("ending", { won: false });

const box = (width: number, height: number): Shape => ({ kind: "box", width, height });
const creature = (name: string): Part[] => [
  Sprite({ name }),
  Look({ sortsByY: true }),
  Body({ shape: { kind: "circle", radius: 14 } }),
  Velocity(),
  Health(),
];
const lettering = (text: string, size: number, color = 0xfff2d0): Part =>
  Text({ text, size, color, bold: true, outline: 0x120e22, thickness: 3, order: 9 });

/** A light shows what is round a thing, and an added glow makes the thing itself look bright. */
function shine(world: World, id: Id, color: number, radius: number): Part {
  const glow = Sprite({ name: "glow", tint: color, opacity: 0.55, order: 1 });
  const halo = world.spawn(Parent({ id }), Transform(), glow, Look({ blend: "add" }));
  tween(world, halo, Transform, { to: { scale: 0.7 }, ticks: 50, ease: "inOut", after: "reverse" });
  return Light({ color, radius });
}

function mark(world: World, id: Id, color: number): void {
  const dot = Figure({ shape: { kind: "circle", radius: 26 }, color, order: 3 });
  world.spawn(Parent({ id }), Transform(), dot, Look({ layer: "plan" }));
}

function addMinimap(world: World, { width, height }: Rect): void {
  world.spawn(
    Transform({ x: width / 2, y: height / 2 }),
    Camera({ width, height }),
    Viewport({ x: 0.79, y: 0.02, width: 0.2, height: 0.2, lit: false, letterbox: true }),
    Figure({ shape: box(width, height), color: null, outline: 0x696d99, thickness: 24 }),
    Look({ layer: "plan" }),
  );
}

function enter(world: World): void {
  const { map } = world.resource(Level);
  if (!map) throw new Error("Start the game with a Level");
  world.setResource(Ambient, { color: 0x343050 });
  const { id: ground, bounds } = spawnMap(world, map, {
    factories: {
      hero: () => [...creature("hero"), Light({ color: 0xd0b898, radius: 110 })],
      slime: () => [...creature("slime"), Slime(), Light({ color: 0xff4070, radius: 50 })],
      torch: ({ id }) => [Sprite({ name: "torch" }), shine(world, id, 0xff8a3a, 190)],
      stairs: ({ id }) => [Sprite({ name: "stairs" }), Stairs(), shine(world, id, 0x60ff90, 170)],
      gem: ({ id }) => {
        const tint = GEM_COLORS[world.query(Gem).count() % GEM_COLORS.length];
        return [Sprite({ name: "gem", tint }), Gem(), shine(world, id, tint, 140)];
      },
    },
  });
  const hero = world.find("hero");
  if (!hero) throw new Error("The map has no hero");
  const beam = Light({ color: 0xfff0c8, radius: 400, cone: 1.1 });
  const lamp = world.spawn(Parent({ id: hero }), Transform(), beam);
  world.add(hero, Hero({ map: ground, lamp }));
  const camera = Camera({ follow: hero, stiffness: 0.12, width: 800, height: 450 });
  world.spawn(Transform(world.need(hero, Transform)), camera, Viewport({ layers: ["default"] }));
  addMinimap(world, bounds);
  for (const id of world.query(Gem)) mark(world, id, world.need(id, Sprite).tint);
  for (const id of world.query(Stairs)) mark(world, id, 0x60ff90);
  mark(world, hero, 0xffffff);

  const keys =
    "WASD walk  ·  Space piercing bolt  ·  E dig brown earth  ·  hold Q rewind  ·  R restart";
  world.spawn(Transform({ y: -18 }), Look({ fixed: { x: 0.5, y: 1 } }), lettering(keys, 14));
  const corner = Look({ fixed: { x: 0, y: 0 }, pivot: { x: 0, y: 0 } });
  world.spawn(Name({ name: "status" }), Transform({ x: 14, y: 10 }), corner, lettering("", 17));
}

function hurt(world: World, id: Id, damage: number, color: number): void {
  const points = Math.max(0, world.need(id, Health).points - damage);
  world.set(id, Health, { points, hurtTicks: 40 });
  const { x, y } = world.need(id, Transform);
  const text = lettering(`${damage}`, 22, color);
  const number = world.spawn(Transform({ x, y: y - 20 }), text, Look({ lit: false }));
  tween(world, number, Transform, { to: { y: y - 60 }, ticks: 40, ease: "out", after: "despawn" });
}

function fire(world: World, from: Vec, angle: number): void {
  const to = pointAt(from, angle, RANGE);
  const length = raycast(world, from, to, WALLS)?.distance ?? RANGE;
  for (const hit of raycastAll(world, from, to))
    if (hit.distance < length && world.has(hit.id, Slime))
      hurt(world, hit.id, world.random.whole(4, 7), 0xffe060);
  const bolt = world.spawn(
    Transform({ ...pointAt(from, angle, length / 2), rotation: angle }),
    Figure({ shape: box(Math.max(1, length), 6), rounding: 3, color: 0x70d0ff, order: 2 }),
    Look({ blend: "add" }),
    Light({ color: 0x70d0ff, radius: RANGE }),
  );
  tween(world, bolt, Figure, { to: { opacity: 0 }, ticks: 14, ease: "in", after: "despawn" });
}

function control(world: World, { input: { move, ...held } }: Turn): void {
  world.query(Hero, Transform).each((hero, at, id) => {
    world.set(id, Velocity, { x: move.x * 150, y: move.y * 150 });
    if (move.x !== 0 || move.y !== 0) hero.facing = atan2(move.y, move.x);
    const lantern = world.need(hero.lamp, Transform);
    lantern.rotation += turnBetween(lantern.rotation, hero.facing) * 0.25;
    if (hero.restTicks > 0) hero.restTicks--;
    else if (held.fire) {
      fire(world, at, hero.facing);
      hero.restTicks = 22;
    } else if (held.dig) {
      const tile = tileAt(world, hero.map, "walls", pointAt(at, hero.facing, 40));
      if (tile?.className !== "earth") return;
      setTile(world, hero.map, "walls", tile.at, 0);
      hero.restTicks = 15;
    }
  });
}

function hunt(world: World): void {
  world.query(Hero, Transform, Health).each((_, prey, life, hero) => {
    world.query(Slime, Transform, Health).each((_, at, health, id) => {
      const sees = distance(at, prey) < 240 && !raycast(world, at, prey, WALLS);
      // A slime that has just been hit reels back.
      const speed = health.hurtTicks > 32 ? -120 : sees ? 75 : 0;
      const way = direction(at, prey);
      world.set(id, Velocity, { x: way.x * speed, y: way.y * speed });
      if (distance(at, prey) < 32 && life.hurtTicks === 0) hurt(world, hero, 2, 0xff6070);
      if (health.points === 0 && health.hurtTicks <= 32) world.despawn(id);
    });
  });
  world.query(Health, Look).each((health, look) => {
    health.hurtTicks = Math.max(0, health.hurtTicks - 1);
    look.flash = health.hurtTicks > 32 ? 0xffffff : null;
  });
}

function judge(world: World, { scenes }: Turn): void {
  world.query(Hero, Transform, Health).each((_, at, { points }) => {
    const touches = (id: Id): boolean => distance(at, world.need(id, Transform)) < 28;
    for (const id of world.query(Gem)) if (touches(id)) world.despawn(id);
    const left = world.query(Gem).count();
    const won = left === 0 && [...world.query(Stairs)].some(touches);
    const goal = left > 0 ? `Gems to find: ${left}` : "Now take the green stairs!";
    const status = world.find("status");
    if (status) world.need(status, Text).text = `Health ${points}/10   ·   ${goal}`;
    if (won || points === 0) scenes.push("end", { resources: [Ending({ won })] });
  });
}

function announce(world: World): void {
  const text = world.resource(Ending).won
    ? "You escaped with every gem!\nPress R to play again"
    : "The slimes got you.\nHold Q to rewind, or press R";
  const band = Figure({ shape: box(480, 100), rounding: 14, color: 0x120e22, outline: 0x696d99 });
  const middle = Look({ fixed: { x: 0.5, y: 0.5 } });
  world.spawn(Transform({ y: 100 }), middle, band, lettering(text, 26));
}

function restart(_: World, { pressed, scenes }: Turn): void {
  if (pressed.restart) scenes.start("dungeon");
}

export const game = defineGame({
  id: "example-dungeon",
  version: 1,
  actions,
  state: [Level, Hero, Health, Slime, Gem, Stairs, Ending],
  rewind: { seconds: 10, when: ({ input }) => input.rewind },
  scenes: {
    dungeon: { enter, update: [control, hunt, stepPhysics, judge, restart] },
    end: { enter: announce, update: [restart], resources: [Ending] },
  },
});

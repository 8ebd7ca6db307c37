import {
  animate,
  Body,
  Camera,
  component,
  contactsOf,
  defineActions,
  defineGame,
  field,
  Gravity,
  Jumped,
  Look,
  type MapBlueprint,
  Name,
  Panel,
  type Part,
  resource,
  Sprite,
  spawnMap,
  stepPhysics,
  Text,
  type Tick,
  type TileMap,
  Transform,
  tween,
  type Vec,
  Viewport,
  Walker,
  type World,
} from "byvalue";

export const FIRST_MAP = "meadow.tmx";
/** The maps are drawn at twice the size, to stay sharp in a large window. */
const SCALE = 0.5;
const RUN_SPEED = 200;
const KEYS = "← → run    Space jump    ↓ drop    hold Q rewind    R restart";
const MESSAGES = {
  playing: "",
  won: "You made it home!\nR plays again",
  lost: "Ouch!\nHold Q to rewind, or R to restart",
};

const someMap = field.data<TileMap | null>(null);
const actions = defineActions({
  move: {
    kind: "direction",
    left: ["ArrowLeft", "KeyA"],
    right: ["ArrowRight", "KeyD"],
    stick: "LeftStick",
  },
  jump: { kind: "button", keys: ["Space", "ArrowUp", "KeyW", "PadA"] },
  drop: { kind: "button", keys: ["ArrowDown", "KeyS", "PadDown"] },
  rewind: { kind: "button", keys: ["KeyQ", "PadLB"] },
  restart: { kind: "button", keys: ["KeyR", "PadStart"] },
  arrive: { kind: "command", fields: { map: someMap } },
});

export const Level = resource("level", { map: someMap });
/** Rules cannot wait for a file, so they name it in `wanted` and a view sends it in. */
export const Run = resource("run", {
  state: field.oneOf("playing", "won", "lost"),
  coins: 0,
  wanted: "",
  floor: 0,
});
const Coin = component("coin");
const Hazard = component("hazard");
const Door = component("door", { to: "" });
const Backdrop = component("backdrop");

function sensor({ width, height, picture }: MapBlueprint, share: number): Part[] {
  const shape = { kind: "box", width: width * share, height: height * share } as const;
  return [Body({ kind: "sensor", shape }), ...picture];
}

function label(world: World, name: string, fixed: Vec, text: Parameters<typeof Text>[0]): void {
  const style = Text({ bold: true, outline: 0x2b2140, thickness: 1.5, ...text });
  world.spawn(Name({ name }), Transform(), Look({ fixed }), style);
}

function enter(world: World): void {
  const { map } = world.resource(Level);
  if (!map) throw new Error("Start the game with a Level");
  const capsule = { kind: "capsule", width: 18, height: 28 } as const;
  const { bounds } = spawnMap(world, map, {
    scale: SCALE,
    factories: {
      // The hero's place is at his feet, so a point on the map's ground stands him on it.
      hero: () => [
        Walker(),
        Body({
          shape: { kind: "compound", parts: [{ shape: capsule, x: 0, y: -14, rotation: 0 }] },
        }),
        Sprite({ name: "stand", order: 1 }),
        Look({ pivot: { x: 0.5, y: 1 } }),
      ],
      coin: (object) => [Coin(), ...sensor(object, 1)],
      spikes: (object) => [Hazard(), ...sensor(object, 0.6)],
      door: (object) => [Door(object.read({ to: "" })), ...sensor(object, 0.5)],
      lift: ({ id, x, y, width, height, picture, read }) => {
        const { dx, dy } = read({ dx: 0, dy: 0 });
        const to = { x: x + dx * SCALE, y: y + dy * SCALE };
        tween(world, id, Transform, { to, ticks: 130, ease: "inOutSine", after: "reverse" });
        return [
          Body({ kind: "static", oneWay: true, shape: { kind: "box", width, height } }),
          ...picture,
        ];
      },
    },
  });
  world.setResource(Gravity, { y: 1800 });
  world.setResource(Run, { floor: bounds.height });
  world.query(Walker, Transform).each((_, { x, y }, hero) => {
    world.spawn(
      Transform({ x, y }),
      Camera({ follow: hero, stiffness: 0.15, width: 640, height: 360, limits: bounds }),
      Viewport({ letterbox: true, deadZone: { width: 80, height: 100 } }),
    );
  });
  world.spawn(
    Backdrop(),
    Transform(),
    Sprite({ name: String(map.properties.backdrop) }),
    Panel({ width: bounds.width * 2, height: bounds.height }),
    Look({ behind: true, pivot: { x: 0.25, y: 0 } }),
  );
  label(world, "coins", { x: 0.03, y: 0.07 }, { size: 18, align: "left", color: 0xffd84d });
  label(world, "message", { x: 0.5, y: 0.3 }, { size: 24 });
  label(world, "keys", { x: 0.5, y: 0.95 }, { size: 12, text: KEYS });
}

function steer(world: World, { input, pressed }: Tick<typeof actions>): void {
  const { state, wanted } = world.resource(Run);
  const free = state === "playing" && !wanted;
  world.query(Walker, Sprite).each((walker, sprite, hero) => {
    walker.run = free ? input.move.x * RUN_SPEED : 0;
    walker.jump = free && pressed.jump;
    walker.drop = free && pressed.drop;
    sprite.tint = state === "lost" ? 0xff7080 : 0xffffff;
    if (walker.run !== 0) sprite.scaleX = Math.sign(walker.run);
    if (walker.ground === null) animate(world, hero, "jump");
    else if (walker.run === 0) animate(world, hero, "stand");
    else animate(world, hero, "run", { speed: 1.4 });
  });
}

function touch(world: World): void {
  for (const { id } of world.events(Jumped)) {
    world.need(id, Sprite).scaleY = 1.3;
    tween(world, id, Sprite, { to: { scaleY: 1 }, ticks: 14, ease: "out" });
  }
  const { state, floor } = world.resource(Run);
  if (state !== "playing") return;
  world.query(Walker, Transform).each((_, at, hero) => {
    if (at.y > floor + 40) world.setResource(Run, { state: "lost" });
    for (const { other } of contactsOf(world, hero)) {
      const door = world.get(other, Door);
      if (door) world.setResource(Run, door.to ? { wanted: door.to } : { state: "won" });
      if (world.has(other, Hazard)) world.setResource(Run, { state: "lost" });
      if (world.has(other, Coin)) {
        world.despawn(other);
        world.setResource(Run, { coins: world.resource(Run).coins + 1 });
      }
    }
  });
}

function travel(world: World, { input, pressed, scenes }: Tick<typeof actions>): void {
  const { state, wanted } = world.resource(Run);
  // A file may come after a rewind has taken the hero back from the door.
  if (input.arrive && wanted)
    scenes.start("level", { resources: [Level(input.arrive)], fadeTicks: 20 });
  else if (pressed.restart && state === "won") world.setResource(Run, { wanted: FIRST_MAP });
  else if (pressed.restart) scenes.start("level");
}

function show(world: World): void {
  const { state, coins } = world.resource(Run);
  world.query(Name, Text).each(({ name }, label) => {
    if (name === "coins") label.text = `Coins ${coins} / ${coins + world.query(Coin).count()}`;
    if (name === "message") label.text = MESSAGES[state];
  });
  // What moves along with the camera seems far away.
  world.query(Camera, Transform).each((_, eye) => {
    world.query(Backdrop, Transform).each((_, at) => {
      at.x = eye.x / 2;
    });
  });
}

export const game = defineGame({
  id: "example-platformer",
  version: 1,
  actions,
  state: [Level, Run, Coin, Hazard, Door, Backdrop],
  rewind: { seconds: 10, when: ({ input }) => input.rewind },
  scenes: { level: { enter, update: [steer, stepPhysics, touch, travel, show], resources: [Run] } },
});

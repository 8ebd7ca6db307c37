import {
  Body,
  Camera,
  component,
  contactsOf,
  defineActions,
  defineGame,
  Gravity,
  gridFromText,
  isGrounded,
  resource,
  Sprite,
  stepPhysics,
  type Tick,
  Transform,
  Velocity,
  type World,
} from "byvalue";

const TILE = 32;
const RUN_SPEED = 220;
const JUMP_SPEED = 600;

const LEVEL = gridFromText(
  `#......................#
   #......................#
   #.................o.o..#
   #................#####.#
   #.........o.o..........#
   #........######........#
   #....o.................#
   #...###................#
   #.@.....o.......o....o.#
   ########################`,
  { ".": "air", "#": "block", o: "coin", "@": "hero" },
);

const actions = defineActions({
  move: {
    kind: "direction",
    left: ["KeyA", "ArrowLeft", "PadLeft"],
    right: ["KeyD", "ArrowRight", "PadRight"],
    stick: "LeftStick",
  },
  jump: { kind: "button", keys: ["Space", "KeyW", "ArrowUp", "PadA"] },
  rewind: { kind: "button", keys: ["KeyQ", "PadLB"] },
  restart: { kind: "button", keys: ["KeyR", "PadY"] },
  saves: { kind: "button", keys: ["Escape", "PadStart"] },
});

export const Hero = component("hero");
export const Coin = component("coin");
export const Score = resource("score", { coins: 0 });

function buildLevel(world: World): void {
  world.setResource(Gravity, { y: 1800 });
  for (const { x, y, value } of LEVEL) {
    if (value === "air") continue;
    const id = world.spawn(Transform({ x: x * TILE, y: y * TILE }), Sprite({ name: value }));
    if (value === "block")
      world.add(id, Body({ kind: "static", shape: { kind: "box", width: TILE, height: TILE } }));
    if (value === "coin")
      world.add(id, Coin(), Body({ kind: "sensor", shape: { kind: "circle", radius: 10 } }));
    if (value === "hero")
      world.add(id, Hero(), Velocity(), Body({ shape: { kind: "box", width: 22, height: 28 } }));
  }
  const [width, height] = [LEVEL.width * TILE, LEVEL.height * TILE];
  const middle = { x: (width - TILE) / 2, y: (height - TILE) / 2 };
  world.spawn(Transform(middle), Camera({ width, height }));
}

function steer(world: World, { input, pressed, scenes }: Tick<typeof actions>): void {
  for (const id of world.query(Hero)) {
    world.set(id, Velocity, { x: input.move.x * RUN_SPEED });
    if (input.move.x !== 0) world.set(id, Sprite, { scaleX: Math.sign(input.move.x) });
    if (pressed.jump && isGrounded(world, id)) world.set(id, Velocity, { y: -JUMP_SPEED });
  }
  if (pressed.restart) scenes.start("level");
}

function collect(world: World): void {
  for (const id of world.query(Hero)) {
    for (const { other } of contactsOf(world, id)) {
      if (!world.has(other, Coin)) continue;
      world.despawn(other);
      world.setResource(Score, { coins: world.resource(Score).coins + 1 });
    }
  }
}

export const game = defineGame({
  // Saves are stored under this ID, and games on one host share their storage. Keep it unique.
  id: "my-game",
  version: 1,
  actions,
  state: [Hero, Coin, Score],
  rewind: { seconds: 10, when: ({ input }) => input.rewind },
  describe: (world) => `${world.resource(Score).coins} coins`,
  scenes: {
    level: { enter: buildLevel, update: [steer, stepPhysics, collect], resources: [Score] },
  },
});

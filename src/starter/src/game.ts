import {
  Body,
  Camera,
  component,
  contactsOf,
  defineActions,
  defineGame,
  Figure,
  Gravity,
  gridFromText,
  type Id,
  join,
  type Part,
  resource,
  Sprite,
  stepPhysics,
  type Tick,
  Transform,
  tween,
  Walker,
  type World,
} from "byvalue";

const TILE = 32;
const PLANK = 10;
const RUN_SPEED = 220;

const LEVEL = gridFromText(
  `#......................#
   #......................#
   #.................o.o..#
   #................#####.#
   #.........o.o..........#
   #........=====.........#
   #....o.........~.......#
   #...###............s...#
   #.@.....o...^...o....o.#
   ########################`,
  {
    ".": "air",
    "#": "block",
    "=": "ledge",
    "~": "lift",
    "^": "seesaw",
    s: "sprung",
    o: "coin",
    "@": "hero",
  },
);

const actions = defineActions({
  move: {
    kind: "direction",
    left: ["KeyA", "ArrowLeft", "PadLeft"],
    right: ["KeyD", "ArrowRight", "PadRight"],
    stick: "LeftStick",
  },
  jump: { kind: "button", keys: ["Space", "KeyW", "ArrowUp", "PadA"] },
  drop: { kind: "button", keys: ["KeyS", "ArrowDown", "PadDown"] },
  rewind: { kind: "button", keys: ["KeyQ", "PadLB"] },
  restart: { kind: "button", keys: ["KeyR", "PadY"] },
  saves: { kind: "button", keys: ["Escape", "PadStart"] },
});

export const Coin = component("coin");
export const Score = resource("score", { coins: 0 });

/** A flat body, drawn as its own shape. */
function plank(tiles: number, color: number, body: Parameters<typeof Body>[0]): Part[] {
  return [
    Body({ shape: { kind: "box", width: tiles * TILE, height: PLANK }, ...body }),
    Figure({ color, rounding: 3 }),
  ];
}

function build(world: World, kind: string, x: number, y: number): void {
  const put = (...parts: Part[]): Id => world.spawn(Transform({ x, y }), ...parts);
  const oneWay = { kind: "static", oneWay: true } as const;
  if (kind === "block")
    put(
      Sprite({ name: "block" }),
      Body({ kind: "static", shape: { kind: "box", width: TILE, height: TILE } }),
    );
  if (kind === "coin")
    put(
      Coin(),
      Sprite({ name: "coin" }),
      Body({ kind: "sensor", shape: { kind: "circle", radius: 10 } }),
    );
  if (kind === "hero")
    put(
      Walker({ jumpSpeed: 600 }),
      Sprite({ name: "hero", order: 1 }),
      Body({ shape: { kind: "box", width: 22, height: 28 } }),
    );
  if (kind === "ledge") put(...plank(1, 0x8fa3d9, oneWay));
  if (kind === "lift")
    tween(world, put(...plank(2, 0x4de1ff, oneWay)), Transform, {
      to: { y: y - 3 * TILE },
      ticks: 120,
      ease: "inOut",
      after: "reverse",
    });
  if (kind === "sprung") {
    const a = put(Body({ kind: "sensor", shape: { kind: "circle", radius: 1 } }));
    const b = put(...plank(2, 0x9be88a, { gravityScale: 0, mass: 0.5 }));
    join(world, { kind: "slider", a, b, axis: { x: 0, y: 1 }, hertz: 2.5, damping: 0.2 });
  }
  if (kind === "seesaw") {
    const foot = [
      { x: 0, y: 0 },
      { x: 12, y: TILE / 2 },
      { x: -12, y: TILE / 2 },
    ];
    const pivot = put(
      Body({ kind: "sensor", shape: { kind: "polygon", points: foot } }),
      Figure({ color: 0x8fa3d9, order: -1 }),
    );
    const board = put(...plank(4, 0xe0a458, { rotates: true, mass: 2 }));
    world.need(board, Transform).rotation = -0.17;
    join(world, { kind: "hinge", a: pivot, b: board });
  }
}

function buildLevel(world: World): void {
  world.setResource(Gravity, { y: 1800 });
  for (const { x, y, value } of LEVEL) build(world, value, x * TILE, y * TILE);
  const [width, height] = [LEVEL.width * TILE, LEVEL.height * TILE];
  const middle = { x: (width - TILE) / 2, y: (height - TILE) / 2 };
  world.spawn(Transform(middle), Camera({ width, height }));
}

function steer(world: World, { input, pressed, scenes }: Tick<typeof actions>): void {
  world.query(Walker, Sprite).each((walker, sprite) => {
    walker.run = input.move.x * RUN_SPEED;
    walker.jump = pressed.jump;
    walker.drop = pressed.drop;
    if (input.move.x !== 0) sprite.scaleX = Math.sign(input.move.x);
  });
  if (pressed.restart) scenes.start("level");
}

function collect(world: World): void {
  for (const id of world.query(Walker)) {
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
  state: [Coin, Score],
  rewind: { seconds: 10, when: ({ input }) => input.rewind },
  describe: (world) => `${world.resource(Score).coins} coins`,
  scenes: {
    level: { enter: buildLevel, update: [steer, stepPhysics, collect], resources: [Score] },
  },
});

import {
  Camera,
  clamp,
  component,
  defineActions,
  defineGame,
  direction,
  Figure,
  field,
  pointAt,
  resource,
  Sprite,
  Text,
  TICKS_PER_SECOND,
  type Tick,
  Transform,
  type Vec,
  type World,
} from "byvalue";

export const FLIES = 10_000;
export const GOAL = 5000;
const SECONDS = 45;
/** Half of the meadow's size. */
const MEADOW = { x: 620, y: 320 };
export const JAR = { x: -480, y: 170, radius: 46 };
const LAMP = { reach: 170, pull: 0.16, speed: 4 };
const BAT = { bite: 16, speed: 1.2 };
const GLOWS = [0xd8ff7a, 0xfff08a, 0x8affc1];

const actions = defineActions({
  move: {
    kind: "direction",
    up: ["KeyW", "ArrowUp"],
    down: ["KeyS", "ArrowDown"],
    left: ["KeyA", "ArrowLeft"],
    right: ["KeyD", "ArrowRight"],
    stick: "LeftStick",
  },
  rewind: { kind: "button", keys: ["KeyQ", "PadLB"] },
  restart: { kind: "button", keys: ["KeyR", "PadStart"] },
});

export const Fly = component("fly", { dx: 0, dy: 0 });
export const Lamp = component("lamp");
const Bat = component("bat");
const Status = component("status");
export const Night = resource("night", {
  caught: 0,
  ticksLeft: SECONDS * TICKS_PER_SECOND,
  state: field.oneOf("on", "won", "lost"),
});

function enter(world: World): void {
  const { random } = world;
  world.spawn(Transform(), Camera({ width: 2 * MEADOW.x + 40, height: 2 * MEADOW.y + 110 }));
  for (let count = 0; count < FLIES; count++) {
    const at = { x: random.between(-300, MEADOW.x), y: random.between(-MEADOW.y, MEADOW.y) };
    const { x: dx, y: dy } = pointAt({ x: 0, y: 0 }, random.between(0, 7), 0.5);
    world.spawn(Fly({ dx, dy }), Transform(at), Sprite({ name: "fly", tint: random.pick(GLOWS) }));
  }
  const [jar, lamp] = [
    { x: JAR.x, y: JAR.y },
    { x: -400, y: -60 },
  ];
  world.spawn(Transform(jar), Sprite({ name: "jar", order: 1 }));
  const shape = { kind: "circle", radius: LAMP.reach } as const;
  world.spawn(Lamp(), Transform(lamp), Figure({ shape, color: 0xffd98a, opacity: 0.07 }));
  world.spawn(Lamp(), Transform(lamp), Sprite({ name: "lamp", order: 2 }));
  for (const y of [-280, 280])
    world.spawn(Bat(), Transform({ x: 600, y }), Sprite({ name: "bat", order: 3 }));
  world.spawn(Transform({ y: -MEADOW.y - 28 }), Text({ size: 28, bold: true, order: 4 }), Status());
  const text = "Arrows lead the fireflies to the jar    hold Q rewinds    R starts over";
  world.spawn(Transform({ y: MEADOW.y + 28 }), Text({ text, size: 20, color: 0x9fb0d0, order: 4 }));
}

/** Moves the lamp and the bats that chase it, and gives where they are. */
function moveLampAndBats(world: World, move: Vec): Vec[] {
  const places: Vec[] = [];
  world.query(Lamp, Transform).each((_, at) => {
    at.x = clamp(at.x + move.x * LAMP.speed, -MEADOW.x, MEADOW.x);
    at.y = clamp(at.y + move.y * LAMP.speed, -MEADOW.y, MEADOW.y);
    places[0] = { x: at.x, y: at.y };
  });
  world.query(Bat, Transform).each((_, at) => {
    const way = direction(at, places[0]);
    const speed = BAT.speed / places.length;
    at.x += way.x * speed;
    at.y += way.y * speed;
    places.push({ x: at.x, y: at.y });
  });
  return places;
}

const isWithin = (dx: number, dy: number, reach: number): boolean =>
  dx * dx + dy * dy < reach * reach;

function play(world: World, { input, pressed, scenes }: Tick<typeof actions>): void {
  if (pressed.restart) scenes.start("night");
  const night = world.resource(Night);
  if (night.state !== "on") return;
  const [lamp, ...bats] = moveLampAndBats(world, input.move);
  const { random } = world;
  let { caught } = night;
  // The plain loop is quick enough for ten thousand.
  world.query(Fly, Transform).each((fly, at, id) => {
    const { x, y } = at;
    const isDrawn = isWithin(lamp.x - x, lamp.y - y, LAMP.reach);
    const pull = isDrawn ? LAMP.pull / 60 : 0;
    const dx = fly.dx * 0.97 + (lamp.x - x) * pull + random.between(-0.25, 0.25);
    const dy = fly.dy * 0.97 + (lamp.y - y) * pull + random.between(-0.25, 0.25);
    fly.dx = Math.abs(x + dx) > MEADOW.x ? -dx : dx;
    fly.dy = Math.abs(y + dy) > MEADOW.y ? -dy : dy;
    at.x = x + fly.dx;
    at.y = y + fly.dy;
    const isCaught = isWithin(JAR.x - x, JAR.y - y, JAR.radius);
    if (isCaught) caught++;
    if (isCaught || bats.some((bat) => isWithin(bat.x - x, bat.y - y, BAT.bite))) world.despawn(id);
  });
  const ticksLeft = night.ticksLeft - 1;
  const isLost = ticksLeft === 0 || caught + world.query(Fly).count() < GOAL;
  const state = caught >= GOAL ? "won" : isLost ? "lost" : "on";
  world.setResource(Night, { caught, ticksLeft, state });
  const texts = {
    on: `${caught} of ${GOAL} in the jar · ${Math.ceil(ticksLeft / TICKS_PER_SECOND)} s`,
    won: "The jar is full of light!",
    lost: ticksLeft === 0 ? "Dawn has come." : "The bats have left too few.",
  };
  world.query(Status, Text).each((_, label) => {
    label.text = texts[state];
  });
}

export const game = defineGame({
  id: "example-swarm",
  version: 1,
  actions,
  state: [Fly, Lamp, Bat, Status, Night],
  rewind: { seconds: 3, when: ({ input }) => input.rewind },
  scenes: { night: { enter, update: [play], resources: [Night] } },
});

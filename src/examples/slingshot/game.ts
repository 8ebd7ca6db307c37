import {
  Body,
  Camera,
  ContactBegan,
  component,
  defineActions,
  defineGame,
  direction,
  distance,
  Figure,
  field,
  Gravity,
  type Id,
  Joint,
  JointBroke,
  join,
  resource,
  stepPhysics,
  Text,
  type Tick,
  Timer,
  TimerDue,
  Transform,
  TweenEnded,
  tween,
  type Vec,
  Velocity,
  type World,
} from "byvalue";

export const SLING = { x: 150, y: 370 };
export const GROUND = 480;
export const GRAVITY = 700;
export const INK = 0x33243f;
/** A shorter stretch throws nothing, so that a mere click wastes no stone. */
export const SLACK = 20;
const HANGERS = ["spring", "rope", "rod"] as const;
const HOOK = -260;
const REACH = 85;
const NEWS = {
  on: "Drag the stone back and let go · hold Q rewinds · R restarts",
  won: "All grumps toppled! R plays again",
  lost: "Out of stones. R tries again, and holding Q rewinds",
};
const SOLID = { rotates: true, friction: 0.7 };
const EDGE = { outline: INK, thickness: 2, rounding: 4 };

const actions = defineActions({
  aim: { kind: "pointer" },
  grab: { kind: "button", keys: ["MouseLeft"] },
  rewind: { kind: "button", keys: ["KeyQ"] },
  restart: { kind: "button", keys: ["KeyR"] },
});

export const Block = component("block", { name: "", health: 200 });
export const Target = component("target");
/** The stone that is in the sling. `pull` is the joint that holds it there, or drags it. */
export const Loaded = component("loaded", { pull: field.id() });
/** A rewind spares this, or going back into a drag would throw the stone again. */
const Hand = resource("hand", { holds: false });
export const Round = resource("round", { stones: 4, state: field.oneOf("on", "won", "lost") });

/** The view draws its arc from this too, so the two cannot disagree. */
export function launchSpeed(from: Vec): Vec {
  return { x: (SLING.x - from.x) * 10, y: (SLING.y - from.y) * 10 };
}

function buildStorey(world: World, x: number, floor: number): void {
  const plank = (name: string, at: Vec, width: number, height: number, color: number): Id => {
    const body = Body({ ...SOLID, shape: { kind: "box", width, height } });
    return world.spawn(Transform(at), Block({ name }), body, Figure({ ...EDGE, color }));
  };
  const beam = plank("Beam", { x, y: floor - 77 }, 104, 14, 0xc9744d);
  for (const side of [x - 40, x + 40]) {
    const post = plank("Post", { x: side, y: floor - 35 }, 14, 70, 0xf0b775);
    const at = { x: side, y: floor - 70 };
    join(world, { kind: "weld", a: beam, b: post, at, breakForce: 12_000 });
  }
}

function ball(world: World, at: Vec, name: "Grump" | "Weight"): Id {
  const [health, mass, color] = name === "Grump" ? [30, 1, 0x9be07a] : [900, 5, 0x8a86a8];
  const body = Body({ ...SOLID, mass, drag: 0.01, shape: { kind: "circle", radius: 18 } });
  const id = world.spawn(Transform(at), Block({ name, health }), body, Figure({ ...EDGE, color }));
  if (name === "Grump") world.add(id, Target());
  return id;
}

function enter(world: World): void {
  world.setResource(Gravity, { y: GRAVITY });
  world.spawn(Transform({ x: 480, y: 270 }), Camera({ width: 960, height: 540 }));
  const shape = { kind: "box", width: 6000, height: 1000 } as const;
  const slab = [Body({ kind: "static", friction: 1, shape }), Figure({ ...EDGE, color: 0x47395c })];
  const ground = world.spawn(Transform({ x: 480, y: GROUND + 500 }), ...slab);
  for (const [tower, storeys] of [1, 3, 2].entries()) {
    const x = 560 + tower * 145;
    for (let n = 0; n < storeys; n++) buildStorey(world, x, GROUND - n * 84);
    ball(world, { x, y: GROUND - (storeys - 1) * 84 - 18 }, "Grump");
  }
  // These hang from far above, each in its own way.
  for (const [place, kind] of HANGERS.entries()) {
    const x = 430 + place * 95;
    const b = ball(world, { x, y: 110 + place * 45 }, kind === "rope" ? "Grump" : "Weight");
    join(world, { kind, a: ground, b, from: { x, y: HOOK } });
  }
  world.spawn(Transform({ x: 480, y: GROUND + 30 }), Text({ size: 20, bold: true, order: 1 }));
  loadStone(world, 0);
}

function loadStone(world: World, delayTicks: number): void {
  const body = Body({ ...SOLID, mass: 4, gravityScale: 0, shape: { kind: "circle", radius: 14 } });
  const figure = Figure({ ...EDGE, color: 0xe4e1f0, order: 1 });
  const stone = world.spawn(Transform({ ...SLING, scale: 0 }), body, figure);
  const growth = { to: { scale: 1 }, ticks: 20, delayTicks, name: "load" };
  tween(world, stone, Transform, { ...growth, ease: "outBack" });
}

function sling(world: World, { input, pressed, timeline }: Tick<typeof actions>): void {
  for (const { target, name } of world.events(TweenEnded))
    if (name === "load")
      world.add(target, Loaded({ pull: join(world, { kind: "pull", a: target, to: SLING }) }));
  world.query(Loaded, Transform).each((loaded, at, stone) => {
    const aim = input.aim ?? SLING;
    const held = timeline.resource(Hand).holds;
    const holds = held ? input.grab : pressed.grab && distance(aim, at) < 50;
    timeline.setResource(Hand, { holds });
    const { x, y } = direction(SLING, aim);
    const stretch = holds ? Math.min(distance(SLING, aim), REACH) : 0;
    world.need(loaded.pull, Joint).to = { x: SLING.x + x * stretch, y: SLING.y + y * stretch };
    if (holds || !held || distance(SLING, at) < SLACK) return;
    world.despawn(loaded.pull);
    world.remove(stone, Loaded);
    world.add(stone, Velocity(launchSpeed(at)));
    world.need(stone, Body).gravityScale = 1;
    const stones = world.resource(Round).stones - 1;
    world.setResource(Round, { stones });
    if (stones > 0) loadStone(world, 60);
    else world.spawn(Timer({ owner: stone, ticks: 300 }));
  });
}

function hurt(world: World, id: Id, damage: number): void {
  // Planks that merely settle must not wear each other out.
  if (damage < 10 || !world.has(id, Block)) return;
  const block = world.need(id, Block);
  block.health -= damage;
  if (block.health > 0) return;
  // Only its picture is left, which blinks and goes.
  const { shape } = world.need(id, Body);
  world.morph(id, Figure({ ...EDGE, shape, color: 0xffffff }));
  tween(world, id, Figure, { to: { opacity: 0 }, ticks: 7, repeat: 2, after: "despawn" });
}

function damage(world: World): void {
  for (const { a, b, impulse } of world.events(ContactBegan))
    for (const id of [a, b]) hurt(world, id, impulse / 8);
  for (const { a, b } of world.events(JointBroke)) for (const id of [a, b]) hurt(world, id, 15);
  // One that has rolled out of sight could never be aimed at.
  world.query(Target, Transform).each((_, at, id) => hurt(world, id, at.x > 960 ? 100 : 0));
}

function judge(world: World, { pressed, scenes }: Tick<typeof actions>): void {
  if (world.query(Target).count() === 0) world.setResource(Round, { state: "won" });
  else if (world.events(TimerDue).length > 0) world.setResource(Round, { state: "lost" });
  const { stones, state } = world.resource(Round);
  world.query(Text).each((label) => {
    label.text = `Stones ${stones} · Grumps ${world.query(Target).count()}\n${NEWS[state]}`;
  });
  if (pressed.restart) scenes.start("level");
}

export const game = defineGame({
  id: "example-slingshot",
  version: 1,
  actions,
  state: [Block, Target, Loaded, Round],
  spared: [Hand],
  rewind: { seconds: 20, when: ({ input }) => input.rewind },
  scenes: { level: { enter, update: [sling, stepPhysics, damage, judge], resources: [Round] } },
});

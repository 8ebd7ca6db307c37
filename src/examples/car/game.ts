import {
  applyForce,
  Body,
  Camera,
  component,
  contactsOf,
  cos,
  defineActions,
  defineGame,
  Figure,
  field,
  Gravity,
  type Id,
  Joint,
  join,
  Look,
  lerp,
  Parent,
  pointAt,
  resource,
  type Shape,
  sin,
  stepPhysics,
  Text,
  type Tick,
  Transform,
  tween,
  type Vec,
  Velocity,
  Viewport,
  type World,
} from "byvalue";

const [INK, CREAM, RED] = [0x33243f, 0xfff3dc, 0xe5483f];
const BRIDGE = { from: 1400, to: 1800, planks: 10 };
const GAP = { from: 3000, to: 3300 };
const FLAG = 4300;
const SUSPENSION = { axis: { x: 0, y: 1 }, hertz: 5, min: -8, max: 8, maxForce: 28_000 };
const LETTERS = { bold: true, color: CREAM, outline: INK, thickness: 2 };
const KEYS = "← → drive, and tilt in the air    Space boost    hold Q rewind    R restart";
const ENDINGS = { won: "You reached the flag!", flipped: "On the roof!", fell: "Into the ravine!" };

const actions = defineActions({
  drive: {
    kind: "direction",
    left: ["ArrowLeft", "KeyA"],
    right: ["ArrowRight", "KeyD"],
    stick: "LeftStick",
  },
  boost: { kind: "button", keys: ["Space", "PadA"] },
  rewind: { kind: "button", keys: ["KeyQ", "PadLB"] },
  restart: { kind: "button", keys: ["KeyR", "PadStart"] },
});

export const Race = resource("race", { state: field.oneOf("driving", "won", "flipped", "fell") });
export const Car = component("car", { flame: field.id(), wheels: field.list(field.id()) });

/** Points through the heights, with an S-curve from each to the next. */
function hills(from: number, to: number, heights: number[]): Vec[] {
  const steps = (heights.length - 1) * 10;
  return Array.from({ length: steps + 1 }, (_, step) => {
    const [near, next] = [heights[Math.floor(step / 10)], heights[Math.ceil(step / 10)]];
    const share = (1 - cos(((step % 10) * Math.PI) / 10)) / 2;
    return { x: lerp(from, to, step / steps), y: -lerp(near, next, share) };
  });
}

function filled(points: Vec[]): Shape {
  const base = [points[points.length - 1], points[0]].map(({ x }) => ({ x, y: 1200 }));
  return { kind: "polygon", points: [...points, ...base] };
}

function land(world: World, points: Vec[]): Id {
  const shape = { kind: "line", points } as const;
  world.spawn(Transform(), Figure({ shape, color: 0x8fbf5a, thickness: 10, order: 1 }));
  const body = Body({ kind: "static", shape: filled(points), friction: 1 });
  return world.spawn(Transform(), body, Figure({ color: 0x55384f }));
}

function buildCourse(world: World): void {
  for (const [index, color] of [0xf5b98a, 0xe0947f].entries()) {
    const heights = Array.from({ length: 24 }, () => world.random.between(60, 240) - index * 120);
    const shape = filled(hills(-1400, 5800, heights));
    world.spawn(Transform(), Figure({ shape, color, order: -2 }));
  }
  let last = land(world, hills(-1120, BRIDGE.from, [500, 500, 400, 0, 0, 0, 60, -10, 40, 0]));
  const ramp = { x: GAP.from, y: -70 };
  const bank = land(world, [...hills(BRIDGE.to, GAP.from - 200, [0, 20, 80, 10, 0]), ramp]);
  land(world, hills(GAP.to, 5600, [0, -20, 30, 0, 0, 0, 400, 500]));

  const width = (BRIDGE.to - BRIDGE.from) / BRIDGE.planks;
  for (let x = BRIDGE.from; x < BRIDGE.to; x += width) {
    const plank = world.spawn(
      Transform({ x: x + width / 2, y: 4 }),
      Body({ shape: { kind: "box", width, height: 10 }, rotates: true, friction: 1, mass: 0.5 }),
      Figure({ color: 0xc98a4b, outline: INK, thickness: 2, rounding: 3, order: 1 }),
    );
    join(world, { kind: "hinge", a: last, b: plank, at: { x, y: 4 } });
    last = plank;
  }
  // A little slack lets the bridge sag.
  const end = join(world, { kind: "hinge", a: bank, b: last, at: { x: BRIDGE.to, y: 4 } });
  world.need(end, Joint).anchorA = { x: BRIDGE.to - 4, y: 4 };

  const flag = polygon([0, 0], [0, -110], [60, -88], [5, -68], [5, 0]);
  world.spawn(Transform({ x: FLAG }), Figure({ shape: flag, color: RED }));
}

function polygon(...corners: [number, number][]): Shape {
  return { kind: "polygon", points: corners.map(([x, y]) => ({ x, y })) };
}

function buildCar(world: World): Id {
  const shape = polygon([-46, 10], [-46, -12], [-24, -32], [8, -32], [22, -12], [46, -6], [48, 10]);
  const solid = { rotates: true, friction: 1, layer: "car", ignores: ["car"] };
  const edged = { outline: INK, thickness: 3, order: 2 };
  const body = Body({ ...solid, shape, mass: 4 });
  const car = world.spawn(Transform({ y: -40 }), body, Figure({ ...edged, color: RED }));
  const paint = (id: Id, shape: Shape, color: number): Id =>
    world.spawn(Parent({ id }), Transform(), Figure({ shape, color }));
  paint(car, polygon([-36, -13], [-21, -27], [5, -27], [14, -13]), CREAM);
  const flame = paint(car, polygon([-48, -8], [-48, 8], [-96, 0]), 0xff7b1c);
  const wheels = [-30, 30].map((x) => {
    const tyre = Body({ ...solid, shape: { kind: "circle", radius: 15 } });
    const wheel = world.spawn(Transform({ x, y: -22 }), tyre, Figure({ color: INK, order: 3 }));
    paint(wheel, { kind: "capsule", width: 18, height: 6 }, CREAM);
    join(world, { kind: "wheel", a: car, b: wheel, ...SUSPENSION });
    return wheel;
  });
  world.add(car, Car({ flame, wheels }));
  return car;
}

function enter(world: World): void {
  world.setResource(Gravity, { y: 1000 });
  buildCourse(world);
  const follow = buildCar(world);
  world.spawn(Transform(), Camera({ follow, stiffness: 0.2 }), Viewport({ turns: true }));
  const foot = Look({ fixed: { x: 0.5, y: 0.95 } });
  world.spawn(Transform(), Text({ text: KEYS, size: 17, ...LETTERS }), foot);
  world.spawn(Transform({ x: 2760, y: -150 }), Text({ text: "Boost! →", size: 30, ...LETTERS }));
}

function drive(world: World, { input, pressed, scenes }: Tick<typeof actions>): void {
  if (pressed.restart) scenes.start("race");
  const driving = world.resource(Race).state === "driving";
  const pedal = driving ? input.drive.x : 0;
  const boost = driving && input.boost;
  world.query(Joint).each((joint) => {
    // A motor holds the wheel to its speed, so it must let go for coasting and for a boost.
    if (joint.kind === "wheel")
      joint.motorSpeed = boost || (driving && pedal === 0) ? null : pedal * 28;
  });
  world.query(Car, Transform).each(({ flame, wheels }, at, car) => {
    world.need(flame, Figure).opacity = boost ? world.random.between(0.7, 1) : 0;
    if (wheels.every((wheel) => contactsOf(world, wheel).length === 0)) {
      // Equal and opposite forces turn the car without moving it.
      applyForce(world, car, { x: 0, y: pedal * 240 }, { x: at.x - 40, y: at.y });
      applyForce(world, car, { x: 0, y: pedal * -240 }, { x: at.x + 40, y: at.y });
    } else if (boost) applyForce(world, car, pointAt({ x: 0, y: 0 }, at.rotation, 5000), at);
  });
}

function finish(world: World, state: keyof typeof ENDINGS): void {
  world.setResource(Race, { state });
  const text = `${ENDINGS[state]}\nR restarts, holding Q rewinds`;
  const banner = world.spawn(
    Transform({ y: -260 }),
    Text({ text, size: 36, ...LETTERS, thickness: 4 }),
    Look({ fixed: { x: 0.5, y: 0.27 } }),
  );
  tween(world, banner, Transform, { to: { y: 0 }, ticks: 40, ease: "outBounce" });
}

function judge(world: World): void {
  if (world.resource(Race).state !== "driving") return;
  world.query(Car, Transform, Velocity).each((_, at, speed, car) => {
    // A car that is still tumbling may yet land on its wheels.
    const stranded = Math.abs(speed.x) < 60 && contactsOf(world, car).length > 0;
    if (at.x > FLAG) finish(world, "won");
    else if (at.y > 300) finish(world, "fell");
    else if (cos(at.rotation) < -0.5 && stranded) finish(world, "flipped");
  });
}

function watch(world: World): void {
  world.query(Camera, Transform).each((camera, eye) => {
    if (world.resource(Race).state === "fell") camera.follow = null;
    if (camera.follow === null) return;
    // The sine keeps the lean small and smooth, even through a somersault.
    eye.rotation = lerp(
      eye.rotation,
      sin(world.need(camera.follow, Transform).rotation) * 0.2,
      0.05,
    );
  });
}

export const game = defineGame({
  id: "example-car",
  version: 1,
  actions,
  state: [Race, Car],
  rewind: { seconds: 10, when: ({ input }) => input.rewind },
  scenes: { race: { enter, update: [drive, stepPhysics, judge, watch], resources: [Race] } },
});

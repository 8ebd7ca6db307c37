import {
  Camera,
  clamp,
  component,
  defineActions,
  defineGame,
  event,
  Figure,
  field,
  Parent,
  resource,
  type Shape,
  Text,
  type Tick,
  Transform,
  type World,
} from "byvalue";

const COURT = { x: 400, y: 220 };
const BAT = { x: 365, reach: 52, speed: 7.5 };
const BALL = { radius: 9, first: 5.5, gain: 0.35, fastest: 13 };
const GOAL = 7;
export const COLORS = [0x4de1ff, 0xff7a9c];
const [LINE, PALE] = [0x27324f, 0xeef2f8];

const actions = defineActions({
  move: { kind: "direction", up: ["KeyW"], down: ["KeyS"], stick: "LeftStick" },
  again: { kind: "button", keys: ["Space", "PadA"] },
  rewind: { kind: "button", keys: ["KeyQ", "PadLB"] },
});

export const Bat = component("bat", { seat: 0, points: 0, label: field.id() });
export const Ball = component("ball", { dx: 0, dy: 0, waitTicks: 90 });
export const Match = resource("match", { winner: field.optional(0) });
export const Struck = event("struck", { x: 0, y: 0, seat: 0, scored: false });
const Tag = component("tag", { seat: 0 });

const sideOf = (seat: number): number => (seat === 0 ? -1 : 1);
const box = (width: number, height: number): Shape => ({ kind: "box", width, height });

function enter(world: World): void {
  world.spawn(Transform(), Camera({ width: 860, height: 520 }));
  for (const y of [-COURT.y - 5, COURT.y + 5])
    world.spawn(Transform({ y }), Figure({ shape: box(2 * COURT.x, 10), color: LINE }));
  for (let y = -200; y <= 200; y += 40)
    world.spawn(Transform({ y }), Figure({ shape: box(6, 20), color: LINE }));
  for (const [seat, color] of COLORS.entries()) {
    const shape: Shape = { kind: "capsule", width: 16, height: 2 * BAT.reach - 8 };
    const label = world.spawn(
      Transform({ x: sideOf(seat) * 110, y: -150 }),
      Text({ text: "0", size: 84, bold: true, color }),
    );
    world.spawn(
      Parent({ id: label }),
      Transform({ y: 56 }),
      Text({ size: 16, color }),
      Tag({ seat }),
    );
    const at = Transform({ x: sideOf(seat) * BAT.x });
    world.spawn(Bat({ seat, label }), at, Figure({ shape, color }));
  }
  const round: Shape = { kind: "circle", radius: BALL.radius };
  world.spawn(
    Ball({ dx: -BALL.first }),
    Transform(),
    Figure({ shape: round, color: PALE, order: 1 }),
  );
}

/** The computer has any bat whose seat is empty. It is a little slow, and looks only so far. */
function moveBats(world: World, { players }: Tick<typeof actions>): void {
  world.query(Ball, Transform).each(({ dx }, ball) => {
    world.query(Bat, Transform).each(({ seat }, at) => {
      const player = players.find((each) => each.seat === seat);
      const isComing = dx * at.x > 0 && Math.abs(ball.x - at.x) < 420;
      const push = player?.input.move.y ?? clamp(((isComing ? ball.y : 0) - at.y) / 40, -0.6, 0.6);
      at.y = clamp(at.y + push * BAT.speed, BAT.reach - COURT.y, COURT.y - BAT.reach);
    });
  });
  world.query(Tag, Text).each(({ seat }, label) => {
    const isTaken = players.some((each) => each.seat === seat);
    label.text = isTaken ? `Player ${seat + 1}` : "Computer";
  });
}

function moveBall(world: World, { scenes }: Tick<typeof actions>): void {
  world.query(Ball, Transform).each((ball, at) => {
    if (ball.waitTicks > 0) return void ball.waitTicks--;
    const from = at.x;
    at.x += ball.dx;
    at.y += ball.dy;
    if (Math.abs(at.y) > COURT.y - BALL.radius) ball.dy = -Math.sign(at.y) * Math.abs(ball.dy);
    world.query(Bat, Transform).each((bat, { y }) => {
      const [{ seat }, side] = [bat, sideOf(bat.seat)];
      const face = BAT.x - 8 - BALL.radius;
      const off = (at.y - y) / (BAT.reach + BALL.radius);
      if (from * side < face && at.x * side >= face && Math.abs(off) <= 1) {
        // The further from the bat's middle, the steeper it goes back.
        ball.dx = -side * Math.min(BALL.fastest, Math.abs(ball.dx) + BALL.gain);
        ball.dy = off * Math.abs(ball.dx) * 0.9;
        world.emit(Struck({ x: at.x, y: at.y, seat }));
      } else if (at.x * side < -COURT.x) {
        world.emit(Struck({ x: at.x, y: at.y, seat, scored: true }));
        world.need(bat.label, Text).text = String(++bat.points);
        const dy = world.random.between(-3, 3);
        Object.assign(ball, { dx: -side * BALL.first, dy, waitTicks: 45 });
        Object.assign(at, { x: 0, y: 0 });
        if (bat.points === GOAL) scenes.push("over", { resources: [Match({ winner: seat })] });
      }
    });
  });
}

function showWinner(world: World): void {
  const seat = world.resource(Match).winner ?? 0;
  const text = `${seat === 0 ? "Left" : "Right"} wins`;
  world.spawn(Transform({ y: 50 }), Figure({ shape: box(420, 140), color: 0x0d1226, order: 2 }));
  world.spawn(
    Transform({ y: 30 }),
    Text({ text, size: 56, bold: true, color: COLORS[seat], order: 3 }),
  );
  world.spawn(Transform({ y: 88 }), Text({ text: "Space plays again", color: PALE, order: 3 }));
}

function awaitAgain(_: World, { pressed, scenes }: Tick<typeof actions>): void {
  if (pressed.again) scenes.start("match");
}

export const game = defineGame({
  id: "example-pong",
  version: 1,
  actions,
  players: 2,
  state: [Bat, Ball, Tag, Match],
  rewind: { seconds: 3, when: ({ input }) => input.rewind },
  scenes: {
    match: { enter, update: [moveBats, moveBall] },
    over: { enter: showWinner, update: [awaitAgain], resources: [Match] },
  },
});

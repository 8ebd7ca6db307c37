import {
  Camera,
  component,
  createGrid,
  defineActions,
  defineGame,
  Figure,
  field,
  type Grid,
  lerp,
  resource,
  Sprite,
  Text,
  type Tick,
  Transform,
  type Vec,
  type World,
} from "byvalue";

/** # is a wall, . a mark, $ a crate, * a crate on a mark, @ the keeper, and - lies outside. */
export const LEVELS = [
  ["-######", "##    #", "#@ $ .#", "## $ .#", "-######"],
  ["######-", "#  . #-", "# #$ ##", "# @$ .#", "##    #", "-######"],
  ["######--", "#    ###", "# $#$  #", "# .@. .#", "##  $# #", "-#     #", "-#######"],
];
const SIDE = 64;

const actions = defineActions({
  up: { kind: "button", keys: ["ArrowUp", "KeyW", "PadUp"] },
  down: { kind: "button", keys: ["ArrowDown", "KeyS", "PadDown"] },
  left: { kind: "button", keys: ["ArrowLeft", "KeyA", "PadLeft"] },
  right: { kind: "button", keys: ["ArrowRight", "KeyD", "PadRight"] },
  undo: { kind: "button", keys: ["KeyZ", "PadB"] },
  rewind: { kind: "button", keys: ["KeyQ", "PadLB"] },
  restart: { kind: "button", keys: ["KeyR", "PadY"] },
});
const WAYS = [
  ["up", 0, -1],
  ["down", 0, 1],
  ["left", -1, 0],
  ["right", 1, 0],
] as const;

/** A cell holds 0, or the number of what stands there: 1 is the keeper, and the rest are crates. */
const NOTHING = createGrid(1, 1, 0);
/** A grid never changes, so keeping the old ones is all that undo takes. */
export const Room = resource("room", { level: 0, now: NOTHING, earlier: field.list(NOTHING) });
const Piece = component("piece", { number: 0 });
const Status = component("status");

const groundAt = (level: number, { x, y }: Vec): string => LEVELS[level][y][x];
const isMark = (level: number, cell: Vec): boolean => ".*".includes(groundAt(level, cell));
const placeOf = ({ x, y }: Vec): Vec => ({ x: x * SIDE, y: y * SIDE });

function enter(world: World): void {
  const { level } = world.resource(Room);
  const rows = LEVELS[level];
  let crates = 1;
  const now = createGrid(rows[0].length, rows.length, (x, y) =>
    rows[y][x] === "@" ? 1 : "$*".includes(rows[y][x]) ? ++crates : 0,
  );
  world.setResource(Room, { now, earlier: [] });
  for (const cell of now) {
    const [ground, at] = [groundAt(level, cell), Transform(placeOf(cell))];
    const name = ground === "#" ? "wall" : isMark(level, cell) ? "mark" : "floor";
    if (ground !== "-") world.spawn(at, Sprite({ name }));
    if (cell.value > 0)
      world.spawn(at, Sprite({ name: "crate", order: 1 }), Piece({ number: cell.value }));
  }
  const { x, y } = placeOf({ x: (now.width - 1) / 2, y: (now.height - 1) / 2 });
  world.spawn(Transform({ x, y }), Camera({ width: 800, height: 620 }));
  world.spawn(Transform({ x, y: y - 268 }), Text({ size: 30, bold: true }), Status());
  const text = "Arrows push    Z undoes    hold Q rewinds    R starts over";
  world.spawn(Transform({ x, y: y + 270 }), Text({ text, size: 20, color: 0xb4a8c8 }));
}

/** The room after a step, or the same one if the way is shut. */
export function stepped(level: number, room: Grid<number>, dx: number, dy: number): Grid<number> {
  const [from] = [...room].filter(({ value }) => value === 1);
  const [to, beyond] = [1, 2].map((far) => ({ x: from.x + far * dx, y: from.y + far * dy }));
  if (groundAt(level, to) === "#") return room;
  const crate = room.at(to.x, to.y) ?? 0;
  const walked = room.with(from.x, from.y, 0).with(to.x, to.y, 1);
  if (crate === 0) return walked;
  const isFree = groundAt(level, beyond) !== "#" && room.at(beyond.x, beyond.y) === 0;
  return isFree ? walked.with(beyond.x, beyond.y, crate) : room;
}

export function isSolved(level: number, room: Grid<number>): boolean {
  return [...room].every((cell) => cell.value < 2 || isMark(level, cell));
}

function play(world: World, { pressed, scenes }: Tick<typeof actions>): void {
  const { level, now, earlier } = world.resource(Room);
  const [, dx, dy] = WAYS.find(([name]) => pressed[name]) ?? [];
  const next = dx === undefined || dy === undefined ? now : stepped(level, now, dx, dy);
  const back = pressed.restart ? 0 : earlier.length - 1;
  if (next !== now) world.setResource(Room, { now: next, earlier: [...earlier, now] });
  else if ((pressed.undo || pressed.restart) && earlier.length > 0)
    world.setResource(Room, { now: earlier[back], earlier: earlier.slice(0, back) });
  const isAtRest = show(world);
  if (!isAtRest || !isSolved(level, world.resource(Room).now)) return;
  if (level + 1 === LEVELS.length) scenes.push("won");
  else scenes.start("room", { resources: [Room({ level: level + 1 })], fadeTicks: 25 });
}

/** Slides each piece towards its cell, and gives whether all are there. */
function show(world: World): boolean {
  const { level, now, earlier } = world.resource(Room);
  const wallsAt = ({ x, y }: Vec, dx: number, dy: number): boolean =>
    [-1, 1].some((side) => groundAt(level, { x: x + side * dx, y: y + side * dy }) === "#");
  let [isAtRest, isStuck] = [true, false];
  world.query(Piece, Transform, Sprite).each(({ number }, at, sprite) => {
    const [cell] = [...now].filter(({ value }) => value === number);
    const goal = placeOf(cell);
    at.x = lerp(at.x, goal.x, 0.35);
    at.y = lerp(at.y, goal.y, 0.35);
    isAtRest &&= Math.abs(at.x - goal.x) + Math.abs(at.y - goal.y) < 0.5;
    sprite.name = number === 1 ? "keeper" : isMark(level, cell) ? "placed" : "crate";
    isStuck ||= sprite.name === "crate" && wallsAt(cell, 1, 0) && wallsAt(cell, 0, 1);
  });
  world.query(Status, Text).each((_, label) => {
    const count = `Room ${level + 1} of ${LEVELS.length} · ${earlier.length} steps`;
    label.text = isStuck ? "A crate is stuck in a corner. Z undoes" : count;
    label.color = isStuck ? 0xff8a7a : 0xfff3dc;
  });
  return isAtRest;
}

function cheer(world: World): void {
  world.query(Camera, Transform).each((_, { x, y }) => {
    const shape = { kind: "box", width: 520, height: 130 } as const;
    world.spawn(Transform({ x, y }), Figure({ shape, color: 0x241a33, rounding: 16, order: 2 }));
    const text = "All is in its place!\nR plays again";
    world.spawn(
      Transform({ x, y }),
      Text({ text, size: 36, bold: true, color: 0x9be88a, order: 3 }),
    );
  });
}

function awaitRestart(_: World, { pressed, scenes }: Tick<typeof actions>): void {
  if (pressed.restart) scenes.start("room", { resources: [Room({ level: 0 })] });
}

export const game = defineGame({
  id: "example-sokoban",
  version: 1,
  actions,
  state: [Room, Piece, Status],
  rewind: { seconds: 10, when: ({ input }) => input.rewind },
  scenes: { room: { enter, update: [play] }, won: { enter: cheer, update: [awaitRestart] } },
});

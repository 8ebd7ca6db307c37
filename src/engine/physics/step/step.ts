import { byId } from "../../world/id.ts";
import { perWorld } from "../../world/mirror.ts";
import type { World } from "../../world/world.ts";
import { Velocity } from "../body.ts";
import type { Collider } from "../collider.ts";
import { flyProjectiles } from "../projectiles.ts";
import { ROW, withRoom } from "../solver/bodies.ts";
import type { Contact } from "../solver/contact.ts";
import { END, isPressed } from "../solver/contact-row.ts";
import { spaceOf, spaces } from "../space.ts";
import { setOut } from "../walking/walk.ts";
import { Groups } from "./groups.ts";
import { DEEPEST, keepOutOfWalls } from "./keep-out.ts";
import { meetAll } from "./meetings.ts";
import { recall, remember } from "./memory.ts";
import {
  guideMovers,
  land,
  landChildren,
  landGuided,
  launchBodies,
  useForces,
  writeBodies,
} from "./movers.ts";
import { PairFinder, wakeNeighbours } from "./pairs.ts";
import { noteSensors } from "./sensors.ts";
import { Sleep } from "./sleep.ts";
import { solveAll } from "./solving.ts";
import { PhysicsTick } from "./tick.ts";
import { breakJoints, tiesOf } from "./ties.ts";
import { noteContacts, recordTouches, type Touch } from "./touches.ts";

/** What a world's steps use again, to save making it. None of it decides anything. */
const workshopOf = perWorld((world) => ({
  sleep: new Sleep(world, spaceOf(world)),
  finder: new PairFinder(),
  touches: [] as Touch[],
  bodies: new Float64Array(ROW) as Float64Array,
  rows: new Float64Array(0) as Float64Array,
}));

/** Puts every mover's collider where it ends up, with a box that covers the way that it went. */
function landAll(tick: PhysicsTick, depths: Float64Array): void {
  const coverWay = (body: Collider): void => {
    body.cover(-body.dx, -body.dy, 0);
    tick.space.file(body);
  };
  for (const body of tick.guided) {
    landGuided(tick, body);
    coverWay(body);
  }
  for (const body of tick.awake) {
    const { dx, dy, left, top, right, bottom } = body;
    land(tick, body);
    const strayed =
      Math.abs(body.dx - dx) + Math.abs(body.dy - dy) > 4 * body.slop ||
      body.left < left ||
      body.top < top ||
      body.right > right ||
      body.bottom > bottom;
    const crushed = depths[body.slot] > DEEPEST * body.thickness;
    if ((strayed || crushed) && tick.space.static.size > 0) keepOutOfWalls(tick, body);
    coverWay(body);
  }
}

/** By slot: whether friction acts on it. */
function rubbedAmong(
  { slots }: PhysicsTick,
  contacts: readonly Contact[],
  rows: Float64Array,
): Uint8Array {
  const rubbed = new Uint8Array(slots);
  for (const { a, b, row } of contacts)
    if (a.body.friction > 0 && b.body.friction > 0 && isPressed(rows, row))
      rubbed[a.slot] = rubbed[b.slot] = 1;
  return rubbed;
}

/** Leaves the colliders as they are between steps. */
function rest({ awake, guided, space }: PhysicsTick): void {
  for (const list of [awake, guided]) {
    for (const body of list) {
      body.dx = body.dy = body.turn = 0;
      body.cover(0, 0, 0);
      if (body.filed) space.file(body);
    }
  }
}

function run(tick: PhysicsTick, workshop: ReturnType<typeof workshopOf>): void {
  const { world, space } = tick;
  workshop.sleep.review(tick);
  launchBodies(tick);
  useForces(tick);
  guideMovers(tick);
  const strides = setOut(tick);
  const allTies = tiesOf(tick);
  wakeNeighbours(tick, allTies);

  const ties = allTies.filter(({ a, b }) => tick.isAwake(a) || tick.isAwake(b));
  const candidates = workshop.finder.find(tick, ties);
  const groups = new Groups(tick, workshop.finder.partners, candidates, ties);
  meetAll(tick, candidates);
  const contacts = candidates.filter(({ live }) => live);
  const old = recall(tick);
  const rows = withRoom(workshop.rows, contacts.length * END);
  workshop.rows = rows;
  const { links, forces } = solveAll(tick, groups, contacts, ties, old, rows);

  const touches: Touch[] = [];
  landAll(tick, noteContacts(tick, contacts, rows, touches, workshop.touches));
  for (const stride of strides) stride.touchDown(touches);
  writeBodies(tick);
  landChildren(tick);
  const restless = new Uint8Array(tick.slots);
  if (tick.guided.length > 0)
    for (const { a, b } of candidates) if (b.slot !== 0 && !tick.isAwake(b)) restless[a.slot] = 1;
  for (const { a, b, joint } of ties)
    if (joint.motorSpeed || [a, b].some((end) => end.slot !== 0 && !tick.isAwake(end)))
      restless[a.slot] = restless[b.slot] = 1;
  noteSensors(tick, touches, restless);
  const now = {
    ...forces,
    resting: old.resting,
    touching: recordTouches(tick, old.touching, touches),
  };
  const rubbed = rubbedAmong(tick, contacts, rows);
  for (const { a, b } of ties) rubbed[a.slot] = rubbed[b.slot] = 1;
  flyProjectiles(world, space);

  // What has despawned may have held something up, so nothing falls asleep in such a step.
  if (breakJoints(tick, links) || tick.awake.some(({ id }) => !world.alive(id))) restless.fill(1);
  workshop.sleep.settle(tick, groups, restless, rubbed, now, () => {
    rest(tick);
    space.sync();
  });
  remember(tick, old, now);
}

/** The system that moves everything of the top scene that has a Velocity, for one tick: bodies, then projectiles. */
export function stepPhysics(world: World): void {
  world.core.expectNoColumnsLoop("stepPhysics");
  const space = spaceOf(world);
  for (const id of Array.from(space.unlaunched, (each) => each.id).sort(byId))
    world.add(id, Velocity());
  const workshop = workshopOf(world);
  const tick = new PhysicsTick(world, space.sync(), workshop.bodies);
  try {
    run(tick, workshop);
  } catch (error) {
    // The colliders are half stepped, and no restore of the world would tell them so.
    spaces.discard(world);
    workshopOf.discard(world);
    throw error;
  }
  rest(tick);
  for (const list of [tick.awake, tick.guided]) {
    for (const body of list) {
      body.slot = 0;
      body.walks = false;
    }
  }
  workshop.bodies = tick.bodies;
}

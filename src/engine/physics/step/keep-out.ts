// The last word on walls. The solver knows only the walls that a body was heading for, and a heavy
// enough load overcomes it, so a body that was struck aside or crushed is swept once more.
import { mayTouch } from "../body.ts";
import { Axis, separate, sweep } from "../collide/separation.ts";
import { type Collider, inIdOrder, NEAR } from "../collider.ts";
import { FAST_TURN } from "../solver/contact.ts";
import { isCarriedBy } from "./pairs.ts";
import type { PhysicsTick } from "./tick.ts";

/** The share of its thickness that a body may be crushed into a wall. */
export const DEEPEST = 0.25;
/** After half of these, only still walls count: between two that close in, the moving one is passed. */
const MOST_SLIDES = 6;

const axis = new Axis();

interface Stop {
  readonly share: number;
  /** What takes the rest of the way off the wall. */
  readonly backX: number;
  readonly backY: number;
}

function firstStop(body: Collider, walls: readonly Collider[]): Stop | undefined {
  let first: Stop | undefined;
  for (const wall of walls) {
    const [dx, dy] = [body.dx - wall.dx, body.dy - wall.dy];
    const [x, y] = [body.x - wall.x - dx, body.y - wall.y - dy];
    for (const own of body.pieces) {
      for (const piece of wall.pieces) {
        separate(own, piece, x, y, axis);
        if (wall.body.oneWay && axis.gap < -NEAR * body.slop) continue;
        // It stops a little inside, so that the next step finds the contact and its bounce.
        const goal =
          axis.gap > body.slop ? -2 * body.slop : Math.min(axis.gap, -DEEPEST * body.thickness);
        if (!sweep(own, piece, x, y, dx, dy, goal, axis) || !wall.stopsAt(axis.x, axis.y)) continue;
        const beyond = -(axis.x * dx + axis.y * dy) * (1 - axis.share);
        if (beyond > body.slop / 100 && (!first || axis.share < first.share))
          first = { share: axis.share, backX: axis.x * beyond, backY: axis.y * beyond };
      }
    }
  }
  return first;
}

export function shift(body: Collider, x: number, y: number): void {
  body.dx += x;
  body.dy += y;
  body.moveTo(body.x + x, body.y + y, body.rotation, body.scale);
}

/** Takes a body that has landed back out of any static body that its way led through. */
export function keepOutOfWalls(tick: PhysicsTick, body: Collider): void {
  for (let slides = 1; slides <= MOST_SLIDES; slides++) {
    body.cover(-body.dx, -body.dy, 0);
    const counts = (wall: Collider): boolean =>
      (slides <= MOST_SLIDES / 2 ? Math.abs(wall.turn) <= FAST_TURN : wall.slot === 0) &&
      mayTouch(body.body, wall.body) &&
      !isCarriedBy(tick, wall, body);
    const walls = tick.space.static.within(body).filter(counts);
    const stop = firstStop(body, walls.sort(inIdOrder));
    if (!stop) return;
    if (slides < MOST_SLIDES) shift(body, stop.backX, stop.backY);
    else shift(body, body.dx * (stop.share - 1), body.dy * (stop.share - 1));
  }
}

// The joints of a step.
import { magnitude } from "../../math/vec.ts";
import { TICKS_PER_SECOND } from "../../scene/ticks.ts";
import type { Id } from "../../world/id.ts";
import { columnsOf } from "../../world/query.ts";
import type { Collider } from "../collider.ts";
import { Joint, JointBroke, type JointValue } from "../joints/joint.ts";
import type { Link } from "../joints/link.ts";
import type { PhysicsTick } from "./tick.ts";

/** A joint both of whose ends have a collider. */
export class Tie {
  readonly id: Id;
  readonly a: Collider;
  readonly b: Collider;
  readonly #read: () => JointValue;
  #joint: JointValue | undefined;

  constructor(id: Id, a: Collider, b: Collider, read: () => JointValue) {
    this.id = id;
    this.a = a;
    this.b = b;
    this.#read = read;
  }

  /** Read when first needed, which it is not while both ends sleep. */
  get joint(): JointValue {
    this.#joint ??= this.#read();
    return this.#joint;
  }
}

/** In order of ID. */
export function tiesOf({ world, space }: PhysicsTick): Tie[] {
  const ties: Tie[] = [];
  for (const { blocks } of world.core.select([Joint], []).tables) {
    for (const block of blocks) {
      const ends = columnsOf(block, Joint);
      for (const [row, id] of block.ids.entries()) {
        const [a, b] = [space.get(ends.a[row]), space.get(ends.b[row])];
        if (a) a.jointed = true;
        if (b) b.jointed = true;
        if (a && b)
          ties.push(new Tie(id, a, b, () => block.of(Joint).readRecord(row) as JointValue));
      }
    }
  }
  return ties.sort((p, q) => p.id - q.id);
}

/** Despawns the joints that bore too much, and gives whether there were any. */
export function breakJoints({ world }: PhysicsTick, links: readonly Link[]): boolean {
  let any = false;
  for (const { id, joint, totalX, totalY } of links) {
    const force = magnitude(totalX, totalY) * TICKS_PER_SECOND;
    if (force <= joint.breakForce || !world.despawn(id)) continue;
    world.emit(JointBroke({ joint: id, a: joint.a, b: joint.b, force }));
    any = true;
  }
  return any;
}

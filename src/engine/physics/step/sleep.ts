// Whether an island wakes follows from the world alone: its digest no longer fits, or something that
// moves has come near. The caches only narrow down which digests are worth working out again.
import { grown } from "../../math/spatial-index.ts";
import { magnitude, type Vec } from "../../math/vec.ts";
import { TICKS_PER_SECOND } from "../../scene/ticks.ts";
import { hashOf } from "../../values/digest.ts";
import type { Id } from "../../world/id.ts";
import { mirror } from "../../world/mirror.ts";
import { columnsOf } from "../../world/query.ts";
import type { World } from "../../world/world.ts";
import { Body, Velocity } from "../body.ts";
import { type Collider, inIdOrder } from "../collider.ts";
import { Joint } from "../joints/joint.ts";
import { ROW, SPIN, VX, VY } from "../solver/bodies.ts";
import { BEDSIDE, type Space } from "../space.ts";
import {
  Asleep,
  CONTACT_ROW,
  dealRows,
  type Island,
  JOINT_ROW,
  RESTING_ROW,
  TOUCHING_ROW,
  touchingFromRows,
  touchingToRows,
} from "../state.ts";
import type { Groups } from "./groups.ts";
import type { Memory } from "./memory.ts";
import type { PhysicsTick } from "./tick.ts";

const TICKS_TO_SLEEP = TICKS_PER_SECOND / 2;
/** A body that friction is stopping is at rest below the speed that gravity gives in this many seconds. */
const SETTLING_SECONDS = 0.001;
/** Any other may be coasting on purpose, so it must be this many times slower. */
const COASTING = 1000;
/** The same for one that drag is stopping, in pixels per second. */
const DRAGGED_SPEED = 0.01;

const SPEEDS = ["x", "y", "spin"] as const;

function digestOf(
  { world, space, gravity }: PhysicsTick,
  ids: readonly Id[],
  scope: number,
): string {
  const involved = new Set<Collider | undefined>();
  const joints = new Set<Id>();
  for (const id of ids) {
    const body = space.get(id);
    if (!body) return "";
    const box = grown(body, BEDSIDE);
    involved.add(body);
    for (const other of space.sensor.within(box, space.solids(box)))
      if (other.body.kind !== "dynamic" || other.scope !== scope) involved.add(other);
    for (const joint of world.owned(id, Joint)) joints.add(joint);
  }
  const records = Array.from(joints, (id) => world.get(id, Joint));
  for (const joint of records) if (joint) involved.add(space.get(joint.a)).add(space.get(joint.b));
  const bodies = [...involved]
    .filter((each) => each !== undefined)
    .sort(inIdOrder)
    .map((each) => [each.id, each.scope, each.x, each.y, each.rotation, each.scale, each.body]);
  return hashOf([gravity, bodies, [...joints], records]);
}

function isStill(world: World, id: Id): boolean {
  return SPEEDS.every((name) => world.read(id, Velocity, name) === 0);
}

/** Keeps a world's colliders marked with the islands that they sleep in. */
export class Sleep {
  readonly #space: Space;
  readonly #syncJoints: () => void;
  readonly #syncSpeeds: () => void;
  #islands: readonly Island[] = [];
  #gravity: Vec | undefined;

  constructor(world: World, space: Space) {
    const changed = (): void => {
      space.jointsChanged = true;
    };
    this.#space = space;
    this.#syncJoints = mirror(world, { components: [Joint], update: changed, remove: changed });
    this.#syncSpeeds = mirror(world, {
      components: [Velocity, Body],
      watched: [Velocity],
      update(block, start, end) {
        const { x, y, spin } = columnsOf(block, Velocity);
        for (let row = start; row < end; row++) {
          const island = space.get(block.ids[row])?.island;
          if (island && (x[row] !== 0 || y[row] !== 0 || spin[row] !== 0))
            space.disturbed.add(island);
        }
      },
    });
  }

  /** Wakes the islands that have been written to, or whose surroundings have. */
  review(tick: PhysicsTick): void {
    const space = this.#space;
    const { disturbed } = space;
    const { islands } = tick.world.resource(Asleep);
    if (islands !== this.#islands) for (const island of this.#adopt(islands)) disturbed.add(island);
    this.#syncJoints();
    if (islands.length > 0) this.#syncSpeeds();
    if (space.jointsChanged || tick.gravity !== this.#gravity)
      for (const island of islands) disturbed.add(island);
    space.jointsChanged = false;
    this.#gravity = tick.gravity;
    for (const island of [...disturbed]) {
      // One in a scene beneath is looked at when that is on top again.
      if (island.scope < tick.scope) continue;
      disturbed.delete(island);
      const fits =
        island.ids.every((id) => isStill(tick.world, id)) &&
        island.digest === digestOf(tick, island.ids, island.scope);
      this.#mark(island, fits ? island : undefined);
      if (!fits) tick.woken.push(island);
    }
  }

  /**
   * Counts each awake body's ticks at rest, and puts to sleep the groups all of which have had enough.
   * It takes their rows out of `memory`. `tidy` brings the space up to date.
   */
  settle(
    tick: PhysicsTick,
    groups: Groups,
    restless: Uint8Array,
    rubbed: Uint8Array,
    memory: Memory,
    tidy: () => void,
  ): void {
    const { world, bodies, awake, woken } = tick;
    const settling = SETTLING_SECONDS * tick.gravityStrength;
    const [old, resting] = [memory.resting, [] as number[]];
    const stirring = new Uint8Array(tick.slots);
    let at = 0;
    for (const body of awake) {
      const row = body.slot * ROW;
      const size = body.reach + body.thickness / 2;
      const spin = body.body.rotates
        ? bodies[row + SPIN]
        : (world.read(body.id, Velocity, "spin") ?? 0);
      const speed =
        magnitude(bodies[row + VX], bodies[row + VY]) + (spin === 0 ? 0 : Math.abs(spin) * size);
      // One that is being eased out of an overlap moves without having a speed.
      const creep = magnitude(body.dx, body.dy) * TICKS_PER_SECOND;
      const most = Math.max(
        rubbed[body.slot] ? settling : settling / COASTING,
        body.body.drag > 0 ? DRAGGED_SPEED : 0,
      );
      const rests =
        speed <= most &&
        creep <= Math.max(settling, DRAGGED_SPEED) &&
        !restless[body.slot] &&
        !body.walks;
      while (at < old.length && old[at] < body.id) at += RESTING_ROW;
      const ticks = rests
        ? Math.min(TICKS_TO_SLEEP, (old[at] === body.id ? old[at + 1] : 0) + 1)
        : 0;
      if (ticks > 0) resting.push(body.id, ticks);
      if (ticks < TICKS_TO_SLEEP) stirring[groups.of(body)] = 1;
    }
    memory.resting = resting;
    const sleepers = awake.filter((body) => !stirring[groups.of(body)]);
    if (sleepers.length === 0 && woken.length === 0) return;
    tidy();
    const gone = new Set(woken);
    const islands = [
      ...this.#islands.filter((island) => !gone.has(island)),
      ...islandsOf(tick, groups, sleepers, memory),
    ].sort((p, q) => p.ids[0] - q.ids[0]);
    world.core.resources.entrust(Asleep, { islands });
    this.#adopt(islands);
  }

  /** Gives the islands that are new to it. */
  #adopt(islands: readonly Island[]): Island[] {
    const [before, now] = [new Set(this.#islands), new Set(islands)];
    for (const island of before) {
      if (now.has(island)) continue;
      this.#mark(island, undefined);
      this.#space.disturbed.delete(island);
    }
    const added = islands.filter((island) => !before.has(island));
    for (const island of added) this.#mark(island, island);
    this.#islands = islands;
    return added;
  }

  #mark({ ids }: Island, island: Island | undefined): void {
    for (const id of ids) {
      const collider = this.#space.get(id);
      if (collider) this.#space.lodge(collider, island);
    }
  }
}

function islandsOf(
  tick: PhysicsTick,
  groups: Groups,
  sleepers: readonly Collider[],
  memory: Memory,
): Island[] {
  if (sleepers.length === 0) return [];
  const { world, scope } = tick;
  const groupById = new Map<number | undefined, number>(
    sleepers.map((body) => [body.id, groups.of(body)]),
  );
  const ofPair = ([a, b]: readonly (number | undefined)[]): number | undefined =>
    groupById.get(a) ?? groupById.get(b);
  const ofJoint = ([id]: readonly number[]): number | undefined =>
    ofPair([world.read(id as Id, Joint, "a"), world.read(id as Id, Joint, "b")]);
  const members = dealRows(1, [...groupById.keys()] as number[], ofPair);
  const touching = dealRows(TOUCHING_ROW, touchingToRows(memory.touching), ofPair);
  const contacts = dealRows(CONTACT_ROW, memory.contacts, ofPair);
  const joints = dealRows(JOINT_ROW, memory.joints, ofJoint);
  memory.touching = touchingFromRows(touching(undefined));
  memory.contacts = contacts(undefined);
  memory.joints = joints(undefined);
  memory.resting = dealRows(RESTING_ROW, memory.resting, ([id]) => groupById.has(id))(false);
  for (const { id } of sleepers) world.set(id, Velocity, { x: 0, y: 0, spin: 0 });
  return Array.from(new Set(groupById.values()), (group) => {
    const ids = members(group) as Id[];
    return {
      contacts: contacts(group),
      digest: digestOf(tick, ids, scope),
      ids,
      joints: joints(group),
      scope,
      touching: touchingFromRows(touching(group)),
    };
  });
}

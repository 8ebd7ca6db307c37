// Views hear of each thing once, although a rollback plays its tick again.
import { equal } from "../values/data.ts";
import type { Definition } from "../world/definitions.ts";
import type { Id } from "../world/id.ts";
import type { Table } from "../world/table.ts";
import type { WorldCore } from "../world/world-core.ts";

/** For so long, an event that was shown and then undone stands for one like it that comes later. */
const CREDIT_TICKS = 12;

interface Happening {
  readonly type: Definition;
  readonly value: Readonly<Record<string, unknown>>;
  readonly tick: number;
}

export interface Placed extends Happening {
  /** The entities that it names, with the components that each had then. */
  readonly named: readonly (readonly [Id, Table])[];
}

interface Undone extends Happening {
  /** Its fields that name an entity from before the rollback. Later ones may have had other IDs. */
  readonly anchors: readonly string[];
}

function happeningsIn(world: WorldCore, tick: number): Happening[] {
  const all: Happening[] = [];
  for (const [type, values] of world.eventLists)
    for (const value of values) all.push({ type, value: value as Happening["value"], tick });
  return all;
}

function idFieldsOf({ type: { type }, value }: Happening): string[] {
  return type.names.filter((name, position) => type.fields[position].role === "id" && value[name]);
}

/** The events of a tick that has just been played again. */
export function placedNews(world: WorldCore, tick: number): Placed[] {
  return happeningsIn(world, tick).map((each) => ({
    ...each,
    named: idFieldsOf(each).flatMap((name) => {
      const id = each.value[name] as Id;
      const block = world.store.blockOf(id);
      return block ? [[id, block.table] as const] : [];
    }),
  }));
}

/** How many fields an event shares with one that was undone. It is -1 if they differ in their type, in a text such as a kind, or in an anchor. */
function likeness(a: Happening, b: Undone): number {
  if (a.type !== b.type || b.anchors.some((name) => a.value[name] !== b.value[name])) return -1;
  let shared = 0;
  for (const name of a.type.type.names) {
    if (equal(a.value[name], b.value[name])) shared++;
    else if (typeof a.value[name] === "string") return -1;
  }
  return shared;
}

export class News {
  /** What views have been told of the ticks that may yet be played again. */
  #told: Happening[] = [];
  /** What they were told of, and a rollback has undone. */
  #undone: Undone[] = [];
  #replayed: Placed[] = [];

  /** The ticks after this one have been played again, with these events. */
  replaceAfter(tick: number, replayed: readonly Placed[], isSame: (id: Id) => boolean): void {
    for (const each of this.#told) {
      if (each.tick <= tick) continue;
      const anchors = idFieldsOf(each).filter((name) => isSame(each.value[name] as Id));
      this.#undone.push({ ...each, anchors });
    }
    this.#told = this.#told.filter((each) => each.tick <= tick);
    for (const each of replayed)
      if (!this.#claim(each, each.type.type.names.length)) this.#replayed.push(each);
  }

  /**
   * Call after a tick that is new to the views. It leaves the world with the events that they have not
   * heard of: this tick's, and those that a rollback has brought to light, if what they name is still there.
   */
  tell(world: WorldCore, tick: number, settled: number): void {
    const isIntact = ([id, { components }]: Placed["named"][number]): boolean =>
      components.every((each) => world.store.blockOf(id)?.table.has(each));
    const late = this.#replayed.splice(0).filter((each) => !this.#claim(each, 0));
    const fresh = happeningsIn(world, tick).filter((each) => !this.#claim(each, 0));
    this.#told = [...this.#told, ...late, ...fresh].filter((each) => each.tick > settled);
    this.#undone = this.#undone.filter((each) => each.tick > settled - CREDIT_TICKS);
    const lists = world.eventLists;
    lists.clear();
    for (const { type, value } of [...late.filter(({ named }) => named.every(isIntact)), ...fresh])
      if (!lists.get(type)?.push(value)) lists.set(type, [value]);
  }

  clear(): void {
    this.#told = [];
    this.#undone = [];
    this.#replayed = [];
  }

  /** Takes it for the undone event that is most like it, if one shares so many fields. */
  #claim(happening: Happening, least: number): boolean {
    const undone = this.#undone;
    let [best, most] = [-1, least - 1];
    const all = happening.type.type.names.length;
    for (let index = 0; index < undone.length && most < all; index++) {
      // One may be any time earlier: until a correction is through, the other's press shows late.
      if (happening.tick - undone[index].tick > CREDIT_TICKS) continue;
      const shared = likeness(happening, undone[index]);
      if (shared > most) [best, most] = [index, shared];
    }
    if (best < 0) return false;
    undone.splice(best, 1);
    this.#told.push(happening);
    return true;
  }
}

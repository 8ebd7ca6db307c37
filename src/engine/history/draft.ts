import type { Draft, DraftEntity } from "../scene/game.ts";
import { BadValue, expectValue } from "../values/bad-value.ts";
import { mapRecord } from "../values/data.ts";
import { field, required } from "../world/field.ts";
import { acceptAs, toField } from "../world/field-type.ts";
import { type Id, SLOT_MASK, SLOTS } from "../world/id.ts";

/** Half a million years. Not far past it, adding 1 to a number no longer changes it. */
const MOST_TICKS = 1e15;

const count = required(field.number(0, { min: 0, max: MOST_TICKS, whole: true }));
const byName = required(field.dictionary(field.dictionary(field.data<unknown>(null))));
const ids = required(field.list(field.id()));

const STATE = toField({
  ticks: count,
  spared: byName,
  world: {
    tick: count,
    scenes: required(field.list("")),
    random: required(field.list(field.number(0, { min: 0, max: 0xffffffff, whole: true }))),
    slots: required(field.number(1, { min: 1, max: SLOTS, whole: true })),
    free: ids,
    resources: byName,
    blocks: required(field.list({ scope: count, ids, components: byName })),
  },
});

export type StoredState = ReturnType<typeof STATE.accept>;

/** Keeps a file from being written with a tick count that would be refused when it is read. */
export function expectCountable(...ticks: readonly number[]): void {
  for (const each of ticks) acceptAs("The tick count", count, each);
}

/** Checks all that does not depend on the game: the shape, and that no two IDs share a slot. */
export function checkState(value: unknown): StoredState {
  const state = acceptAs("state", STATE, value);
  const { random, slots, free, blocks } = state.world;
  expectValue(random.length === 4, "state.world.random", random, "four numbers");
  const taken = new Set<number>();
  for (const id of [free, ...blocks.map((block) => block.ids)].flat()) {
    const slot = id & SLOT_MASK;
    if (slot === 0 || slot >= slots || taken.has(slot))
      throw new BadValue(`the ID ${id}`, "has no slot of its own");
    taken.add(slot);
  }
  return state;
}

/** The state by entity, as records that a migration may change. */
export function toDraft({ spared, world }: StoredState): Draft {
  const editable = (records: StoredState["spared"]): Draft["resources"] =>
    mapRecord(records, (_, name) => ({ ...records[name] }));
  const entities = world.blocks.flatMap(({ ids: rows, components }) =>
    rows.map(
      (id: Id, row): DraftEntity => ({
        id,
        components: mapRecord(components, (_, name) =>
          mapRecord(components[name], (column) => {
            expectValue(
              Array.isArray(column) && column.length === rows.length,
              "",
              column,
              `a list of ${rows.length}`,
            );
            return column[row];
          }),
        ),
      }),
    ),
  );
  return {
    scenes: [...world.scenes],
    entities,
    resources: editable(world.resources),
    spared: editable(spared),
  };
}

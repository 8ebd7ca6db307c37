import { mustBe } from "../values/bad-value.ts";
import { equal } from "../values/data.ts";
import type { Id } from "./id.ts";
import type { ResourceValues } from "./resources.ts";
import type { FreeId, Store } from "./store.ts";
import { type AnyComponent, Block, Columns } from "./table.ts";

declare const snapshotBrand: unique symbol;

/** The whole state of a world at one moment. It is immutable and may be restored any number of times. */
export interface Snapshot {
  readonly [snapshotBrand]: true;
  readonly tick: number;
}

export interface SavedBlock {
  readonly scope: number;
  readonly components: readonly AnyComponent[];
  readonly ids: readonly Id[];
  /** By component, then field, then row. */
  readonly values: readonly (readonly (readonly unknown[])[])[];
}

export interface SavedWorld {
  readonly tick: number;
  readonly scenes: readonly string[];
  readonly random: readonly number[];
  readonly slots: number;
  readonly free: FreeId | null;
  readonly resources: ResourceValues;
  /** In iteration order. */
  readonly blocks: readonly SavedBlock[];
}

const contents = new WeakMap<Snapshot, SavedWorld>();

export function toSnapshot(saved: SavedWorld): Snapshot {
  const snapshot = Object.freeze({ tick: saved.tick }) as Snapshot;
  contents.set(snapshot, saved);
  return snapshot;
}

export function contentsOf(snapshot: Snapshot): SavedWorld {
  const saved = contents.get(snapshot);
  if (!saved) throw mustBe(snapshot, "made by world.snapshot()", "The snapshot");
  return saved;
}

/** Copies the columns written since the last snapshot, and shares the rest with it. */
export function saveBlocks(store: Store): SavedBlock[] {
  const saved: SavedBlock[] = [];
  for (const { scope, components, blocks } of store.tables.all) {
    for (const block of blocks) {
      if (block.savedAt < block.stamp) {
        block.savedIds = block.ids.slice();
        block.savedAt = store.clock;
      }
      const values = block.columns.map((columns) => {
        if (columns.savedAt < Math.max(columns.stamp, block.stamp)) {
          columns.saved = columns.byPosition.map((column) => column.slice(0, block.ids.length));
          columns.savedAt = store.clock;
        }
        return columns.saved;
      });
      saved.push({ scope, components, ids: block.savedIds, values });
    }
  }
  return saved;
}

export function loadBlocks(store: Store, saved: SavedWorld): void {
  const blocks = saved.blocks.map(({ scope, components, ids, values }) => {
    const columns = components.map((component, index) => new Columns(component, values[index]));
    return new Block(store.tables.only(scope, components), ids.slice(), columns);
  });
  store.load(blocks, saved.slots, saved.free);
  for (const [index, block] of blocks.entries()) {
    block.savedIds = saved.blocks[index].ids;
    block.savedAt = store.clock;
    for (const [position, columns] of block.columns.entries()) {
      columns.saved = saved.blocks[index].values[position];
      columns.savedAt = store.clock;
    }
  }
}

const rowsById = new WeakMap<SavedWorld, Map<Id, readonly [SavedBlock, number]>>();

function findRow(saved: SavedWorld, id: Id): readonly [SavedBlock, number] | undefined {
  let rows = rowsById.get(saved);
  if (!rows) {
    rows = new Map();
    for (const block of saved.blocks)
      for (const [row, each] of block.ids.entries()) rows.set(each, [block, row]);
    rowsById.set(saved, rows);
  }
  return rows.get(id);
}

/** Compares values, so an entity that was changed and changed back counts as unchanged. */
export function entityDiffers(store: Store, saved: SavedWorld, id: Id): boolean {
  const block = store.blockOf(id);
  const found = findRow(saved, id);
  if (!block || !found) return block !== undefined || found !== undefined;
  const [old, oldRow] = found;
  if (old.components.length !== block.columns.length) return true;
  const row = store.rowOf(id);
  return block.columns.some(
    (columns, index) =>
      columns.component !== old.components[index] ||
      old.values[index].some(
        (column, position) => !equal(column[oldRow], columns.read(position, row)),
      ),
  );
}

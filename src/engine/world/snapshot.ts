import { mustBe } from "../values/bad-value.ts";
import { equal } from "../values/data.ts";
import type { Block, Columns } from "./block.ts";
import type { Id } from "./id.ts";
import type { ResourceValues } from "./resources.ts";
import type { FreeId, Store } from "./store.ts";
import type { AnyComponent } from "./table.ts";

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

/** Whether a saved column of numbers holds the first `count` of a live one, to the bit. */
export function holdsNumbers(
  saved: readonly number[],
  live: readonly number[],
  count: number,
): boolean {
  if (saved.length !== count) return false;
  for (let row = 0; row < count; row++) if (!Object.is(saved[row], live[row])) return false;
  return true;
}

/** The same for any other column. It is apart so that the engine keeps numbers unboxed. */
function holdsData(saved: readonly unknown[], live: readonly unknown[], count: number): boolean {
  if (saved.length !== count) return false;
  for (let row = 0; row < count; row++) if (!Object.is(saved[row], live[row])) return false;
  return true;
}

function saveColumns(columns: Columns, count: number): void {
  const { saved, numbers, byPosition } = columns;
  const now = byPosition.map((live, position) => {
    const old = saved[position];
    const same =
      old !== undefined &&
      (numbers[position]
        ? holdsNumbers(old as number[], live as number[], count)
        : holdsData(old, live, count));
    return same ? old : live.slice(0, count);
  });
  if (now.some((column, position) => column !== saved[position])) columns.saved = now;
  columns.unsaved = false;
}

function saveBlock(block: Block): SavedBlock {
  const ids = block.idsNow();
  const { saved, table, columns } = block;
  for (const each of columns) if (each.unsaved || ids !== saved?.ids) saveColumns(each, ids.length);
  if (saved?.ids === ids && columns.every((each, index) => each.saved === saved.values[index]))
    return saved;
  const values = columns.map((each) => each.saved);
  block.saved = { scope: table.scope, components: table.components, ids, values };
  return block.saved;
}

/** Copies the columns that have changed since the last snapshot, and shares the rest with it. */
export function saveBlocks({ tables }: Store): SavedBlock[] {
  const saved: SavedBlock[] = [];
  for (const { blocks } of tables.all) for (const block of blocks) saved.push(saveBlock(block));
  tables.rounds.now++;
  return saved;
}

const rowsById = new WeakMap<SavedWorld, Map<Id, readonly [SavedBlock, number]>>();

/** `likely` is the row that it is in now, which is mostly the same. */
function findRow(
  saved: SavedWorld,
  id: Id,
  likely: number,
): readonly [SavedBlock, number] | undefined {
  const same = saved.blocks.find(({ ids }) => ids[likely] === id);
  if (same) return [same, likely];
  let rows = rowsById.get(saved);
  if (!rows) {
    rows = new Map();
    for (const block of saved.blocks)
      for (const [row, each] of block.ids.entries()) rows.set(each, [block, row]);
    rowsById.set(saved, rows);
  }
  return rows.get(id);
}

export const holdsEntity = (saved: SavedWorld, id: Id): boolean =>
  findRow(saved, id, 0) !== undefined;

/** Compares values, so an entity that was changed and changed back counts as unchanged. */
export function entityDiffers(store: Store, saved: SavedWorld, id: Id): boolean {
  const block = store.blockOf(id);
  const row = block ? store.rowOf(id) : 0;
  const found = findRow(saved, id, row);
  if (!block || !found) return block !== undefined || found !== undefined;
  const [old, oldRow] = found;
  if (old.components.length !== block.columns.length) return true;
  return block.columns.some(
    (columns, index) =>
      columns.component !== old.components[index] ||
      old.values[index].some(
        (column, position) => !equal(column[oldRow], columns.read(position, row)),
      ),
  );
}

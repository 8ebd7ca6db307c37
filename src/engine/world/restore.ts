// Brings a store to a snapshot by changing only the rows that differ, so that caches keep the rest.
import type { Block, Columns } from "./block.ts";
import type { Id } from "./id.ts";
import type { SavedBlock, SavedWorld } from "./snapshot.ts";
import type { Store } from "./store.ts";
import type { Table } from "./table.ts";
import { tellAll } from "./watcher.ts";

const VACANT = 0 as Id;

/** Whether the block has the goal's entities, and has had them since its columns were last saved. */
function isIntact(block: Block, goal: SavedBlock): boolean {
  return block.fixedIds === goal.ids && block.saved?.ids === goal.ids;
}

/** Takes out the entities of the rows that are to hold another, or another owner or name. */
function vacate(store: Store, block: Block, goal: SavedBlock | undefined): void {
  const { ids, table } = block;
  const intact = goal !== undefined && isIntact(block, goal);
  const keys = table.indexed.flatMap((component) => {
    const columns = block.of(component);
    const wanted = goal?.values[table.components.indexOf(component)];
    if (!wanted || (intact && !columns.unsaved && columns.saved === wanted)) return [];
    return component.indexed.map((position) => [columns.byPosition[position], wanted[position]]);
  });
  if (intact && keys.length === 0) return;
  const kept = goal?.ids.length ?? 0;
  for (let row = 0; row < ids.length; row++) {
    const stays =
      row < kept &&
      ids[row] === goal?.ids[row] &&
      (keys.length === 0 || keys.every(([now, wanted]) => now[row] === wanted[row]));
    if (stays) continue;
    store.leaveIndex(block, row);
    store.places.delete(ids[row]);
    tellAll(table.watchers, ids[row]);
    ids[row] = VACANT;
    block.fixedIds = undefined;
  }
  if (ids.length > kept) ids.length = kept;
}

function copyNumbers(columns: Columns, live: number[], wanted: readonly number[]): void {
  for (let row = 0; row < wanted.length; row++) {
    if (row < live.length && Object.is(live[row], wanted[row])) continue;
    live[row] = wanted[row];
    columns.written(row);
  }
}

/** The same for any other column. It is apart so that the engine keeps numbers unboxed. */
function copyData(columns: Columns, live: unknown[], wanted: readonly unknown[]): void {
  for (let row = 0; row < wanted.length; row++) {
    if (row < live.length && Object.is(live[row], wanted[row])) continue;
    live[row] = wanted[row];
    columns.written(row);
  }
}

function fill(store: Store, block: Block, goal: SavedBlock): void {
  const { ids, table } = block;
  const intact = isIntact(block, goal);
  const entered: number[] = [];
  for (let row = 0; !intact && row < goal.ids.length; row++) {
    if (row < ids.length && ids[row] !== VACANT) continue;
    ids[row] = goal.ids[row];
    store.places.set(ids[row], block, row);
    tellAll(table.watchers, ids[row]);
    entered.push(row);
  }
  for (let index = 0; index < block.columns.length; index++) {
    const columns = block.columns[index];
    const wanted = goal.values[index];
    const known = intact && !columns.unsaved && !columns.exposed ? columns.saved : undefined;
    for (let position = 0; known !== wanted && position < wanted.length; position++) {
      if (known?.[position] === wanted[position]) continue;
      const numbers = columns.numbers[position];
      if (numbers) copyNumbers(columns, numbers, wanted[position] as number[]);
      else copyData(columns, columns.byPosition[position], wanted[position]);
    }
    columns.saved = wanted;
    columns.unsaved = false;
  }
  if (table.indexed.length > 0) for (const row of entered) store.enterIndex(block, row);
  block.fixedIds = goal.ids;
  block.saved = goal;
}

export function restoreBlocks(store: Store, saved: SavedWorld): void {
  const goals = new Map<Table, SavedBlock[]>();
  for (const goal of saved.blocks) {
    const table = store.tables.only(goal.scope, goal.components);
    if (!goals.get(table)?.push(goal)) goals.set(table, [goal]);
  }
  // All leave before any comes, since an entity may be in another row or table there.
  for (const table of store.tables.all) {
    if (table.blocks.length === 0) continue;
    const wanted = goals.get(table) ?? [];
    for (const [index, block] of table.blocks.entries()) vacate(store, block, wanted[index]);
    while (table.blocks.length > wanted.length) store.closeBlock(table);
  }
  store.places.resize(saved.slots);
  for (const [table, wanted] of goals)
    for (const [index, goal] of wanted.entries())
      fill(store, table.blocks[index] ?? store.openBlock(table), goal);
  store.free = saved.free;
  store.tables.rounds.now++;
  store.trustColumns();
}

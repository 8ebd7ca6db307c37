import { equal } from "../values/data.ts";
import type { Fields } from "./field-type.ts";
import type { Id } from "./id.ts";
import { listBytes, Sharing } from "./sharing.ts";
import {
  contentsOf,
  holdsNumbers,
  type SavedBlock,
  type Snapshot,
  toSnapshot,
} from "./snapshot.ts";
import type { AnyComponent } from "./table.ts";

/** A snapshot as it was taken, and an equal one that shares all it can with those before. */
export interface Shared {
  readonly taken: Snapshot;
  readonly kept: Snapshot;
  /** What `kept` holds and the one before does not. It follows from the two states alone. */
  readonly bytes: number;
}

/** One block of the state before, as taken and as kept. */
type Earlier = readonly [last: SavedBlock, kept: SavedBlock];

const BLOCK_BYTES = 200;
/** Shorter text is taken to be a name that many share. */
const LONG_TEXT = 64;

/** For each of `blocks`, the place in `others` of the block with the same place in the same table. */
function pairBlocks(blocks: readonly SavedBlock[], others: readonly SavedBlock[]): number[] {
  const nameOf = ({ scope, components }: SavedBlock): string =>
    `${scope} ${components.map(({ name }) => name).join(" ")}`;
  const alike = (block: SavedBlock, index: number): boolean =>
    block.components === others[index].components;
  if (blocks.length === others.length && blocks.every(alike)) return blocks.map((_, at) => at);
  const places = new Map<string, number[]>();
  for (const [index, block] of others.entries())
    if (!places.get(nameOf(block))?.push(index)) places.set(nameOf(block), [index]);
  return blocks.map((block) => places.get(nameOf(block))?.shift() ?? -1);
}

class BlockSharing extends Sharing {
  readonly #now: readonly SavedBlock[];
  readonly #earlier: readonly Earlier[];
  readonly #pairs: readonly number[];
  /** Where the entities were that are no longer in the same row. */
  #moved: Map<Id, readonly [Earlier, number]> | undefined;

  constructor(now: readonly SavedBlock[], earlier: readonly Earlier[]) {
    super();
    this.#now = now;
    this.#earlier = earlier;
    this.#pairs = pairBlocks(
      now,
      earlier.map(([last]) => last),
    );
  }

  blocks(): SavedBlock[] {
    return this.#now.map((block, index) => this.#block(block, this.#earlier[this.#pairs[index]]));
  }

  #block(block: SavedBlock, earlier: Earlier | undefined): SavedBlock {
    const [last, kept] = earlier ?? [];
    if (block === last) return kept as SavedBlock;
    const { bytes } = this;
    const ids = this.#numbers(block.ids, last?.ids, kept?.ids) as readonly Id[];
    const values = block.components.map((component, index) => {
      const columns = block.values[index];
      if (columns === last?.values[index] && ids === kept?.ids) return kept.values[index];
      const shared = columns.map((column, position) =>
        component.type.fields[position].role === "number"
          ? this.#numbers(column, last?.values[index][position], kept?.values[index][position])
          : this.#data(block, index, position, earlier),
      );
      return shared.every((column, position) => column === columns[position]) ? columns : shared;
    });
    if (kept && this.bytes === bytes) return kept;
    this.bytes += BLOCK_BYTES;
    return { ...block, ids, values };
  }

  #numbers(
    now: readonly unknown[],
    last: readonly unknown[] | undefined,
    kept: readonly unknown[] | undefined,
  ): readonly unknown[] {
    if (now === last || (last && holdsNumbers(last as number[], now as number[], now.length)))
      return kept as unknown[];
    this.bytes += listBytes(now.length);
    return now;
  }

  #data(
    { ids, components, values }: SavedBlock,
    index: number,
    position: number,
    earlier: Earlier | undefined,
  ): readonly unknown[] {
    const now = values[index][position];
    const [last, kept] = earlier?.map((block) => block.values[index][position]) ?? [];
    if (now === last || equal(now, last)) return kept;
    this.bytes += listBytes(now.length);
    let copy: unknown[] | undefined;
    for (let row = 0; row < now.length; row++) {
      const value = now[row];
      const stayed = ids[row] === earlier?.[0].ids[row];
      if (typeof value !== "object" && !(typeof value === "string" && value.length > LONG_TEXT))
        continue;
      const part = stayed
        ? this.value(value, last[row], kept[row])
        : this.value(value, ...this.#before(ids[row], components[index], position));
      if (part === value) continue;
      copy ??= now.slice();
      copy[row] = part;
    }
    return copy ?? now;
  }

  /** A field of an entity that has moved, as it was taken and as it was kept. */
  #before(id: Id, component: AnyComponent, position: number): [unknown, unknown] {
    this.#moved ??= this.#findMoved();
    const [earlier, row = 0] = this.#moved.get(id) ?? [];
    const index = earlier?.[0].components.indexOf(component) ?? -1;
    if (!earlier || index < 0) return [undefined, undefined];
    return [earlier[0].values[index][position][row], earlier[1].values[index][position][row]];
  }

  #findMoved(): Map<Id, readonly [Earlier, number]> {
    const moved = new Map<Id, readonly [Earlier, number]>();
    const nowIds = new Map(this.#pairs.map((place, index) => [place, this.#now[index].ids]));
    for (const [place, earlier] of this.#earlier.entries()) {
      const [{ ids }, now = []] = [earlier[0], nowIds.get(place)];
      for (let row = 0; ids !== now && row < ids.length; row++)
        if (row >= now.length || ids[row] !== now[row]) moved.set(ids[row], [earlier, row]);
    }
    return moved;
  }
}

export function shareSnapshot(taken: Snapshot, before: Omit<Shared, "bytes">): Shared {
  const [now, last, kept] = [taken, before.taken, before.kept].map(contentsOf);
  const sharing = new BlockSharing(
    now.blocks,
    last.blocks.map((block, index) => [block, kept.blocks[index]]),
  );
  const blocks = sharing.blocks();
  const resources = new Map(
    Array.from(now.resources, ([resource, value]) => [
      resource,
      sharing.value(value, last.resources.get(resource), kept.resources.get(resource)) as Fields,
    ]),
  );
  return { taken, kept: toSnapshot({ ...now, blocks, resources }), bytes: sharing.bytes };
}

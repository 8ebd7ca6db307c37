import { type Id, SLOT_MASK, SLOTS } from "./id.ts";
import { BLOCK_ROWS, type Block } from "./table.ts";

const ROW_BITS = 31 - Math.clz32(BLOCK_ROWS);

/** Where each living ID's row is. A look-up reads two neighbouring integers. */
export class Places {
  /** How many slots have ever been used, counting the unused slot 0. */
  slots: number;
  /** By slot: its ID's generation, then its block's number and its row in one. Block 0 means none. */
  #pairs: Int32Array;
  readonly #blocks: (Block | undefined)[] = [undefined];
  readonly #unusedNumbers: number[] = [];

  constructor(slots = 1) {
    this.slots = slots;
    this.#pairs = new Int32Array(2 * slots);
  }

  blockOf(id: Id): Block | undefined {
    const slot = id & SLOT_MASK;
    const pairs = this.#pairs;
    return slot < this.slots && pairs[2 * slot] * SLOTS + slot === id
      ? this.#blocks[pairs[2 * slot + 1] >> ROW_BITS]
      : undefined;
  }

  rowOf(id: Id): number {
    return this.#pairs[2 * (id & SLOT_MASK) + 1] & (BLOCK_ROWS - 1);
  }

  /** The first ID of a slot that has not been used before. */
  extend(): Id {
    if (this.slots >= SLOTS) throw new RangeError(`A world holds at most ${SLOTS - 1} entities`);
    if (2 * this.slots === this.#pairs.length) {
      const pairs = new Int32Array(2 * this.#pairs.length);
      pairs.set(this.#pairs);
      this.#pairs = pairs;
    }
    return this.slots++ as Id;
  }

  set(id: Id, block: Block, row: number): void {
    const slot = id & SLOT_MASK;
    this.#pairs[2 * slot] = (id - slot) / SLOTS;
    this.#pairs[2 * slot + 1] = (block.number << ROW_BITS) | row;
  }

  delete(id: Id): void {
    this.#pairs[2 * (id & SLOT_MASK) + 1] = 0;
  }

  open(block: Block): void {
    block.number = this.#unusedNumbers.pop() ?? this.#blocks.length;
    this.#blocks[block.number] = block;
  }

  close(block: Block): void {
    this.#blocks[block.number] = undefined;
    this.#unusedNumbers.push(block.number);
  }
}

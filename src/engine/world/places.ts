import { BLOCK_ROWS, type Block, put, ROW_BITS } from "./block.ts";
import { type Id, SLOT_MASK, SLOTS } from "./id.ts";
import type { AnyComponent } from "./table.ts";

interface NumberField {
  readonly name: string;
  readonly position: number;
  readonly byBlock: (number[] | undefined)[];
}

function numberFieldsOf({ type }: AnyComponent): NumberField[] {
  return type.names.flatMap((name, position) =>
    type.fields[position].role === "number" ? [{ name, position, byBlock: [undefined] }] : [],
  );
}

/** Where each living ID's row is. */
export class Places {
  /** How many slots have ever been used, counting the unused slot 0. */
  slots = 1;
  /** By slot: the ID that is in it or was last. */
  #ids = new Float64Array(1);
  #places = new Int32Array(1);
  readonly #blocks: (Block | undefined)[] = [undefined];
  readonly #unusedNumbers: number[] = [];
  /** By component serial. It is the shortest way to one number. */
  readonly #numbers: (NumberField[] | undefined)[] = [];
  // The last field that was asked for, since a loop mostly asks for the same again.
  #lastComponent: AnyComponent | undefined;
  #lastField = "";
  #lastNumbers: (number[] | undefined)[] | undefined;

  /** A block's number and a row in one, or 0 for an ID that is not alive. */
  placeOf(id: Id): number {
    const slot = id & SLOT_MASK;
    const ids = this.#ids;
    return slot < ids.length && ids[slot] === id ? this.#places[slot] : 0;
  }

  blockAt(place: number): Block | undefined {
    return this.#blocks[place >> ROW_BITS];
  }

  /** By block number, the columns of a field that holds numbers alone, if any block has had it. */
  numbersOf(component: AnyComponent, field: string): (number[] | undefined)[] | undefined {
    if (component !== this.#lastComponent || field !== this.#lastField)
      this.#find(component, field);
    return this.#lastNumbers;
  }

  /** The ID that is in a slot or was last. */
  idIn(slot: number): Id {
    return this.#ids[slot] as Id;
  }

  rowOf(id: Id): number {
    return rowAt(this.#places[id & SLOT_MASK]);
  }

  /** The first ID of a slot that has not been used before. */
  extend(): Id {
    if (this.slots >= SLOTS) throw new RangeError(`A world holds at most ${SLOTS - 1} entities`);
    this.resize(this.slots + 1);
    return (this.slots - 1) as Id;
  }

  /** The slots that it gives up must be empty. */
  resize(slots: number): void {
    if (slots > this.#ids.length) {
      const length = Math.max(slots, 2 * this.#ids.length);
      const [ids, places] = [new Float64Array(length), new Int32Array(length)];
      ids.set(this.#ids);
      places.set(this.#places);
      this.#ids = ids;
      this.#places = places;
    }
    this.slots = slots;
  }

  set(id: Id, block: Block, row: number): void {
    const slot = id & SLOT_MASK;
    this.#ids[slot] = id;
    this.#places[slot] = (block.number << ROW_BITS) | row;
  }

  delete(id: Id): void {
    this.#places[id & SLOT_MASK] = 0;
  }

  /** Gives a new block its number. */
  open(block: Block): void {
    block.number = this.#unusedNumbers.pop() ?? this.#blocks.length;
    this.#list(block.number, block);
  }

  close(block: Block): void {
    this.#list(block.number, block, false);
    this.#unusedNumbers.push(block.number);
  }

  #find(component: AnyComponent, field: string): void {
    const fields = this.#numbers[component.serial] ?? [];
    this.#lastComponent = component;
    this.#lastField = field;
    this.#lastNumbers = undefined;
    for (let index = 0; index < fields.length; index++)
      if (fields[index].name === field) this.#lastNumbers = fields[index].byBlock;
  }

  #list(number: number, block: Block, present = true): void {
    this.#lastComponent = undefined;
    this.#blocks[number] = present ? block : undefined;
    for (const { component, numbers } of block.columns) {
      const fields = this.#numbers[component.serial] ?? numberFieldsOf(component);
      put(this.#numbers, component.serial, fields);
      for (const { position, byBlock } of fields)
        put(byBlock, number, present ? numbers[position] : undefined);
    }
  }
}

export function rowAt(place: number): number {
  return place & (BLOCK_ROWS - 1);
}

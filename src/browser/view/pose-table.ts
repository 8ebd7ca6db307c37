/** Where each number of a pose is, after that of its slot begins. */
export const X = 0;
export const Y = 1;
export const ROTATION = 2;
export const SCALE = 3;
export const POSE = 4;

/** Slots in a line of the table, as the GPU has it. Any WebGL 2 device takes as many lines. */
export const SLOTS_ACROSS = 2048;
/** Changes are noted for 2 to this power of slots at a time. */
export const PAGE_BITS = 8;

/** Every entity's local pose at the last tick and at the one before, by the slot of its ID, in the GPU's own layout. */
export class PoseTable {
  now = new Float32Array(0);
  from = new Float32Array(0);
  /** By page: whether the last tick wrote to it. */
  moved = new Uint8Array(0);
  /** By page: whether it has changed since the GPU got it. */
  unsent = new Uint8Array(0);

  /** What moves further than this in a tick has jumped, and is not drawn on its way. */
  longestMove = Infinity;

  /** Begins a tick, in which nothing has moved yet, with room for so many slots. */
  beginTick(slots: number): void {
    const { moved, unsent } = this;
    for (let page = moved.indexOf(1); page >= 0; page = moved.indexOf(1, page + 1)) {
      const start = (page << PAGE_BITS) * POSE;
      this.from.set(this.now.subarray(start, start + (POSE << PAGE_BITS)), start);
      moved[page] = 0;
      unsent[page] = 1;
    }
    if (slots * POSE <= this.now.length) return;
    const room = Math.max(SLOTS_ACROSS, 2 << (31 - Math.clz32(slots - 1)));
    this.from = new Float32Array(room * POSE);
    this.from.set(this.now);
    this.now = this.from.slice();
    this.moved = new Uint8Array(room >> PAGE_BITS);
    this.unsent = new Uint8Array(room >> PAGE_BITS).fill(1);
  }

  isMoving(slot: number): boolean {
    for (let at = slot * POSE; at < (slot + 1) * POSE; at++)
      if (this.from[at] !== this.now[at]) return true;
    return false;
  }
}

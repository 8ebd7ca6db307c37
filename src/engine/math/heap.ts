/** A binary heap. Of equal priorities the last in comes out first, which sends A* straight on along a tie. */
export class Heap<T> {
  readonly #entries: { readonly item: T; readonly priority: number; readonly order: number }[] = [];
  #pushes = 0;

  push(item: T, priority: number): void {
    let at = this.#entries.push({ item, priority, order: this.#pushes++ }) - 1;
    for (; at > 0 && this.#swapIfBefore(at, (at - 1) >> 1); at = (at - 1) >> 1);
  }

  pop(): T | undefined {
    const entries = this.#entries;
    const first = entries[0];
    const last = entries.pop();
    if (!last || last === first) return last?.item;
    entries[0] = last;
    for (let at = 0, child = 1; child < entries.length; at = child, child = 2 * at + 1) {
      if (child + 1 < entries.length && this.#isBefore(child + 1, child)) child++;
      if (!this.#swapIfBefore(child, at)) break;
    }
    return first.item;
  }

  #isBefore(a: number, b: number): boolean {
    const [left, right] = [this.#entries[a], this.#entries[b]];
    return (
      left.priority < right.priority ||
      (left.priority === right.priority && left.order > right.order)
    );
  }

  #swapIfBefore(a: number, b: number): boolean {
    if (!this.#isBefore(a, b)) return false;
    [this.#entries[a], this.#entries[b]] = [this.#entries[b], this.#entries[a]];
    return true;
  }
}

import { createStore, promisifyRequest, type UseStore } from "idb-keyval";
import { isRecord, messageOf } from "../../engine/values/bad-value.ts";

/** A save as the browser keeps it. */
export interface Slot {
  readonly key: string;
  /** Null for an autosave. */
  readonly name: string | null;
  /** In the game's own words. Slots of format 1 have none. */
  readonly description?: string;
  /** Whether the game was once opened from a file. */
  readonly fromFile?: boolean;
  readonly savedAt: number;
  /** Changes at every write, so a tab can tell that another has written since it looked. */
  readonly revision: string;
  readonly text: string;
  /** What the slot held before, in case `text` should ever be damaged. */
  readonly previous: string | null;
  /** The slot that this one goes on from, which counts as gone unless it has been written since. */
  readonly replaces?: Version;
}

type Version = Pick<Slot, "key" | "revision">;

export type SaveContent = Pick<Slot, "name" | "description" | "fromFile" | "text">;

const MOST_AUTOSAVES = 5;

function isSlot(value: unknown): value is Slot {
  return (
    isRecord(value) &&
    typeof value.key === "string" &&
    typeof value.text === "string" &&
    typeof value.savedAt === "number"
  );
}

function explain(cause: unknown): Error {
  const full = cause instanceof DOMException && cause.name === "QuotaExceededError";
  return new Error(
    full
      ? "The browser's storage is full. Earlier saves are as they were."
      : `The browser's storage cannot be used: ${messageOf(cause)}`,
    { cause },
  );
}

const unique = (): string => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`;

function isReplaced({ key, revision }: Slot, all: readonly Slot[]): boolean {
  return all.some(({ replaces }) => replaces?.key === key && replaces.revision === revision);
}

/** The newest first. */
function slotsAmong(values: readonly unknown[]): Slot[] {
  return values.filter(isSlot).sort((a, b) => b.savedAt - a.savedAt);
}

/**
 * A game's saves in IndexedDB. A closing page gets no answers, so a write asks nothing first. It
 * cannot then see what another tab has done, so each key is written by one tab only.
 */
export class Slots {
  readonly #store: UseStore;
  /** The keys that this tab has made, each with the revision that it last wrote. */
  readonly #own = new Map<string, string>();

  constructor(gameId: string) {
    this.#store = createStore(`byvalue.${gameId}`, "saves");
  }

  /** Opens the database ahead of the first write, which may come when there is no time to. */
  prepare(): void {
    // The first write says why, if storage cannot be used.
    this.#use("readonly", () => undefined).catch(() => undefined);
  }

  /** The newest first. */
  async list(): Promise<Slot[]> {
    const all = slotsAmong(
      await this.#use("readonly", (store) => promisifyRequest(store.getAll())),
    );
    return all.filter((slot) => !isReplaced(slot, all));
  }

  /** Writes in the place of `seen`, whole or not at all. What another tab has written since is kept. */
  write(content: SaveContent, seen: Slot | undefined): { slot: Slot; done: Promise<void> } {
    const own = this.#owns(seen);
    const slot: Slot = {
      ...content,
      key: own && seen ? seen.key : unique(),
      savedAt: Date.now(),
      revision: unique(),
      previous: seen?.text ?? null,
      replaces: own ? seen?.replaces : seen && { key: seen.key, revision: seen.revision },
    };
    this.#own.set(slot.key, slot.revision);
    const written = this.#commit((store) => store.put(slot, slot.key));
    return { slot, done: own ? written : written.then(() => this.#tidy()) };
  }

  /** Removes a slot, unless another tab has written to it since. */
  remove(seen: Slot): Promise<void> {
    if (this.#owns(seen) && !seen.replaces) return this.#commit((store) => store.delete(seen.key));
    return this.#tidy(seen);
  }

  #owns(slot: Slot | undefined): boolean {
    return slot !== undefined && this.#own.get(slot.key) === slot.revision;
  }

  /** Deletes what has been replaced, the oldest autosaves, and `doomed` if it is unchanged. */
  #tidy(doomed?: Slot): Promise<void> {
    const isDoomed = ({ key, revision }: Slot): boolean =>
      key === doomed?.key && (revision === doomed.revision || this.#owns(doomed));
    return this.#use("readwrite", async (store) => {
      const deleting = promisifyRequest(store.getAll()).then((values) => {
        const all = slotsAmong(values);
        let autosaves = 0;
        for (const slot of all) {
          const gone = isReplaced(slot, all) || isDoomed(slot);
          if (gone || (slot.name === null && ++autosaves > MOST_AUTOSAVES)) store.delete(slot.key);
        }
      });
      await Promise.all([promisifyRequest(store.transaction), deleting]);
    });
  }

  #commit(change: (store: IDBObjectStore) => unknown): Promise<void> {
    return this.#use("readwrite", async (store) => {
      change(store);
      store.transaction.commit();
      await promisifyRequest(store.transaction);
    });
  }

  async #use<T>(
    mode: IDBTransactionMode,
    use: (store: IDBObjectStore) => T | Promise<T>,
  ): Promise<T> {
    try {
      return await this.#store(mode, use);
    } catch (cause) {
      throw explain(cause);
    }
  }
}

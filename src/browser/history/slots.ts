import { createStore, entries, promisifyRequest, type UseStore } from "idb-keyval";
import { isRecord, messageOf } from "../../engine/values/bad-value.ts";

/** A save as the browser keeps it. */
export interface Slot {
  readonly key: string;
  /** Null for an autosave. */
  readonly name: string | null;
  readonly savedAt: number;
  /** Changes at every write, so a tab can tell that another has written since it looked. */
  readonly revision: string;
  readonly text: string;
  /** What the slot held before, in case `text` should ever be damaged. */
  readonly previous: string | null;
}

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

/** A game's saves in IndexedDB. Each write is one transaction, so it happens whole or not at all. */
export class Slots {
  readonly #store: UseStore;

  constructor(gameId: string) {
    this.#store = createStore(`byvalue.${gameId}`, "saves");
  }

  /** The newest first. */
  async list(): Promise<Slot[]> {
    try {
      return (await entries(this.#store))
        .map(([, slot]) => slot)
        .filter(isSlot)
        .sort((a, b) => b.savedAt - a.savedAt);
    } catch (cause) {
      throw explain(cause);
    }
  }

  /**
   * Writes over `seen`, but only if it is still as this tab saw it. Otherwise, or with no `seen`, the
   * save goes to a new slot, so what another tab wrote is never lost.
   */
  async write(name: string | null, text: string, seen: Slot | undefined): Promise<Slot> {
    let slot: Slot = {
      key: unique(),
      name,
      savedAt: Date.now(),
      revision: unique(),
      text,
      previous: null,
    };
    await this.#change(seen, (store, unchanged) => {
      if (seen && unchanged) slot = { ...slot, key: seen.key, previous: seen.text };
      store.put(slot, slot.key);
    });
    if (name === null && slot.key !== seen?.key) {
      for (const old of (await this.list())
        .filter((each) => each.name === null)
        .slice(MOST_AUTOSAVES))
        await this.remove(old);
    }
    return slot;
  }

  /** Removes a slot, unless another tab has written to it since. */
  remove(seen: Slot): Promise<void> {
    return this.#change(seen, (store, unchanged) => unchanged && store.delete(seen.key));
  }

  async #change(
    seen: Slot | undefined,
    change: (store: IDBObjectStore, unchanged: boolean) => unknown,
  ): Promise<void> {
    try {
      await this.#store("readwrite", async (store) => {
        const done = promisifyRequest(store.transaction);
        const changed = promisifyRequest(store.get(seen?.key ?? "")).then((current) =>
          change(store, isSlot(current) && current.revision === seen?.revision),
        );
        await Promise.all([done, changed]);
      });
    } catch (cause) {
      throw explain(cause);
    }
  }
}

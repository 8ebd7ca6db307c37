declare const idBrand: unique symbol;

/** Names one entity. As time runs forward, an ID is never given out twice. */
export type Id = number & { readonly [idBrand]: true };

/**
 * An ID is `generation * SLOTS + slot`. A slot's generation grows at each reuse and never wraps:
 * a slot whose next ID would not be an exact integer is retired. Slot 0 is unused, so no ID is 0.
 */
export const SLOTS = 0x400000;
export const SLOT_MASK = 0x3fffff;

export function isId(value: unknown): value is Id {
  return typeof value === "number" && Number.isSafeInteger(value) && value > 0;
}

export function byId(a: Id, b: Id): number {
  return a - b;
}

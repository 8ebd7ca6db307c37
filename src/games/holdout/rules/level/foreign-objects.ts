import type { GameObject, MapObject } from "byvalue";
import { ITEM_KINDS, items } from "../weapons/arsenal.ts";
import { HAZARD_KINDS } from "./hazards.ts";

function whyNoItem({ kind, count = 1 }: MapObject["properties"]): string | undefined {
  const known = ITEM_KINDS.find((each) => each === kind);
  if (kind === undefined) return 'it has no "kind"';
  if (!known) return `Holdout has no ${JSON.stringify(kind)}`;
  const fits = items.kinds[known].weapon
    ? count === 1
    : Number.isSafeInteger(count) && Number(count) > 0;
  return fits ? undefined : `its count is ${JSON.stringify(count)}`;
}

/** Other games use these classes for things of their own. Why this object is such a one, if it is. */
export function whySkipped(
  { className, properties }: MapObject,
  crates: readonly GameObject[],
): string | undefined {
  const { contents = "", stride = 0, kind, offset = 0 } = properties;
  if (className === "item") return whyNoItem(properties);
  if (className === "crate" && contents !== "" && !crates.some(({ name }) => name === contents))
    return `no crate is named ${JSON.stringify(contents)}`;
  if (className === "hazard" && !HAZARD_KINDS.some((each) => each === kind))
    return `its kind is none of ${HAZARD_KINDS.join(", ")}`;
  if (className === "hazard" && !(typeof offset === "number" && offset >= 0))
    return `its offset is ${JSON.stringify(offset)}`;
  if (className === "target" && !(typeof stride === "number" && stride >= 0))
    return `its stride is ${JSON.stringify(stride)}`;
  return undefined;
}

import { field } from "byvalue";
import type { Stored } from "byvalue/browser";
import { KIT_NAMES, type KitName } from "../../rules/player/kits.ts";
import type { HoldoutApp } from "../shell.ts";

/** What play has earned in this browser. */
export interface Progress {
  /** The kits that are earned, and the one that a run starts with. */
  readonly kits: readonly KitName[];
  readonly kit: KitName;
  /** Whether the lessons have been gone through. */
  readonly taught: boolean;
  /** The last daily seed that was played to an end, and its best score. */
  readonly daily: { readonly seed: number; readonly best: number };
}

export function openProgress(app: Pick<HoldoutApp, "stored">): Stored<Progress> {
  const kit = field.oneOf(...KIT_NAMES);
  return app.stored({
    name: "progress",
    version: 1,
    fields: { kits: field.list(kit), kit, taught: false, daily: { seed: 0, best: 0 } },
  });
}

export function hasKit({ kits }: Progress, name: KitName): boolean {
  return name === "plain" || kits.includes(name);
}

import type { Control } from "byvalue";
import { KIT_NAMES, KITS, type KitName } from "../../rules/player/kits.ts";
import { label } from "../parts.ts";
import { hasKit, type Progress } from "../records/progress.ts";

/** The title's row of kits, and what there is to say of the one that is looked at. */
export function kitControls(progress: Progress, viewed: KitName): Control[] {
  const { name, text, earnedBy } = KITS[viewed];
  const slots = KIT_NAMES.map((each) => {
    const kit = KITS[each];
    return hasKit(progress, each)
      ? { text: kit.name, icon: kit.stock[0]?.kind ?? "player", style: kit.stock[0] ? "" : "faced" }
      : { text: `${kit.name}, locked`, icon: "icon-lock", style: "locked" };
  });
  const isEarned = hasKit(progress, viewed);
  const about = isEarned ? `Kit · ${name}: ${text}` : `${name} is locked. ${earnedBy?.text}.`;
  return [
    {
      kind: "slots",
      id: "kit",
      text: "Starting kit",
      slots,
      value: KIT_NAMES.indexOf(progress.kit),
    },
    label("about kit", about, `about ${isEarned ? "" : "gold"}`, { role: "status" }),
  ];
}

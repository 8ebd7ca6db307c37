import { type Control, type Id, TICKS_PER_SECOND } from "byvalue";
import { Health } from "../../rules/combat/health.ts";
import { FULL_METER, Meter } from "../../rules/time/meter.ts";
import { items } from "../../rules/weapons/arsenal.ts";
import { bar, column, keyOf, label, type Presser, row } from "../parts.ts";
import type { HoldoutApp } from "../shell.ts";

const LOW_SHARE = 0.3;
const GEAR = [
  ["medkit", "heal"],
  ["grenade", "grenade"],
] as const;

const seconds = (ticks: number): string => (ticks / TICKS_PER_SECOND).toFixed(1);

/** Health, the rewind meter and what is in the pack. `gain` is the ticks of rewind that were just won. */
export function vitals(app: HoldoutApp, player: Id, by: Presser, gain: number): Control {
  const { world } = app.timeline;
  const { points, most } = world.need(player, Health);
  const { ticks } = app.timeline.resource(Meter);
  const gear = GEAR.map(([kind, action]) => {
    const count = items.count(world, player, kind);
    return label(kind, `×${count}`, count > 0 ? "" : "none", {
      icon: kind,
      key: keyOf(by, action),
    });
  });
  const health = `bar health ${points <= most * LOW_SHARE ? "low" : ""}`;
  const meter = `bar meter ${gain > 0 ? "gaining" : ticks === FULL_METER ? "full" : ""}`;
  return column(
    "vitals",
    [
      row("life", [
        label("heart", "", "", { icon: "icon-health" }),
        bar("health", `Health ${Math.ceil(points)}`, points, most, health),
      ]),
      row("time", [
        label("clock", "", "", { icon: "icon-time" }),
        bar("meter", `Rewind ${seconds(ticks)}`, ticks, FULL_METER, meter),
        label("rewind key", "", "cap", { key: keyOf(by, "rewind") }),
      ]),
      row("gear", [...gear, label("gain", gain > 0 ? `+${seconds(gain)} s` : "", "gain")]),
    ],
    "panel vitals",
  );
}

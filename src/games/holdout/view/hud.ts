import { boundsOf, type Id, Weapon, type World } from "byvalue";
import type { View } from "byvalue/browser";
import type { HoldoutActions } from "../rules/actions.ts";
import { isItemKind, items, WEAPON_SLOTS, type WeaponSlot } from "../rules/arsenal.ts";
import { Best, Health, Player, Run } from "../rules/state.ts";

function box(parent: HTMLElement, className: string): HTMLElement {
  const made = parent.appendChild(document.createElement("div"));
  made.className = className;
  return made;
}

function write(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
  element.hidden = text === "";
}

function slotText(world: World, player: Id, slot: WeaponSlot): string {
  const item = items.at(world, player, slot);
  const weapon = item && world.get(item.id, Weapon);
  const ammo = item && items.kinds[item.kind].weapon?.ammo;
  if (!weapon || !ammo || !isItemKind(ammo)) return "empty";
  return `${item.kind} ${weapon.reloadTicks > 0 ? "reloading" : weapon.loaded} / ${items.count(world, player, ammo)}`;
}

function promptText(world: World, player: Id, item: Id): string {
  const plan = items.canTake(world, player, item);
  if (!plan.ok) return "";
  const kind = items.kindOf(world, item);
  return plan.replaces
    ? `E  Swap ${items.kindOf(world, plan.replaces)} for ${kind}`
    : `E  Take ${kind}`;
}

export const showHud: View<HoldoutActions> = (app) => {
  const hud = box(app.overlay, "hud");
  const [status, health, prompt, over, keys] = ["status", "health", "prompt", "over", "keys"].map(
    (name) => box(hud, name),
  );
  const slots = WEAPON_SLOTS.map((slot) => box(hud, `slot ${slot}`));
  write(keys, "WASD move · Mouse aim and fire · E take · R reload · 1 2 switch · G drop");
  const open = keys.appendChild(document.createElement("button"));
  open.textContent = "Open a map…";
  open.addEventListener("click", () => app.chooseFiles());
  return {
    frame() {
      const { world, scene } = app.timeline;
      const player = world.find("player");
      if (!player) return;
      const { wave, score } = world.resource(Run);
      write(status, scene === "range" ? "Practice range" : `Wave ${wave} · Score ${score}`);
      write(health, `Health ${world.read(player, Health, "points")}`);
      write(
        over,
        scene === "over"
          ? `Overrun. Best score ${app.timeline.resource(Best).score}. Press Enter to go again.`
          : "",
      );
      for (const [index, slot] of WEAPON_SLOTS.entries()) {
        write(slots[index], `${index + 1}  ${slotText(world, player, slot)}`);
        slots[index].classList.toggle("active", items.active(world, player)?.slot === slot);
      }
      const item = world.read(player, Player, "prompt");
      const bounds = item && boundsOf(world, item);
      write(prompt, item ? promptText(world, player, item) : "");
      if (!bounds) return;
      const { x, y } = app.toScreen({
        x: bounds.x + bounds.width / 2,
        y: Math.min(bounds.y, (boundsOf(world, player)?.y ?? 0) - 14),
      });
      Object.assign(prompt.style, { left: `${x}px`, top: `${y}px` });
    },
  };
};

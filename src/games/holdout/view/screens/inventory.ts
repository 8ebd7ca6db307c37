import { type Carried, type Control, type Id, Weapon, type World } from "byvalue";
import { Health } from "../../rules/combat/health.ts";
import { PERKS } from "../../rules/perks/perks.ts";
import { cubeOf } from "../../rules/player/seats.ts";
import {
  type ItemKind,
  items,
  PACK_SIZE,
  type SlotName,
  WEAPON_SLOTS,
} from "../../rules/weapons/arsenal.ts";
import { AMMO } from "../../rules/weapons/kinds.ts";
import { nameOfPlayer } from "../own-player.ts";
import { button, column, figure, heading, label, row } from "../parts.ts";
import { heldPerks, perkIcon, perkTitle } from "../perk-list.ts";
import type { Screen, Shell } from "../shell.ts";
import { amountOf, figuresOf, titleOf, traitOf } from "../words.ts";

/** The slot grids, by the name that an order calls them. */
const GRIDS = ["primary", "secondary", "ammo", "pack"] as const;
type GridName = (typeof GRIDS)[number];
type Thing = Carried<ItemKind, SlotName>;

interface Place {
  readonly grid: GridName;
  readonly index: number;
}

function placeOf(control: string | undefined, index: unknown): Place | undefined {
  const grid = GRIDS.find((each) => each === control);
  return grid && typeof index === "number" ? { grid, index } : undefined;
}

function thingAt(world: World, player: Id, { grid, index }: Place): Thing | undefined {
  return grid === "ammo"
    ? items.at(world, player, AMMO[index])
    : items.at(world, player, grid, index);
}

function nameOf(thing: Thing): string {
  return items.kinds[thing.kind].weapon ? titleOf(thing.kind) : amountOf(thing.kind, thing.count);
}

function verbOf(thing: Thing | undefined): string {
  return thing?.kind === "grenade"
    ? "Throw"
    : thing && items.kinds[thing.kind].weapon
      ? "Equip"
      : "Use";
}

export function inventoryScreen(shell: Shell): Screen {
  const { app, menus } = shell;
  const { world } = app.timeline;
  const person = app.players.find(({ isLatest }) => isLatest);
  const player = person && cubeOf(world, person.seat);
  /** The log is hidden behind this screen, so what is said from now on shows here. */
  const lastSaid = app.controls.messages("hud", "log").at(-1)?.number ?? 0;
  let selected: Place | undefined;
  /** After Move, the next slot that is chosen is where the selected thing goes. */
  let moving = false;
  const at = (place: Place | undefined): Thing | undefined =>
    player && place && thingAt(world, player, place);

  const order = (what: "use" | "move" | "drop", from: Place | undefined, to?: Place): void => {
    const item = at(from)?.id;
    if (item)
      person?.send("order", { what, item, slot: to?.grid ?? "pack", index: to?.index ?? 0 });
    moving = false;
    selected = from?.grid === "pack" && to?.grid === "pack" ? to : from;
  };

  const grid = (name: GridName, text: string, size: number): Control => ({
    kind: "slots",
    id: name,
    text,
    columns: size,
    value: selected?.grid === name ? selected.index : null,
    slots: Array.from({ length: size }, (_, index) => {
      const thing = at({ grid: name, index });
      if (!thing)
        return {
          text:
            name === "ammo"
              ? `No ${AMMO[index]}`
              : `${text}${size > 1 ? ` ${index + 1}` : ""}: empty`,
        };
      return {
        text: nameOf(thing),
        icon: thing.kind,
        badge: String(world.read(thing.id, Weapon, "loaded") ?? thing.count),
      };
    }),
  });

  const weapon = (slot: (typeof WEAPON_SLOTS)[number]): Control => {
    const thing = at({ grid: slot, index: 0 });
    const held = thing && player && items.active(world, player)?.id === thing.id;
    const figures = thing
      ? figuresOf(thing.kind).map(({ name, text }) => figure(`${slot} ${name}`, name, text))
      : [];
    const trait = thing && traitOf(world, thing.id);
    const name = thing ? `${nameOf(thing)}${held ? " · in hand" : ""}` : `No ${slot} weapon`;
    return row(
      `${slot} card`,
      [
        grid(slot, titleOf(slot), 1),
        column(`${slot} facts`, [
          label(`${slot} name`, name, trait ? "gold" : thing ? "" : "note"),
          row(`${slot} figures`, figures),
          label(`${slot} trait`, trait ? `${trait.name}: ${trait.text}` : "", "gold"),
        ]),
      ],
      "card",
    );
  };

  const perks = heldPerks(world, player);
  /** The place in `perks` of the one that is being read about. */
  let perk: number | null = null;
  const perkGrid = (): Control => ({
    kind: "slots",
    id: "perks",
    text: "Perks",
    style: "perk-grid",
    value: perk,
    slots: perks.map(([name, times]) => ({
      text: perkTitle(name, times),
      icon: perkIcon(shell, name),
      badge: times > 1 ? `×${times}` : "",
    })),
  });

  return {
    window: {
      id: "inventory",
      title:
        app.players.length > 1
          ? `${nameOfPlayer(app, person?.seat ?? 0)}'s inventory`
          : "Inventory",
      style: "inventory",
    },
    controls() {
      const thing = at(selected);
      const said = app.controls.messages("hud", "log").at(-1);
      const hint = moving
        ? "Choose the slot to move it to."
        : thing
          ? nameOf(thing)
          : perk !== null
            ? `${perkTitle(...perks[perk])}: ${PERKS[perks[perk][0]].text}`
            : "Choose a thing, or drag it. Drag it out to drop it.";
      return [
        row(
          "things",
          [
            column(
              "weapons",
              [heading("weapons heading", "Weapons"), ...WEAPON_SLOTS.map(weapon)],
              "grow",
            ),
            column("supplies", [
              heading("ammo heading", "Ammunition"),
              grid("ammo", "Ammunition", AMMO.length),
              heading("pack heading", "Backpack"),
              grid("pack", "Backpack", PACK_SIZE),
            ]),
          ],
          "things",
        ),
        ...(perks.length > 0 ? [perkGrid()] : []),
        row("state", [
          { kind: "label", id: "hint", text: hint, role: "status", style: "grow" },
          {
            kind: "label",
            id: "said",
            text:
              said && said.number > lastSaid
                ? said.text
                : `Health ${player && world.read(player, Health, "points")}`,
            role: "status",
            style: "note",
          },
        ]),
        row(
          "next",
          [
            {
              kind: "button",
              id: "use",
              text: verbOf(thing),
              disabled: !thing || selected?.grid === "ammo",
            },
            {
              kind: "button",
              id: "move",
              text: "Move",
              disabled: !thing || selected?.grid !== "pack",
            },
            { kind: "button", id: "drop", text: "Drop", disabled: !thing },
            button("close", "Close"),
          ],
          "actions",
        ),
      ];
    },
    buttons: {
      use: () => order("use", selected),
      move: () => {
        moving = !moving;
      },
      drop: () => order("drop", selected),
      close: () => menus.pop(),
    },
    on(event) {
      if (event.kind === "change") {
        const place = placeOf(event.control, event.value);
        perk = place ? null : Number(event.value);
        moving &&= place !== undefined;
        if (moving) order("move", selected, place);
        else selected = place;
      } else if (event.kind === "drag") {
        const from = placeOf(event.control, event.index);
        const to = placeOf(event.to?.control, event.to?.index);
        if (to && at(to)?.id !== at(from)?.id) order("move", from, to);
        else if (event.to === null || event.to.control === "drop") order("drop", from);
        else if (event.to.control === "use") order("use", from);
      }
    },
  };
}

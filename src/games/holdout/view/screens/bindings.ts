import {
  type Bindings,
  type Control,
  codesOf,
  conflictsOf,
  defaultBindings,
  rebind,
} from "byvalue";
import { actions } from "../../rules/actions.ts";
import { button, column, label, row } from "../parts.ts";
import type { Screen, Shell } from "../shell.ts";

const DEFAULTS = defaultBindings(actions);

const NAMES: Readonly<Record<string, string>> = {
  "move.stick": "Move",
  "look.stick": "Aim",
  "move.up": "Move up",
  "move.down": "Move down",
  "move.left": "Move left",
  "move.right": "Move right",
  fire: "Fire",
  take: "Take weapon",
  reload: "Reload",
  switch: "Switch weapon",
  primary: "Primary weapon",
  secondary: "Secondary weapon",
  drop: "Drop weapon",
  dash: "Dash",
  melee: "Strike",
  heal: "Use medkit",
  grenade: "Throw grenade",
  rewind: "Rewind",
  inventory: "Inventory",
  pause: "Pause",
  "look.up": "Aim up",
  "look.down": "Aim down",
  "look.left": "Aim left",
  "look.right": "Aim right",
};

type Page = "keyboard" | "gamepad";

interface Cell {
  readonly name: string;
  readonly place: number;
  readonly device: Page | "stick";
}

function cellsOf(name: string, page: Page): Cell[] {
  if (name.endsWith(".stick"))
    return page === "gamepad" ? [{ name, place: 0, device: "stick" }] : [];
  return [0, 1].map((place) => ({ name, place, device: page }));
}

const idOf = ({ name, place, device }: Cell): string => `${name} ${device} ${place}`;

function cellControl(bindings: Bindings, cell: Cell): Control {
  const { name, place, device } = cell;
  const value = codesOf(bindings, name, device)[place] ?? null;
  const others = value === null ? [] : conflictsOf(bindings, name, value);
  const conflict =
    others.length > 0 ? `Also: ${others.map((other) => NAMES[other]).join(", ")}` : "";
  return {
    kind: "binding",
    id: idOf(cell),
    text: place === 0 ? NAMES[name] : `${NAMES[name]}, second`,
    value,
    device,
    conflict,
  };
}

export function bindingsScreen({ app, settings, menus }: Shell): Screen {
  let page: Page = app.device === "gamepad" ? "gamepad" : "keyboard";
  const current = (): Bindings =>
    Object.fromEntries(
      Object.entries(DEFAULTS).map(([name, codes]) => [
        name,
        settings.value.bindings[name] ?? codes,
      ]),
    );
  return {
    window: { id: "bindings", title: "Controls", style: "bindings" },
    controls() {
      const bindings = current();
      const rows = Object.keys(NAMES).flatMap((name) => {
        const cells = cellsOf(name, page).map((cell) => cellControl(bindings, cell));
        return cells.length > 0
          ? row(name, [label(`${name} name`, NAMES[name], "grow"), ...cells])
          : [];
      });
      return [
        row(
          "top",
          [
            {
              kind: "choice",
              id: "page",
              text: "Device",
              value: page,
              style: "grow tabs",
              options: [
                { value: "keyboard", text: "Keyboard and mouse" },
                { value: "gamepad", text: "Gamepad" },
              ],
            },
            button("reset", "Reset all"),
            button("back", "Back"),
          ],
          "wraps",
        ),
        column("list", rows, "scroll"),
        label(
          "how",
          "Choose one, then press its new key. Delete clears it, and Escape leaves it as it is.",
          "note",
        ),
      ];
    },
    buttons: { reset: () => settings.set({ bindings: {} }), back: () => menus.pop() },
    on(event) {
      if (event.kind !== "change") return;
      const cell = Object.keys(NAMES)
        .flatMap((name) => cellsOf(name, page))
        .find((each) => idOf(each) === event.control);
      if (!cell) {
        page = event.value === "gamepad" ? "gamepad" : "keyboard";
        return;
      }
      const old = codesOf(current(), cell.name, cell.device)[cell.place] ?? null;
      const next = rebind(
        current(),
        cell.name,
        old,
        typeof event.value === "string" ? event.value : null,
      );
      settings.set({ bindings: { ...settings.value.bindings, [cell.name]: next[cell.name] } });
    },
  };
}

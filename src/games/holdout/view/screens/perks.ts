import { type Control, type Id, TICKS_PER_SECOND, type World } from "byvalue";
import { Perks } from "../../rules/perks/holding.ts";
import { CHOOSING_TICKS } from "../../rules/perks/offers.ts";
import { PERKS, type PerkName } from "../../rules/perks/perks.ts";
import { cubeOf, friendsIn, nameOfSeat } from "../../rules/player/seats.ts";
import { nameOfPlayer, type Person } from "../own-player.ts";
import { button, column, label, row } from "../parts.ts";
import { heldPerks, perkChips, perkIcon } from "../perk-list.ts";
import type { HoldoutApp, Screen, Shell } from "../shell.ts";
import { pauseScreen } from "./pause.ts";

const PLACES = [0, 1, 2];

function offerTo(world: World, person: Person | undefined): readonly PerkName[] {
  const player = person && cubeOf(world, person.seat);
  return (player && world.read(player, Perks, "offer")) || [];
}

/** The first at this screen who has a perk to choose. */
export function chooserAt({ timeline, players }: HoldoutApp): Person | undefined {
  return players.find((each) => offerTo(timeline.world, each).length > 0);
}

/** The choice after a wave. It stays open for as long as choices are owed, to each at this screen in turn. */
export function perksScreen(shell: Shell): Screen {
  const { app, menus } = shell;
  const { world } = app.timeline;
  const cube = (): Id | undefined => cubeOf(world, chooserAt(app)?.seat ?? 0);
  const turn = (): Control[] => {
    const [id, seat] = [cube(), chooserAt(app)?.seat ?? 0];
    if (!id || friendsIn(world) === 0) return [];
    const left = Math.ceil((CHOOSING_TICKS - world.need(id, Perks).waitedTicks) / TICKS_PER_SECOND);
    const text = app.room ? `${left} s to choose` : `${nameOfPlayer(app, seat)} chooses`;
    return [
      label(`turn ${seat}`, text, `turn large faced seat-${seat}`, { icon: nameOfSeat(seat) }),
    ];
  };
  const card = (perk: PerkName, index: number): Control => {
    const { name, text, family, most } = PERKS[perk];
    const held = new Map(heldPerks(world, cube())).get(perk) ?? 0;
    const key = app.device === "keyboard" ? String(index + 1) : "";
    // The button lies over the whole card, and tells a screen reader all that is on it.
    return column(
      `card ${perk} ${held}`,
      [
        label(`family ${index}`, family, "family", { key }),
        label(`icon ${index}`, "", "emblem", { icon: perkIcon(shell, perk) }),
        label(`name ${index}`, name, "name large"),
        label(`text ${index}`, text, "effect"),
        label(`stack ${index}`, held > 0 ? `Stack ${held + 1} of ${most}` : "New", "stack"),
        button(`perk ${index}`, `${name}: ${text}`, "mute"),
      ],
      `perk of-${family} ${held > 0 ? "stacked" : ""}`,
    );
  };
  return {
    window: { id: "perks", title: "Choose a perk", style: "perks" },
    controls: () => [
      ...turn(),
      row("cards", offerTo(world, chooserAt(app)).map(card), "cards"),
      perkChips(shell, cube()),
    ],
    buttons: Object.fromEntries(
      PLACES.map((index) => [`perk ${index}`, () => chooserAt(app)?.send("choose", { index })]),
    ),
    back: () => menus.push(pauseScreen(shell)),
  };
}

/** Has the keys 1 to 3 choose a card. The game does not get them, or they would switch weapons too. */
export function listenForPerkKeys({ app }: Shell): void {
  const onKey = (event: KeyboardEvent): void => {
    const digit = /^(?:Digit|Numpad)([1-3])$/.exec(event.code)?.[1];
    const isPlain = !(event.repeat || event.ctrlKey || event.altKey || event.metaKey);
    if (!digit || !isPlain || document.querySelector("[data-guarded]")) return;
    if (app.controls.press("perks", `perk ${Number(digit) - 1}`).ok) event.stopPropagation();
  };
  addEventListener("keydown", onKey, { capture: true, signal: app.signal });
}

// What a world remembers of its players, so that a restored one hears presses and arrivals as the original did.
import type { Actions, Pressed } from "../input/actions.ts";
import { anyonesInput, type Inputs } from "../input/players.ts";
import { equal } from "../values/data.ts";
import { resource } from "../world/definitions.ts";
import { field } from "../world/field.ts";
import type { World } from "../world/world.ts";
import type { Tick } from "./game.ts";

/** Those of the first seat. */
export const HeldButtons = resource("byvalue.heldButtons", { names: field.list("") });

/** Both lists leave out the defaults at their ends, so a game with one player never has it. */
export const Seats = resource("byvalue.seats", {
  /** The buttons that each seat after the first holds. */
  held: field.list(field.list("")),
  /** For each scene of the stack, the seats that were taken when it last ran. */
  heard: field.list(field.list(field.number(0, { min: 0, whole: true }))),
});

const FIRST_ALONE: readonly number[] = Object.freeze([0]);
const NONE: readonly never[] = Object.freeze([]);

function trimmed<T>(list: readonly T[], blank: T): T[] {
  return list.slice(0, list.findLastIndex((each) => !equal(each, blank)) + 1);
}

/** The seats that the top scene last heard of. */
export function seatsIn(world: World): readonly number[] {
  return world.resource(Seats).heard[world.core.scenes.length - 1] ?? FIRST_ALONE;
}

/** Has the top scene know these seats for taken. */
export function noteSeats(world: World, { players }: Pick<Tick, "players">): void {
  const { heard } = world.resource(Seats);
  const seats = players.map(({ seat }) => seat);
  const { scenes } = world.core;
  if (heard.length <= scenes.length && equal(seats, seatsIn(world))) return;
  const all = scenes.map((_, depth) =>
    depth === scenes.length - 1 ? seats : (heard[depth] ?? FIRST_ALONE),
  );
  world.setResource(Seats, { heard: trimmed(all, FIRST_ALONE) });
}

/** Tells a game's systems what its players do. */
export class Listener<A extends Actions> {
  readonly #actions: A;
  readonly #world: World;
  readonly #buttons: readonly string[];

  constructor(actions: A, world: World) {
    this.#actions = actions;
    this.#world = world;
    this.#buttons = Object.keys(actions)
      .filter((name) => actions[name].kind === "button")
      .sort();
  }

  /** It changes nothing. */
  hear(inputs: Inputs<A>): Omit<Tick<A>, "scenes" | "timeline"> {
    const world = this.#world;
    const held = [world.resource(HeldButtons).names, ...world.resource(Seats).held];
    const players = inputs.flatMap((input, seat) => {
      if (!input) return [];
      const pressed = this.#flags((name) => input[name] === true && !held[seat]?.includes(name));
      return Object.freeze({ seat, input, pressed });
    });
    const known = seatsIn(world);
    return {
      input: anyonesInput(this.#actions, inputs),
      pressed:
        players.length === 1
          ? players[0].pressed
          : this.#flags((name) => players.some(({ pressed }) => Reflect.get(pressed, name))),
      players: Object.freeze(players),
      joined: players.map(({ seat }) => seat).filter((seat) => !known.includes(seat)),
      left: known.filter((seat) => !inputs[seat]),
    };
  }

  /** Call in a tick that runs forward. */
  noteHeld(inputs: Inputs<A>): void {
    const world = this.#world;
    const [names, ...others] = inputs.map((input) => this.#buttons.filter((name) => input?.[name]));
    const held = trimmed<readonly string[]>(others, NONE);
    if (!equal(names, world.resource(HeldButtons).names)) world.setResource(HeldButtons, { names });
    if (!equal(held, world.resource(Seats).held)) world.setResource(Seats, { held });
  }

  #flags(isPressed: (name: string) => boolean): Pressed<A> {
    const pressed: Record<string, boolean> = {};
    for (const name of this.#buttons) pressed[name] = isPressed(name);
    return Object.freeze(pressed) as Pressed<A>;
  }
}

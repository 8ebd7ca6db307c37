import { expectValue, within } from "../values/bad-value.ts";
import { equal } from "../values/data.ts";
import type { Actions, Input } from "./actions.ts";
import { AT_REST, completeInput } from "./input.ts";

export const MOST_PLAYERS = 16;

/** One tick's input by seat, with null for a seat that is empty. */
export type Inputs<A extends Actions> = readonly (Input<A> | null)[];

/** The input of the first seat alone, or a list by seat. */
export type GivenInput<A extends Actions> =
  Partial<Input<A>> | readonly (Partial<Input<A>> | null | undefined)[];

/** The whole, quantised input of each of a game's seats. */
export function completeInputs<A extends Actions>(
  actions: A,
  seats: number,
  given: GivenInput<A>,
): Inputs<A> {
  const list: readonly (Partial<Input<A>> | null | undefined)[] | undefined = Array.isArray(given)
    ? given
    : undefined;
  const rule = `at most ${seats}, which is the game's "players"`;
  expectValue(!list || list.length <= seats, "The number of inputs", list?.length, rule);
  return Array.from({ length: seats }, (_, seat) => {
    if (!list) return seat === 0 ? completeInput(actions, given as Partial<Input<A>>) : null;
    const input = list[seat] ?? null;
    try {
      return input === null ? null : completeInput(actions, input);
    } catch (error) {
      throw within(`seat ${seat}: `, error);
    }
  });
}

/** For each action, what the first seat that is not at rest in it gives. */
export function anyonesInput<A extends Actions>(actions: A, inputs: Inputs<A>): Input<A> {
  const present = inputs.filter((each) => each !== null);
  if (present.length < 2) return present[0] ?? completeInput(actions, {});
  const entries = Object.entries(actions).map(([name, { kind }]) => [
    name,
    (present.find((each) => !equal(each[name], AT_REST[kind])) ?? present[0])[name],
  ]);
  return Object.freeze(Object.fromEntries(entries));
}

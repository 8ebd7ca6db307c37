import type { Actions, Input, Pressed } from "../input/actions.ts";
import { completeInput } from "../input/input.ts";
import { hashOf } from "../values/digest.ts";
import { toCanonical } from "../world/canonical.ts";
import { type Filled, type Resource, resource } from "../world/definitions.ts";
import { field } from "../world/field.ts";
import { Registry } from "../world/registry.ts";
import { Resources, resourcesByName } from "../world/resources.ts";
import { contentsOf } from "../world/snapshot.ts";
import type { World } from "../world/world.ts";
import { WorldCore } from "../world/world-core.ts";
import type { Game, Spared, Tick } from "./game.ts";
import { SceneRunner } from "./scene-runner.ts";

/** A game being played: a world, and round it the state that a rewind spares. */
export interface Timeline<A extends Actions = Actions> extends Spared {
  readonly game: Game<A>;
  readonly world: World;
  /** The scene stack, from the bottom up. */
  readonly scenes: readonly string[];
  /** Plays one tick. Actions that are left out are at rest. */
  step(input?: Partial<Input<A>>): void;
  /** The hash of the world, the tick count and the spared resources. */
  hash(): string;
}

export interface TimelineOptions {
  readonly seed?: number;
  /** The scene to start in, if not the game's first. */
  readonly scene?: string;
  /** Values that resources have before the first scene is entered, such as a loaded level. */
  readonly resources?: readonly Filled<"resource">[];
}

/** In the world, so that a restored world tells a new press from a held button as the original did. */
export const HeldButtons = resource("byvalue.heldButtons", { names: field.list("") });

class GameTimeline<A extends Actions> implements Timeline<A> {
  readonly game: Game<A>;
  readonly world: WorldCore;
  ticks = 0;
  readonly #spared: Resources;
  readonly #runner: SceneRunner<A>;
  readonly #buttons: readonly string[];
  /** A failed tick leaves the world half stepped. Only a restore makes it fit to go on. */
  #failure: { readonly error: unknown; readonly restores: number } | undefined;

  constructor(game: Game<A>, options: TimelineOptions) {
    const { state = [], spared = [] } = game;
    this.game = game;
    this.world = new WorldCore(options.seed ?? 0, state);
    this.#spared = new Resources(new Registry(spared), spared);
    this.#runner = new SceneRunner(game, this.world);
    this.#buttons = Object.keys(game.actions)
      .filter((name) => game.actions[name].kind === "button")
      .sort();
    for (const each of options.resources ?? []) {
      (spared.includes(each.definition) ? this.#spared : this.world.resources).put(each);
    }
    this.#runner.stack.start(options.scene ?? Object.keys(game.scenes)[0]);
    this.#runner.applyChanges(this.#begin(completeInput(game.actions, {})));
  }

  get scenes(): readonly string[] {
    return [...this.world.scenes];
  }

  step(given: Partial<Input<A>> = {}): void {
    if (this.#failure?.restores === this.world.restores) throw this.#failure.error;
    const input = completeInput(this.game.actions, given);
    this.world.clearEvents();
    this.world.tick++;
    this.ticks++;
    try {
      this.#runner.update(this.#begin(input));
    } catch (error) {
      this.#failure = { error, restores: this.world.restores };
      throw error;
    }
  }

  resource<T>(resource: Resource<T>): T {
    return this.#spared.get(resource);
  }

  setResource<T>(resource: Resource<T>, changes: Partial<T>): void {
    this.#spared.set(resource, changes);
  }

  hash(): string {
    const world = toCanonical(contentsOf(this.world.snapshot()));
    return hashOf({ ticks: this.ticks, spared: resourcesByName(this.#spared.save()), world });
  }

  #begin(input: Input<A>): Tick<A> {
    const before = this.world.resource(HeldButtons).names;
    const pressed = Object.fromEntries(
      this.#buttons.map((name) => [name, input[name] && !before.includes(name)]),
    );
    this.world.setResource(HeldButtons, { names: this.#buttons.filter((name) => input[name]) });
    return {
      input,
      pressed: Object.freeze(pressed) as Pressed<A>,
      scenes: this.#runner.stack,
      timeline: this,
    };
  }
}

/** Starts a game, with its first scene entered. It needs no browser. */
export function createTimeline<A extends Actions>(
  game: Game<A>,
  options: TimelineOptions = {},
): Timeline<A> {
  return new GameTimeline(game, options);
}

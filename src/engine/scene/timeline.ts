import type { Actions, Input } from "../input/actions.ts";
import { completeInputs, type GivenInput, type Inputs } from "../input/players.ts";
import { hashOf } from "../values/digest.ts";
import { warnOfUnknownKeys } from "../values/slips.ts";
import { type CanonicalWorld, toCanonical } from "../world/canonical.ts";
import type { Filled, Resource } from "../world/definitions.ts";
import type { Fields } from "../world/field-type.ts";
import { Registry } from "../world/registry.ts";
import { Resources, type ResourceValues, resourcesByName } from "../world/resources.ts";
import { contentsOf, type Snapshot } from "../world/snapshot.ts";
import type { World } from "../world/world.ts";
import { WorldCore } from "../world/world-core.ts";
import { type Game, type Rewind, type Spared, sceneNamed, type Tick } from "./game.ts";
import { Ring, type RingMark } from "./ring.ts";
import { SceneRunner } from "./scene-runner.ts";
import { Listener, seatsIn } from "./seats.ts";
import { TICKS_PER_SECOND } from "./ticks.ts";

/** A game being played: a world, and round it the state that a rewind spares. */
export interface Timeline<A extends Actions = Actions> extends Spared {
  readonly game: Game<A>;
  readonly world: World;
  /** The scene stack, from the bottom up. */
  readonly scenes: readonly string[];
  /** Whether the last tick ran backwards. */
  readonly rewinding: boolean;
  /** Plays one tick of several players, by seat. A seat that has null, or nothing, is empty. */
  step(inputs: readonly (Partial<Input<A>> | null)[]): void;
  /** Plays one tick of the first seat alone. Actions that are left out are at rest. */
  step(input?: Partial<Input<A>>): void;
  /** The seats that are taken, as far as the top scene has heard. */
  readonly seats: readonly number[];
  /** The hash of the world, the tick count and the spared resources. */
  hash(): string;
  /** @internal */
  readonly core: TimelineCore<A>;
}

/** How a game starts. */
export interface TimelineOptions {
  readonly seed?: number;
  /** The scene to start in, if not the game's first. */
  readonly scene?: string;
  /** Values that resources have before the first scene is entered, such as a loaded level. */
  readonly resources?: readonly Filled<"resource">[];
}

/** All of a timeline at one moment, bar its ring. It is immutable. */
export interface TimelineState {
  readonly ticks: number;
  readonly spared: ResourceValues;
  readonly world: Snapshot;
}

/** What is hashed, and what is saved. */
export interface CanonicalTimeline {
  readonly ticks: number;
  readonly spared: Readonly<Record<string, Fields>>;
  readonly world: CanonicalWorld;
}

export function canonicalTimeline({ ticks, spared, world }: TimelineState): CanonicalTimeline {
  return { ticks, spared: resourcesByName(spared), world: toCanonical(contentsOf(world)) };
}

/** Watches the ticks of a timeline. `after` is not called for one that throws. */
export interface TickObserver<A extends Actions> {
  before(inputs: Inputs<A>): void;
  after(): void;
}

/** All that decides what a timeline does next, its ring too. It is immutable. */
export interface Checkpoint {
  readonly state: TimelineState;
  readonly ring: RingMark;
  readonly rewinding: boolean;
}

export class TimelineCore<A extends Actions> implements Timeline<A> {
  readonly game: Game<A>;
  readonly world: WorldCore;
  readonly runner: SceneRunner<A>;
  readonly ring: Ring;
  ticks = 0;
  rewinding = false;
  observer: TickObserver<A> | undefined;
  readonly #spared: Resources;
  readonly #listener: Listener<A>;
  /** A failed tick leaves the world half stepped. Only a restore makes it fit to go on. */
  #failure: { readonly error: unknown; readonly restores: number } | undefined;

  /** It is in no scene until it is begun or loaded. */
  constructor(game: Game<A>, seed = 0) {
    const { state = [], spared = [], actions, rewind } = game;
    this.game = game;
    this.world = new WorldCore(seed, state);
    this.runner = new SceneRunner(game, this.world);
    this.ring = new Ring(Math.round((rewind?.seconds ?? 0) * TICKS_PER_SECOND));
    this.#spared = new Resources(new Registry(spared), spared);
    this.#listener = new Listener(actions, this.world);
  }

  get core(): TimelineCore<A> {
    return this;
  }

  get scenes(): readonly string[] {
    return [...this.world.scenes];
  }

  get seats(): readonly number[] {
    return seatsIn(this.world);
  }

  get failed(): boolean {
    return this.#failure?.restores === this.world.restores;
  }

  begin({ scene, resources = [] }: TimelineOptions): void {
    const { spared = [], scenes } = this.game;
    for (const each of resources)
      (spared.includes(each.definition) ? this.#spared : this.world.resources).put(each);
    this.runner.stack.start(scene ?? Object.keys(scenes)[0]);
    this.runner.applyChanges(this.#tickOf(this.#complete({})));
  }

  save(): TimelineState {
    if (this.failed)
      throw new Error("The game has stopped in the middle of a tick, so it has no state to save");
    return { ticks: this.ticks, spared: this.#spared.save(), world: this.world.snapshot() };
  }

  load({ ticks, spared, world }: TimelineState): void {
    this.world.restore(world);
    this.#spared.load(spared);
    this.ticks = ticks;
    this.rewinding = false;
    this.ring.clear();
  }

  checkpoint(): Checkpoint {
    return { state: this.save(), ring: this.ring.mark(), rewinding: this.rewinding };
  }

  returnTo({ state, ring, rewinding }: Checkpoint): void {
    this.load(state);
    this.ring.returnTo(ring);
    this.rewinding = rewinding;
  }

  /** A timeline that goes on from here as this one does, rewinds too, but shares no cache with it. */
  fork(): TimelineCore<A> {
    const fork = new TimelineCore(this.game);
    fork.returnTo(this.checkpoint());
    return fork;
  }

  step(given: GivenInput<A> = {}): void {
    if (this.failed) throw this.#failure?.error;
    const inputs = this.#complete(given);
    this.observer?.before(inputs);
    this.world.beginTerm();
    this.ticks++;
    try {
      this.#play(inputs);
    } catch (error) {
      this.#failure = { error, restores: this.world.restores };
      throw error;
    }
    this.observer?.after();
  }

  resource<T>(resource: Resource<T>): T {
    return this.#spared.get(resource);
  }

  setResource<T>(resource: Resource<T>, changes: Partial<T>): void {
    this.#spared.set(resource, changes);
  }

  hash(): string {
    return hashOf(
      canonicalTimeline({
        ticks: this.ticks,
        spared: this.#spared.save(),
        world: this.world.snapshot(),
      }),
    );
  }

  #complete(given: GivenInput<A>): Inputs<A> {
    return completeInputs(this.game.actions, this.game.players ?? 1, given);
  }

  #play(inputs: Inputs<A>): void {
    const tick = this.#tickOf(inputs);
    const { world, ring } = this;
    const { rewind } = this.game;
    this.rewinding = rewind !== undefined && this.#rewinds(rewind, tick, inputs);
    if (this.rewinding) {
      const earlier = ring.pop();
      if (!earlier) return;
      world.restore(earlier);
      if (rewind?.onTick)
        this.runner.run(() => rewind.onTick?.(tick, world), tick, "rewind.onTick");
      return;
    }
    if (rewind && !sceneNamed(this.game, world.scenes[world.scenes.length - 1]).skipInRewind)
      ring.push(world.snapshot());
    world.tick++;
    this.#listener.noteHeld(inputs);
    this.runner.update(tick);
  }

  #rewinds({ when }: Rewind<A>, tick: Tick<A>, inputs: Inputs<A>): boolean {
    const holds = (given: Tick<A>): boolean => {
      let answer = false;
      this.runner.run(
        () => {
          answer = when(given) === true;
        },
        tick,
        "rewind.when",
      );
      return answer;
    };
    if (!holds(tick)) return false;
    // At the ring's end nothing runs, so a rewind that needs no input to go on would never end.
    if (!this.ring.empty) return true;
    return !holds(this.#tickOf(this.#complete(inputs.map((each) => each && {}))));
  }

  #tickOf(inputs: Inputs<A>): Tick<A> {
    const { input, pressed, players, joined, left } = this.#listener.hear(inputs);
    return { input, pressed, players, joined, left, scenes: this.runner.stack, timeline: this };
  }
}

/** Starts a game, with its first scene entered. It needs no browser. */
export function createTimeline<A extends Actions>(
  game: Game<A>,
  options: TimelineOptions = {},
): Timeline<A> {
  warnOfUnknownKeys("createTimeline", options, ["seed", "scene", "resources"]);
  const timeline = new TimelineCore(game, options.seed);
  timeline.begin(options);
  return timeline;
}

import type { Actions } from "../input/actions.ts";
import { expectValue, isRecord, messageOf } from "../values/bad-value.ts";
import { warnIfDeferred, warnOfUnknownKeys } from "../values/slips.ts";
import type { Resource } from "../world/definitions.ts";
import type { Fields } from "../world/field-type.ts";
import type { WorldCore } from "../world/world-core.ts";
import { runAnimations } from "./animation.ts";
import { followWithCameras } from "./camera.ts";
import { Fading } from "./fading.ts";
import {
  type Game,
  type SceneOptions,
  type SceneStack,
  type System,
  sceneNamed,
  type Tick,
} from "./game.ts";
import { NO_WAITING } from "./game-slips.ts";
import { inTopScene } from "./scope.ts";
import { noteSeats } from "./seats.ts";
import { runSequences } from "./sequences.ts";
import { runTimers } from "./timers.ts";
import { runTweens } from "./tweens.ts";
import { runWatched, watchers } from "./watchers.ts";

/** More changes than this in one tick can only be scenes that start each other for ever. */
const MOST_CHANGES = 100;

type Values = NonNullable<SceneOptions["resources"]>;

/** Runs the scenes of a game on a world. The stack itself is the world's, so it is saved with it. */
export class SceneRunner<A extends Actions> {
  readonly #game: Game<A>;
  readonly #world: WorldCore;
  #changes: ((tick: Tick<A>) => void)[] = [];

  readonly stack: SceneStack = {
    push: (name, options) => {
      const { resources = [] } = this.#checked("push", name, options, ["resources"]);
      this.#changes.push((tick) => this.#enter(name, tick, resources));
    },
    pop: () => {
      this.#changes.push((tick) => {
        if (this.#world.scenes.length < 2)
          throw new Error(
            `Cannot pop "${this.#top}", the only scene. Use scenes.start to go to another`,
          );
        this.#leave(tick);
      });
    },
    start: (name, options) => {
      const known = ["resources", "fadeTicks"];
      const { resources = [], fadeTicks = 0 } = this.#checked("start", name, options, known);
      if (fadeTicks !== 0) this.#fadeTo(name, resources, fadeTicks);
      else {
        this.#changes.push((tick) => {
          while (this.#world.scenes.length > 0) this.#leave(tick);
          this.#enter(name, tick, resources);
        });
      }
    },
  };

  constructor(game: Game<A>, world: WorldCore) {
    this.#game = game;
    this.#world = world;
  }

  get #top(): string {
    return this.#world.scenes[this.#world.scenes.length - 1];
  }

  /** How many changes to the stack have been asked for in this tick. */
  get changesAsked(): number {
    return this.#changes.length;
  }

  update(tick: Tick<A>): void {
    this.#changes = [];
    const { update = [] } = sceneNamed(this.#game, this.#top);
    if (this.#isFadingOut()) {
      this.applyChanges(tick);
      return;
    }
    noteSeats(this.#world, tick);
    this.run(runTimers, tick, "runTimers");
    this.run(runTweens, tick, "runTweens");
    this.run(runAnimations, tick, "runAnimations");
    this.run(runSequences, tick, "runSequences");
    for (let index = 0; index < update.length; index++) this.run(update[index], tick, index);
    this.run(followWithCameras, tick, "followWithCameras");
    this.applyChanges(tick);
  }

  applyChanges(tick: Tick<A>): void {
    for (const [index, change] of this.#changes.entries()) {
      if (index === MOST_CHANGES)
        throw new Error(
          `The scene stack changed ${MOST_CHANGES} times in one tick, last to "${this.#top}"`,
        );
      change(tick);
    }
    this.#changes = [];
  }

  /** `place` stands for a system that has no name: a word, or its index in the scene's `update`. */
  run(system: System<A> | undefined, tick: Tick<A>, place: string | number): void {
    if (!system) return;
    const world = this.#world;
    const nameOf = (): string =>
      system.name || (typeof place === "number" ? `update[${place}]` : place);
    const call = (): void => {
      const result: unknown = system(world, tick);
      // A plain function can hand on to one that is deferred, which defineGame cannot see.
      if (typeof result === "object" && !Reflect.has(system, Symbol.toStringTag))
        warnIfDeferred(`What the system "${nameOf()}" calls`, result, NO_WAITING);
      world.store.checkColumns();
    };
    try {
      if (watchers.length === 0) call();
      else runWatched({ world, system: nameOf(), scene: this.#top, players: tick.players }, call);
    } catch (cause) {
      throw new Error(
        `The system "${nameOf()}" failed in scene "${this.#top}" at tick ${world.tick}: ${messageOf(cause)}`,
        { cause },
      );
    }
  }

  #checked(operation: string, name: string, given: unknown, known: string[]): SceneOptions {
    sceneNamed(this.#game, name);
    // It may be called by forEach, with an index.
    const options: SceneOptions = isRecord(given) ? given : {};
    warnOfUnknownKeys(`scenes.${operation}`, options, known, { data: '"resources"' });
    for (const each of options.resources ?? []) this.#world.registry.admitFilled(each, "resource");
    return options;
  }

  #fadeTo(scene: string, values: Values, ticks: number): void {
    const named = values.map(({ definition, values: fields }) => {
      const own = this.#game.state?.includes(definition) ?? false;
      expectValue(
        own,
        "scenes.start: with a fade, a resource",
        definition.name,
        "one of the game's state",
      );
      return [definition.name, definition.type.toRecord(fields)];
    });
    const fading = Fading({ ticks, scene, resources: Object.fromEntries(named) });
    this.#changes.push(() => this.#world.resources.put(fading));
  }

  /** Moves a fade on by a tick, and asks for its scene when all is dark. */
  #isFadingOut(): boolean {
    const world = this.#world;
    const { ticks, scene, resources, ...fading } = world.resource(Fading);
    if (ticks === 0) return false;
    const elapsedTicks = fading.elapsedTicks + 1;
    if (elapsedTicks > 2 * ticks) world.resources.reset(Fading);
    else world.setResource(Fading, { elapsedTicks });
    if (elapsedTicks === ticks) {
      const values = (this.#game.state ?? []).flatMap((each) =>
        each.kind === "resource" && Object.hasOwn(resources, each.name)
          ? (each as Resource<Fields>)(resources[each.name])
          : [],
      );
      this.stack.start(scene, { resources: values });
    }
    return elapsedTicks <= ticks;
  }

  #enter(name: string, tick: Tick<A>, values: Values): void {
    for (const each of values) this.#world.resources.put(each);
    this.#world.scenes = [...this.#world.scenes, name];
    noteSeats(this.#world, tick);
    try {
      this.run(sceneNamed(this.#game, name).enter, { ...tick, joined: [], left: [] }, "enter");
    } catch (error) {
      this.#free();
      throw error;
    }
  }

  #leave(tick: Tick<A>): void {
    try {
      this.run(sceneNamed(this.#game, this.#top).exit, tick, "exit");
    } finally {
      this.#free();
    }
  }

  #free(): void {
    const world = this.#world;
    for (const id of world.query()) if (inTopScene(world, id)) world.despawn(id);
    for (const each of sceneNamed(this.#game, this.#top).resources ?? [])
      world.resources.reset(each);
    world.scenes = world.scenes.slice(0, -1);
  }
}

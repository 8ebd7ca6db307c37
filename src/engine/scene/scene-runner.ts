import type { Actions } from "../input/actions.ts";
import { messageOf } from "../values/bad-value.ts";
import type { WorldCore } from "../world/world-core.ts";
import { followWithCameras } from "./camera.ts";
import { type Game, type SceneStack, type System, sceneNamed, type Tick } from "./game.ts";
import { inTopScene } from "./scope.ts";
import { runTimers } from "./timers.ts";
import { runTweens } from "./tweens.ts";

/** More changes than this in one tick can only be scenes that start each other for ever. */
const MOST_CHANGES = 100;

/** Runs the scenes of a game on a world. The stack itself is the world's, so it is saved with it. */
export class SceneRunner<A extends Actions> {
  readonly #game: Game<A>;
  readonly #world: WorldCore;
  #changes: ((tick: Tick<A>) => void)[] = [];

  /** Wraps the run of each system, to time it. */
  around: ((name: string, run: () => void) => void) | undefined;

  readonly stack: SceneStack = {
    push: (name) => {
      sceneNamed(this.#game, name);
      this.#changes.push((tick) => this.#enter(name, tick));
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
    start: (name) => {
      sceneNamed(this.#game, name);
      this.#changes.push((tick) => {
        while (this.#world.scenes.length > 0) this.#leave(tick);
        this.#enter(name, tick);
      });
    },
  };

  constructor(game: Game<A>, world: WorldCore) {
    this.#game = game;
    this.#world = world;
  }

  get #top(): string {
    return this.#world.scenes[this.#world.scenes.length - 1];
  }

  update(tick: Tick<A>): void {
    this.#changes = [];
    const { update = [] } = sceneNamed(this.#game, this.#top);
    for (const system of [runTimers, runTweens, ...update, followWithCameras])
      this.#run(system, tick);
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

  #run(system: System<A> | undefined, tick: Tick<A>): void {
    if (!system) return;
    try {
      if (this.around) this.around(system.name, () => system(this.#world, tick));
      else system(this.#world, tick);
      this.#world.store.checkColumns();
    } catch (cause) {
      const who = system.name ? `The system "${system.name}"` : "A system";
      throw new Error(
        `${who} failed in scene "${this.#top}" at tick ${this.#world.tick}: ${messageOf(cause)}`,
        { cause },
      );
    }
  }

  #enter(name: string, tick: Tick<A>): void {
    this.#world.scenes = [...this.#world.scenes, name];
    try {
      this.#run(sceneNamed(this.#game, name).enter, tick);
    } catch (error) {
      this.#free();
      throw error;
    }
  }

  #leave(tick: Tick<A>): void {
    try {
      this.#run(sceneNamed(this.#game, this.#top).exit, tick);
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

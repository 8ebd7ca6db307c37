import { type Actions, defineActions, type Input, type Pressed } from "../input/actions.ts";
import { MOST_PLAYERS } from "../input/players.ts";
import { expectValue, isRecord, mustBe, oneOfRule } from "../values/bad-value.ts";
import type { Definition, Filled, Resource } from "../world/definitions.ts";
import type { Id } from "../world/id.ts";
import { Registry } from "../world/registry.ts";
import type { World } from "../world/world.ts";
import { warnOfGameSlips } from "./game-slips.ts";

/** What a game keeps outside its world, where a rewind does not reach. */
export interface Spared {
  /** How many ticks have been played. It only grows. */
  readonly ticks: number;
  resource<T>(resource: Resource<T>): T;
  setResource<T>(resource: Resource<T>, changes: Partial<T>): void;
}

export interface SceneOptions {
  /** Values that resources have when the scene is entered, such as the number of a level. */
  readonly resources?: readonly Filled<"resource">[];
  /** Fades to black for so many ticks first, while nothing moves, and back for as many. */
  readonly fadeTicks?: number;
}

/** Changes to the scene stack. They take effect at the end of the tick, in the order asked. */
export interface SceneStack {
  /** Puts a scene on top. Those beneath keep their entities and stand still. */
  push(scene: string, options?: Pick<SceneOptions, "resources">): void;
  /** Leaves the top scene, and despawns all that was spawned in it. */
  pop(): void;
  /** Leaves every scene, and starts this one. */
  start(scene: string, options?: SceneOptions): void;
}

/** What one player does in a tick. */
export interface PlayerInput<A extends Actions = Actions> {
  /** From 0. A player keeps it until they leave. */
  readonly seat: number;
  readonly input: Input<A>;
  readonly pressed: Pressed<A>;
}

/** What a system is given beside the world. */
export interface Tick<A extends Actions = Actions> {
  /** With several players, these two are anyone's: for each action, that of the first seat that uses it. */
  readonly input: Input<A>;
  readonly pressed: Pressed<A>;
  /** Those who are there, by seat. */
  readonly players: readonly PlayerInput<A>[];
  /** The seats that have been taken and given up since this scene last ran. Its `enter` has `players` alone. */
  readonly joined: readonly number[];
  readonly left: readonly number[];
  readonly scenes: SceneStack;
  readonly timeline: Spared;
}

/** A function that changes the world, once a tick. */
export type System<A extends Actions = Actions> = (world: World, tick: Tick<A>) => void;

/** A screen or a level: its systems, in order. What is spawned in it goes when it is left. */
export interface Scene<A extends Actions = Actions> {
  readonly enter?: System<A>;
  /** Run in this order, once a tick, while the scene is on top. */
  readonly update?: readonly System<A>[];
  readonly exit?: System<A>;
  /** Set back to their defaults when the scene is left. */
  readonly resources?: readonly Definition<"resource">[];
  /** A rewind jumps over the time spent in this scene, as it should over a game-over screen. */
  readonly skipInRewind?: boolean;
}

export interface Rewind<A extends Actions> {
  /** How far back it reaches. */
  readonly seconds: number;
  /** Whether this tick runs backwards, in place of the scene's systems. It must change nothing. */
  readonly when: (tick: Tick<A>) => boolean;
  /** Runs in each tick that does go back, to spend a meter. `world` is as it has been put back, and may be changed. */
  readonly onTick?: (tick: Tick<A>, world: World) => void;
}

/** Components or resources by name, and their fields by name. */
type Records = Record<string, Record<string, unknown>>;

export interface DraftEntity {
  readonly id: Id;
  components: Records;
}

/** A saved game for a migration to change in place. Lists and records inside a field are frozen: replace them. */
export interface Draft {
  scenes: string[];
  entities: DraftEntity[];
  resources: Records;
  spared: Records;
}

/** Actions, state and scenes: all that a game is. It holds no state itself. */
export interface Game<A extends Actions = Actions> {
  /** Tells this game's files from those of others. */
  readonly id: string;
  /** The version of the game's state: a whole number from 1. */
  readonly version: number;
  /** By version: what turns a save of that version into one of the next. */
  readonly migrations?: Readonly<Record<number, (save: Draft) => void>>;
  readonly actions: A;
  /** How many can play at once, up to 16. By default 1. */
  readonly players?: number;
  /** The game's own components and resources, all of which live in the world. */
  readonly state?: readonly Definition<"component" | "resource">[];
  /** Resources that live on the timeline. */
  readonly spared?: readonly Definition<"resource">[];
  readonly rewind?: Rewind<NoInfer<A>>;
  /** A few words that tell a save from others, such as "Level 2, 14 coins". It must change nothing. */
  readonly describe?: (world: World, timeline: Spared) => string;
  /** The first of them is where the game starts. */
  readonly scenes: Readonly<Record<string, Scene<NoInfer<A>>>>;
}

export function sceneNamed<A extends Actions>(game: Game<A>, name: string): Scene<A> {
  if (!Object.hasOwn(game.scenes, name))
    throw mustBe(name, oneOfRule(Object.keys(game.scenes)), "The scene");
  return game.scenes[name];
}

/** Checks a game and returns it: one value that the browser, the tests and the command line all run. */
export function defineGame<const A extends Actions>(game: Game<A>): Game<A> {
  const { id, version, actions, scenes, state = [], spared = [] } = game;
  expectValue(
    typeof id === "string" && /^[\w.-]{1,64}$/.test(id),
    "defineGame: id",
    id,
    "1 to 64 letters, digits or _ . -",
  );
  expectValue(
    Number.isInteger(version) && version >= 1,
    "defineGame: version",
    version,
    "a whole number from 1",
  );
  defineActions(actions);
  const { rewind, players = 1 } = game;
  expectValue(
    Number.isInteger(players) && players >= 1 && players <= MOST_PLAYERS,
    "defineGame: players",
    players,
    `a whole number from 1 to ${MOST_PLAYERS}`,
  );
  const rewinds =
    !rewind || (rewind.seconds > 0 && rewind.seconds <= 300 && typeof rewind.when === "function");
  expectValue(rewinds, "defineGame: rewind", rewind, "{ seconds, when }, with up to 300 seconds");
  expectValue(
    isRecord(scenes) && Object.keys(scenes).length > 0,
    "defineGame: scenes",
    scenes,
    "an object with at least one scene",
  );
  for (const [name, { update = [] }] of Object.entries(scenes)) {
    const valid = Array.isArray(update) && update.every((system) => typeof system === "function");
    expectValue(valid, `defineGame: scenes.${name}.update`, update, "a list of functions");
  }
  for (const [index, each] of state.entries()) {
    expectValue(
      each?.kind === "component" || each?.kind === "resource",
      `defineGame: state[${index}]`,
      each,
      "a component or a resource",
    );
  }
  for (const [index, each] of spared.entries()) {
    expectValue(
      each?.kind === "resource" && !state.includes(each),
      `defineGame: spared[${index}]`,
      each?.name,
      "a resource that is not also under state",
    );
  }
  // Refuses two definitions under one name now, not when play first meets them.
  new Registry([...state, ...spared]);
  warnOfGameSlips(game);
  return Object.freeze({ ...game });
}

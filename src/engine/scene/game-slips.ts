import type { Actions } from "../input/actions.ts";
import { warnIfDeferred, warnOfUnknownKeys, warnOnce } from "../values/slips.ts";
import type { Game } from "./game.ts";

export const NO_WAITING =
  "Rules run from start to end within one tick: keep progress in a component, or use a Timer.";

const GAME_KEYS = "id version migrations actions players state spared rewind scenes describe".split(
  " ",
);
const GAME_HABITS = {
  components: '"state"',
  resources: '"state"',
  input: '"actions"',
  systems: 'the "update" of a scene',
  update: 'the "update" of a scene',
  scene: '"scenes"',
};
const SCENE_KEYS = ["enter", "update", "exit", "resources", "skipInRewind"];
const LOADING = 'the "start", "sheets" or "sounds" of startGame';
const DRAWING = 'the "frame" hook of a view';
const SCENE_HABITS = {
  ...Object.fromEntries(
    ["create", "init", "setup", "start", "onEnter", "onInitialize"].map((key) => [key, '"enter"']),
  ),
  ...Object.fromEntries(["systems", "tick", "step", "onUpdate"].map((key) => [key, '"update"'])),
  ...Object.fromEntries(["leave", "destroy", "shutdown", "onExit"].map((key) => [key, '"exit"'])),
  preload: LOADING,
  load: LOADING,
  draw: DRAWING,
  render: DRAWING,
};

/** Names the parts of a game that would be passed over in silence. */
export function warnOfGameSlips<A extends Actions>(game: Game<A>): void {
  const { rewind, scenes, migrations = {} } = game;
  warnOfUnknownKeys("defineGame", game, GAME_KEYS, GAME_HABITS);
  if (rewind) warnOfUnknownKeys("defineGame: rewind", rewind, ["seconds", "when", "onTick"]);
  const rules: [string, unknown][] = [
    ["rewind.when", rewind?.when],
    ["rewind.onTick", rewind?.onTick],
    ["describe", game.describe],
  ];
  for (const [version, each] of Object.entries(migrations))
    rules.push([`migrations.${version}`, each]);
  for (const [name, scene] of Object.entries(scenes)) {
    const place = `scenes.${name}`;
    if (typeof scene === "function" || Array.isArray(scene))
      warnOnce(`defineGame: ${place} never runs. A scene is { enter, update: [systems], exit }.`);
    else warnOfUnknownKeys(`defineGame: ${place}`, scene, SCENE_KEYS, SCENE_HABITS);
    rules.push([`${place}.enter`, scene.enter], [`${place}.exit`, scene.exit]);
    for (const [index, system] of scene.update?.entries() ?? [])
      rules.push([`${place}.update[${index}]${system.name && `, "${system.name}",`}`, system]);
  }
  for (const [place, rule] of rules) warnIfDeferred(`defineGame: ${place}`, rule, NO_WAITING);
}

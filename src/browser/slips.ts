// What a newcomer gets wrong in `startGame`'s options, in views and in names.

import type { Actions } from "../engine/input/actions.ts";
import { defaultBindings } from "../engine/input/bindings.ts";
import { isRecord } from "../engine/values/bad-value.ts";
import { warnIfDeferred, warnOfUnknownKeys, warnOnce } from "../engine/values/slips.ts";
import type { AppOptions, ViewHooks } from "./app.ts";

/** Each of these words with the same advice. */
const habit = (words: string, advice: string): Record<string, string> =>
  Object.fromEntries(words.split(" ").map((word) => [word, advice]));

// Written as records, so that the compiler asks for every new option and hook.
const OPTIONS = Object.keys({
  game: 0,
  parent: 0,
  sheets: 0,
  fonts: 0,
  sounds: 0,
  music: 0,
  start: 0,
  views: 0,
  touch: 0,
  keyShares: 0,
  online: 0,
  autosave: 0,
  hot: 0,
  background: 0,
  pixelArt: 0,
  antialias: 0,
} satisfies Record<keyof AppOptions<Actions>, 0>);
const HOOKS = Object.keys({
  tick: 0,
  autoplay: 0,
  frame: 0,
  control: 0,
  action: 0,
  away: 0,
  files: 0,
} satisfies Record<keyof ViewHooks, 0>);

const OPTION_HABITS = {
  ...habit("assets images sprites textures atlas", '"sheets"'),
  ...habit("audio sfx", '"sounds"'),
  ...habit("canvas container element root", '"parent"'),
  ...habit("width height", 'a "parent" element of that size'),
  ...habit("backgroundColor clearColor", '"background"'),
  ...habit("seed scene resources preload", 'to have "start" return it'),
};
const HOOK_HABITS = {
  ...habit("update onUpdate", '"frame" (before each drawing) or "tick" (after each tick)'),
  ...habit("draw render onFrame", '"frame"'),
  ...habit("step fixedUpdate onTick", '"tick"'),
  ...habit("create init setup", "to do it in the view's own body"),
  ...habit("destroy dispose", "to listen to app.signal"),
};

export function checkOptions<A extends Actions>(options: AppOptions<A>): void {
  warnOfUnknownKeys("startGame's argument", options, OPTIONS, OPTION_HABITS);
  if (typeof options.online === "object")
    warnOfUnknownKeys(`startGame's "online"`, options.online, ["server", "delayTicks", "panel"]);
  const names = Object.keys(defaultBindings(options.game?.actions ?? {}));
  for (const { keys } of options.keyShares ?? [])
    warnOfUnknownKeys(`The "keys" of one of startGame's "keyShares"`, keys, names);
  if (options.touch)
    warnOfUnknownKeys(`startGame's "touch"`, options.touch, [
      "leftStick",
      "rightStick",
      "pointer",
      "buttons",
    ]);
}

function checkHooks(view: string, hooks: object): void {
  // A class has members of its own, so only those that stand in for a missing hook are named.
  const strays = ["update", "draw", "render"].filter(
    (name) => name in hooks && !("frame" in hooks || "tick" in hooks),
  );
  const keys = isRecord(hooks) ? hooks : Object.fromEntries(strays.map((name) => [name, 0]));
  warnOfUnknownKeys(`What ${view} returns`, keys, HOOKS, HOOK_HABITS);
  for (const name of HOOKS) {
    const hook: unknown = Reflect.get(hooks, name);
    // The hooks that a player sets off may be async, and their failures are shown.
    const mayWait = !["tick", "autoplay", "frame"].includes(name);
    if (mayWait && !Object.prototype.toString.call(hook).includes("Generator")) continue;
    warnIfDeferred(`The "${name}" hook of ${view}`, hook, "Make it a plain function.");
  }
}

export function nameOfView(index: number, name: string): string {
  return name ? `the view "${name}"` : `views[${index}]`;
}

/** Names what will never be called in the result of the view at this place in `views`. */
export function checkView(index: number, name: string, result: unknown): void {
  const view = nameOfView(index, name);
  for (const hooks of [result].flat()) {
    warnIfDeferred(
      name ? `The view "${name}"` : view,
      hooks,
      'Its hooks are ignored. Return them from a plain function, and load what it needs in "start".',
    );
    if (typeof hooks === "function")
      warnOnce(`What ${view} returns is a function, which is ignored. Did you mean { frame }?`);
    else if (typeof hooks === "object" && hooks !== null && !(Symbol.toStringTag in hooks))
      checkHooks(view, hooks);
  }
}

// The entry "byvalue/browser": the frame loop, picture, sound and devices.

export type { App, AppOptions, View, ViewHooks } from "./app.ts";
export type { LocalPlayer } from "./devices/players.ts";
export type { Burst, Effects } from "./effects/effects.ts";
export type { GivenFiles } from "./page/given-files.ts";
export { startGame } from "./start-game.ts";
export type { Stored } from "./storage/stored.ts";

// Puts the toolkit on the window, so that a test can build a small game of its own in the page.

import "pixi.js/filters";
import * as engine from "byvalue";
import * as browser from "byvalue/browser";
import { ColorMatrixFilter, Graphics } from "pixi.js";
import { fetchBytes } from "../../../src/browser/page/fetch-bytes.ts";
import { loadContent } from "../../../src/games/holdout/rules/content.ts";
import * as physics from "../../engine/physics/scene.ts";
import * as scripts from "../../scripted.ts";

Object.assign(window, {
  bv: { ...engine, ...browser },
  scripts,
  physics,
  ColorMatrixFilter,
  Graphics,
});
window.readBytes = fetchBytes;
window.loadContent = async () => {
  window.content = await loadContent(fetchBytes);
};
window.startHoldout = async () =>
  (await import("./holdout.ts")).startHoldout(await loadContent(fetchBytes));

import { Camera, type Id } from "byvalue";
import type { ViewHooks } from "byvalue/browser";
import type { HoldoutActions } from "../../rules/actions.ts";
import type { Shell } from "../shell.ts";
import { showBlasts } from "./blasts.ts";
import { Brush } from "./brush.ts";
import { leadCamera } from "./camera.ts";
import { drawCrosshair } from "./crosshair.ts";
import { drawCubes, showCubes } from "./cubes.ts";
import { showDeaths } from "./deaths.ts";
import { showDeeds } from "./deeds.ts";
import { drawEchoes, showEchoes } from "./echoes.ts";
import { drawEnemies, showEnemies } from "./enemies.ts";
import { showFinale } from "./finale.ts";
import { drawWrecks, showFriends } from "./friends.ts";
import { drawLoot, showLoot } from "./loot.ts";
import { drawMarkers } from "./markers.ts";
import { showScores } from "./scores.ts";
import { drawHostileShots, showShots } from "./shots.ts";
import { drawRewind, drawSlowTime } from "./time.ts";
import { drawWarnings } from "./warnings.ts";
import { showWounds } from "./wounds.ts";
import "./rewind.css";

/** Each sets off what the events of a tick call for. */
const SHOWS = [
  showShots,
  showWounds,
  showDeaths,
  showBlasts,
  showEnemies,
  showCubes,
  showFriends,
  showEchoes,
  showDeeds,
  showLoot,
  showScores,
  showFinale,
];
/** Each draws from the state, in this order: under the clips, and then over them what must never be hidden. */
const UNDER = [drawRewind, drawSlowTime, drawLoot, drawWrecks, drawEnemies, drawCubes, drawEchoes];
const OVER = [drawWarnings, drawHostileShots, drawMarkers, drawCrosshair];

/** All of the fight that is shown but is no rule. */
export function addFeel(shell: Shell): ViewHooks<HoldoutActions> {
  const { app } = shell;
  const camera = leadCamera(shell);
  let brush = new Brush(shell);
  let lens: Id | undefined;

  // Each map comes with a new camera, and what lay on the last one stays behind.
  const catchUp = (): void => {
    const { world, rewinding } = app.timeline;
    const [now] = world.query(Camera);
    if (world !== brush.world || now !== lens) brush = new Brush(shell);
    lens = now;
    brush.clips.keepFor(world.tick, rewinding);
  };

  return {
    tick() {
      catchUp();
      if (app.timeline.rewinding) return;
      brush.clips.runCues(brush.world.tick);
      for (const show of SHOWS) show(brush);
      camera.tick?.();
    },
    frame(elapsedMs) {
      catchUp();
      for (const draw of UNDER) draw(brush);
      brush.clips.draw(brush.world.tick);
      for (const draw of OVER) draw(brush);
      camera.frame?.(elapsedMs);
    },
  };
}

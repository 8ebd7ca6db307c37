import type { ViewHooks } from "byvalue/browser";
import type { HoldoutActions } from "../../rules/actions.ts";
import type { Shell } from "../shell.ts";
import { drawAir } from "./air.ts";
import { drawHazards } from "./hazards.ts";

/** Draws what moves in a place and is no part of its map. */
export function showPlace({ app, settings }: Shell): ViewHooks<HoldoutActions> {
  return {
    frame() {
      drawHazards(app, settings.value.flashes);
      drawAir(app, settings.value.flashes);
    },
  };
}

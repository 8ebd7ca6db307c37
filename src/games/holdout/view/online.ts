import type { ViewHooks } from "byvalue/browser";
import type { HoldoutActions } from "../rules/actions.ts";
import { Joined } from "../rules/player/arrivals.ts";
import { isOwn } from "./own-player.ts";
import type { Shell } from "./shell.ts";

/** A rest is asked for anew so often, and lasts long enough for that to come late. */
const REST = { everyTicks: 30, ticks: 90 };

/** Tells a room this player's name, and when they are in a menu. */
export function keepRoomTold({ app, menus, settings }: Shell): ViewHooks<HoldoutActions> {
  let told: { readonly room: unknown; readonly name: string } | undefined;
  let restedTicks = 0;
  return {
    tick() {
      const { room, timeline, controls } = app;
      const { name } = settings.value;
      if (told?.room !== room || told?.name !== name) room?.rename(name);
      told = { room, name };
      // The fight begins when a friend comes, so the invitation must get out of the way.
      const hasCome = timeline.world.events(Joined).some(({ player }) => !isOwn(app, player));
      if (hasCome && menus.top === "friends") menus.clear();
      const rests = room !== undefined && controls.modal !== undefined && !app.history.watching;
      if (rests ? restedTicks % REST.everyTicks === 0 : restedTicks > 0 && !app.history.watching)
        app.send("rest", { ticks: rests ? REST.ticks : 0 });
      restedTicks = rests ? restedTicks + 1 : 0;
    },
  };
}

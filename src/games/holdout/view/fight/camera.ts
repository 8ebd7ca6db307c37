import { Fired, lerp, pointAt, type Vec } from "byvalue";
import type { ViewHooks } from "byvalue/browser";
import { ZERO } from "../../rules/motion.ts";
import { Player } from "../../rules/player/player.ts";
import { Run } from "../../rules/run/run.ts";
import { isWeaponKind, WEAPONS } from "../../rules/weapons/kinds.ts";
import { isOwn, ownPlayers } from "../own-player.ts";
import type { Shell } from "../shell.ts";

/** The share of the way from the picture's middle to the mouse that the camera leads by. */
const LEAD = 0.13;
const STICK_LEAD = 40;
/** The share of the way to the dying Core. */
const FINALE_LEAD = 0.6;

const toward = (from: Vec, to: Vec, share: number): Vec => ({
  x: (to.x - from.x) * share,
  y: (to.y - from.y) * share,
});

/** The camera's lead, and the kick of a shot. */
export function leadCamera({ app, settings }: Shell): Pick<ViewHooks, "tick" | "frame"> {
  let kick = ZERO;
  let lead = ZERO;

  const wantedLead = (): Vec => {
    const { world } = app.timeline;
    const [player] = ownPlayers(app);
    if (!player || app.players.length > 1) return ZERO;
    const { phase, finaleAt } = world.resource(Run);
    if (phase === "finale") return toward(player, finaleAt, FINALE_LEAD);
    const { x, y, width, height } = app.visible;
    return app.pointer && !app.history.watching
      ? toward({ x: x + width / 2, y: y + height / 2 }, app.pointer, LEAD)
      : pointAt(ZERO, world.need(player.id, Player).aim, STICK_LEAD);
  };

  return {
    tick() {
      const { world } = app.timeline;
      for (const { holder, kind, angle } of world.events(Fired))
        if (isWeaponKind(kind) && isOwn(app, holder))
          kick = pointAt(kick, angle, -WEAPONS[kind].kick);
    },
    frame(elapsedMs) {
      kick = toward(ZERO, kick, Math.exp(-elapsedMs / 70));
      if (app.paused) return;
      const wanted = wantedLead();
      const eased = 1 - Math.exp(-elapsedMs / 180);
      lead = { x: lerp(lead.x, wanted.x, eased), y: lerp(lead.y, wanted.y, eased) };
      app.effects.lookAhead(
        settings.value.shake ? { x: lead.x + kick.x, y: lead.y + kick.y } : ZERO,
      );
    },
  };
}

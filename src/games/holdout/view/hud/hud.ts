import type { Control, Id, Vec } from "byvalue";
import { Health } from "../../rules/combat/health.ts";
import { Worked } from "../../rules/perks/deeds.ts";
import { PERKS } from "../../rules/perks/perks.ts";
import { Player } from "../../rules/player/player.ts";
import { cubeOf, SEATS } from "../../rules/player/seats.ts";
import { Meter } from "../../rules/time/meter.ts";
import { ownCube, ownPlayers } from "../own-player.ts";
import { column, label, row } from "../parts.ts";
import { heldPerks, perkIcon } from "../perk-list.ts";
import type { Shell } from "../shell.ts";
import { type Advice, adviceLabel, hints, lessonFor } from "./lessons.ts";
import { reportEvents } from "./messages.ts";
import { news } from "./news.ts";
import { adviceAmongFriends, party } from "./party.ts";
import { showPrompt } from "./prompt.ts";
import { status } from "./status.ts";
import { Tips } from "./tips.ts";
import { vitals } from "./vitals.ts";
import { weapons } from "./weapons.ts";

/** For how long a gain of rewind shows, and a perk that has just worked. */
const GAIN_TICKS = 40;
const WORKED_TICKS = 20;
/** A wound makes the player safe for longer than this, and a dash does not. */
const WOUND_TICKS = 28;

/** The panels over one game, with what they remember of its last moments. */
export class Hud {
  readonly tips = new Tips();
  readonly #shell: Shell;
  /** By a perk's name, the timeline's tick at which it last worked. */
  readonly #worked = new Map<string, number>();
  #meter = Infinity;
  #gain = 0;
  #gainTicks = 0;

  constructor(shell: Shell) {
    this.#shell = shell;
    // A new game starts with an empty log.
    shell.app.controls.close("hud");
  }

  tick(): void {
    const { app } = this.#shell;
    const { timeline } = app;
    const own = ownCube(app);
    reportEvents(app);
    this.tips.tick(app);
    for (const { player, power } of timeline.world.events(Worked))
      if (player === own) this.#worked.set(power, timeline.ticks);
    const won = timeline.resource(Meter).ticks - this.#meter;
    this.#meter = timeline.resource(Meter).ticks;
    // One tick at a time is the meter's own trickle.
    if (won > 1) [this.#gain, this.#gainTicks] = [this.#gain + won, GAIN_TICKS];
    else if (--this.#gainTicks <= 0) this.#gain = 0;
  }

  show(): void {
    const { app, settings, field } = this.#shell;
    const { world, scenes } = app.timeline;
    const id = ownCube(app);
    const own = ownPlayers(app);
    const living = own.find((each) => each.id === id);
    const prompts: Vec[] = [];
    const [trait] = SEATS.flatMap((seat) => {
      const player = own.find(({ person }) => person.seat === seat);
      return showPrompt(app, seat, player, field, prompts) ?? [];
    });
    if (!id) return void app.controls.close("hud");
    const by = app.players.find(({ seat }) => cubeOf(world, seat) === id) ?? app;
    const isPlayed = scenes.length === 1 && !app.history.watching;
    const say = (text: string | undefined): Advice | undefined => (text ? [text] : undefined);
    const advice =
      adviceAmongFriends(app, id) ??
      say(this.tips.current) ??
      (living && lessonFor(app, id)) ??
      say(trait);
    const help = advice
      ? [adviceLabel(by, advice)]
      : scenes[0] === "range"
        ? hints(by, "panel")
        : [];
    const hurting =
      living &&
      settings.value.flashes &&
      world.need(id, Player).wounded &&
      world.need(id, Health).safeTicks > WOUND_TICKS;
    app.controls.open({ id: "hud", title: "Status", style: hurting ? "hud hurting" : "hud" }, [
      row("top", [vitals(app, id, by, this.#gain), ...news(app), status(app)], "top"),
      column("field", party(app, id), "field"),
      row(
        "bottom",
        [
          { kind: "log", id: "log", text: "Messages", limit: 2, style: "panel" },
          this.#perks(id),
          ...(isPlayed ? help : []),
          weapons(app, id, by),
        ],
        "bottom",
      ),
    ]);
  }

  #perks(player: Id): Control {
    const { world, ticks } = this.#shell.app.timeline;
    const icons = heldPerks(world, player).map(([name, times]) => {
      const age = ticks - (this.#worked.get(PERKS[name].name) ?? -Infinity);
      const style = age >= 0 && age < WORKED_TICKS ? "working" : "";
      return label(name, times > 1 ? String(times) : "", style, {
        icon: perkIcon(this.#shell, name),
      });
    });
    return row("held", icons, "panel held");
  }
}

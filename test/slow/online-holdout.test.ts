import { replay } from "byvalue";
import { expect, test } from "vitest";
import { Playback } from "../../src/engine/history/playback.ts";
import { Bot } from "../../src/games/holdout/bot/bot.ts";
import { startRun } from "../../src/games/holdout/bot/play-run.ts";
import { holdout } from "../../src/games/holdout/rules/game.ts";
import { Run } from "../../src/games/holdout/rules/run/run.ts";
import { content } from "../content.ts";
import { createNetwork } from "../network.ts";
import { checkLedger, checkPlaces, listItems } from "../soak/invariants.ts";

/** Plays a recording, with the items counted after every tick. Gives how many ran backwards. */
function audit(recording) {
  const playback = new Playback(holdout, recording, "The recording");
  const { timeline } = playback;
  const { world } = timeline;
  let rewound = 0;
  for (let before = listItems(world); timeline.ticks < playback.end; ) {
    // A key frame is loaded after its tick, which wipes the events that the count needs.
    const restores = world.restores;
    playback.step();
    const after = listItems(world);
    rewound += Number(timeline.rewinding);
    if (world.restores === restores) checkLedger(world, before, after);
    if (timeline.ticks % 10 === 0) checkPlaces(world);
    before = after;
  }
  return rewound;
}

test.each([
  [1, 2],
  [2, 3],
  [3, 4],
])(
  "over bad lines, bots end on the hash that each one's recording gives, with no item doubled or lost: seed %i, %i bots",
  (seed, count) => {
    const network = createNetwork(seed);
    const { random, players } = network;
    const join = (tripMs) => {
      // Only the first one's own run counts.
      const seat = players.length;
      const bot = new Bot(seed + seat, true, seat);
      const input = ({ timeline }) => bot.play(timeline);
      network.join(startRun(content, seed + 100 * seat), {
        input,
        tripMs,
        jitterMs: 30,
        delayTicks: 2,
      });
    };
    for (const tripMs of [250, 40, 120].slice(0, count - 1)) {
      join(tripMs);
      network.run(0.5);
    }
    const mishaps = ["stall", "cut", "hide", "stall", "cut", "stall"];
    for (const [round, mishap] of mishaps.entries()) {
      if (round === 1) join(180);
      network.run(8);
      const victim = random.pick(players);
      Object.assign(victim.line, { stalled: mishap === "stall", down: mishap === "cut" });
      victim.hidden = mishap === "hide";
      if (mishap === "cut") victim.line.cut();
      network.run(round < 3 ? 6 : 1.2);
      victim.line.stalled = victim.line.down = victim.hidden = false;
    }
    network.run(6);
    // Without frames, each plays just what is settled, so all stop at the room's last tick.
    for (const player of players) player.hidden = true;
    network.run(1);
    network.relay.advance = () => {};
    network.run(1);

    const [{ timeline }] = players.map(({ peer }) => peer);
    const end = { ticks: timeline.ticks, hash: timeline.hash(), firstMismatch: null };
    expect([timeline.seats.length, timeline.world.resource(Run).wave > 1]).toEqual([count, true]);
    for (const { peer, reports } of players) {
      expect([peer.status, reports, peer.timeline.hash()]).toEqual(["playing", [], end.hash]);
      expect(replay(holdout, peer.recording())).toEqual(end);
    }
    expect(audit(players[0].peer.recording())).toBeGreaterThan(100);
  },
);

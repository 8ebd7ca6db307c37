import { createRandom, Fired, Item, replay } from "byvalue";
import { expect, test } from "vitest";
import { Playback } from "../../src/engine/history/playback.ts";
import { Bot } from "../../src/games/holdout/bot/bot.ts";
import { startRun } from "../../src/games/holdout/bot/play-run.ts";
import { holdout } from "../../src/games/holdout/rules/game.ts";
import { Run } from "../../src/games/holdout/rules/run/run.ts";
import { content } from "../content.ts";
import { blindViews } from "../games/holdout/blind-views.ts";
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
      const player = network.join(startRun(content, seed + 100 * seat), {
        input,
        tripMs,
        slowMs: network.players.length % 2 === 1 ? 2 : 0,
        jitterMs: 30,
        delayTicks: 2,
      });
      player.viewer = { tick: blindViews(() => player.peer.timeline, [seat]) };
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

test("views hear of nearly every shot that was fired, and of few that were not", () => {
  const network = createNetwork();
  const heard = [0, 0];
  const [first] = [0, 1].map((seat) => {
    const bot = new Bot(seat, false, seat);
    const tick = () => (heard[seat] += player.peer.timeline.world.events(Fired).length);
    const input = ({ timeline }) => bot.play(timeline);
    const options = {
      input,
      viewer: { tick },
      tripMs: 150,
      slowMs: network.players.length % 2 === 1 ? 2 : 0,
      jitterMs: 20,
    };
    const player = network.join(startRun(content, 1), options);
    return player;
  });
  network.run(60);
  const playback = new Playback(holdout, first.peer.recording(), "The recording");
  let fired = 0;
  while (playback.step()) fired += playback.timeline.world.events(Fired).length;
  expect(fired).toBeGreaterThan(150);
  expect(Math.abs(heard[0] / fired - 1)).toBeLessThan(0.1);
  // The second is a slow machine, whose wrong guesses last some frames longer.
  expect(Math.abs(heard[1] / fired - 1)).toBeLessThan(0.15);
});

test.each([1, 2])(
  "no input of four who come and go at random stops the game or its views: seed %i",
  (seed) => {
    const random = createRandom(seed);
    const timeline = startRun(content, seed);
    const { world } = timeline;
    const show = blindViews(() => timeline, [1, 3]);
    const bots = [0, 1, 2, 3].map((seat) => new Bot(seed, true, seat));
    const moods = ["bot", "away", "away", "away"];
    const odd = () => random.pick([-1, 0, 0.5, 2, 1e9]);
    const wild = () => ({
      ...Object.fromEntries(
        "fire take drop dash melee heal grenade switch"
          .split(" ")
          .map((name) => [name, random.chance(0.2)]),
      ),
      rewind: random.chance(0.01),
      move: { x: random.between(-1, 1), y: random.between(-1, 1) },
      aim: { x: odd() / 4, y: odd() / 4 },
      choose: { index: random.pick([0, 2, 3, 1e9]) },
      order: {
        what: random.pick(["use", "move", "drop"]),
        item: random.pick([...world.query(Item), 1]),
        slot: random.pick(["pack", "primary", "secondary", "ammo"]),
        index: odd(),
      },
      ...(random.chance(0.02) && { [random.pick(["again", "goOn", "backUp"])]: {} }),
      rest: random.chance(0.01) ? { ticks: 30 } : null,
    });
    let waves = 0;
    for (let tick = 0; tick < 8000; tick++) {
      if (random.chance(0.01))
        moods[random.pick([0, 1, 2, 3])] = random.pick(["bot", "bot", "bot", "wild", "away"]);
      const before = [listItems(world), timeline.scenes.length];
      timeline.step(
        moods.map((mood, seat) =>
          mood === "away" ? null : mood === "wild" ? wild() : bots[seat].play(timeline),
        ),
      );
      if (!timeline.rewinding && before[1] === 1) checkLedger(world, before[0], listItems(world));
      show();
      waves = Math.max(waves, world.resource(Run).wave);
    }
    expect(waves).toBeGreaterThan(1);
  },
);

import { createRelay, createTimeline, replay, Transform } from "byvalue";
import { expect, test, vi } from "vitest";
import { Poses } from "../../../src/browser/view/poses.ts";
import { createNetwork } from "../../network.ts";
import { fidget, Meter, Shouted, tag, Walker, walkerOf } from "./tag.ts";

const fresh = () => createTimeline(tag);
const right = { move: { x: 1, y: 0 } };
const xOf = ({ peer }, seat) =>
  peer.timeline.world.read(walkerOf(peer.timeline.world, seat), Transform, "x");
const walkerAt = ({ peer }, seat) =>
  peer.timeline.world.get(walkerOf(peer.timeline.world, seat), Walker);

function pair(options = {}, second = options) {
  const network = createNetwork();
  const players = [network.join(fresh(), options), network.join(fresh(), second)];
  network.run(3);
  return [network, ...players];
}

function expectAgreement(network, players = network.players) {
  const seen = players.map(() => new Map());
  network.run(3, () => {
    for (const [index, { peer }] of players.entries())
      seen[index].set(peer.settled.tick, peer.settled.hash);
  });
  const tick = Math.min(...players.map(({ peer }) => peer.settled.tick));
  expect(seen.map((each) => each.get(tick))).toEqual(players.map(() => expect.any(String)));
  expect(new Set(seen.map((each) => each.get(tick))).size).toBe(1);
}

test.each([1, 2, 3, 4, 5, 6])(
  "whatever the lines do, all come to one game, which each one's recording gives again: seed %i",
  (seed) => {
    const network = createNetwork(seed);
    const { random, players } = network;
    const join = () =>
      network.join(fresh(), {
        input: fidget(random),
        tripMs: random.between(0, 250),
        jitterMs: random.between(0, 40),
        delayTicks: random.pick([0, 0, 3]),
        slowMs: [0, 1, 9][players.length % 3],
      });
    join();
    join();
    for (let round = 0; round < 10; round++) {
      if (round === 3 || round === 6) join();
      const victim = random.pick(players);
      const mishap = random.pick(["stall", "cut", "hide", "none"]);
      victim.line.stalled = mishap === "stall";
      victim.line.down = mishap === "cut";
      victim.hidden = mishap === "hide";
      if (mishap === "cut") victim.line.cut();
      network.run(random.pick([0.2, 0.7, 2, 6]));
      victim.line.stalled = victim.line.down = victim.hidden = false;
      network.run(1);
    }
    network.run(4);
    expectAgreement(network);
    for (const { peer, reports } of players) {
      expect([peer.status, reports]).toEqual(["playing", []]);
      expect(peer.timeline.resource(Meter).spent).toBeGreaterThan(0);
      expect(replay(tag, peer.recording())).toMatchObject({ firstMismatch: null });
    }
  },
);

test.each([0, 3])("own input shows after the %i ticks of delay that are set", (delayTicks) => {
  const [network, one] = pair({ tripMs: 200, delayTicks });
  let ticks = 0;
  one.input = () => right;
  one.viewer = { tick: () => (ticks += Number(xOf(one, 0) === 0)) };
  network.run(1);
  expect([ticks, xOf(one, 0) > 200]).toEqual([delayTicks, true]);
});

test("clocks come into step, so that input is on time and a steady player is never corrected", () => {
  const [network, near, far] = pair({ tripMs: 20 }, { tripMs: 240, jitterMs: 10 });
  network.run(3);
  let [undone, ticks] = [0, 0];
  far.input = fidget(network.random, { rewinds: false });
  far.viewer = { corrected: () => undone++, tick: () => ticks++ };
  network.run(10);
  expect([undone, Math.abs(ticks - 600) <= 2]).toEqual([0, true]);
  expect(far.peer.timeline.ticks - near.peer.timeline.ticks).toBeCloseTo(7, -0.6);
  expect(near.peer.members.map(({ delayMs }) => Math.round(delayMs / 50))).toEqual([1, 5]);
});

test("a peer that hears nothing guesses half a second ahead and waits, while the other plays on", () => {
  const [network, one, two] = pair();
  const start = two.peer.timeline.ticks;
  two.input = () => right;
  network.run(0.2);
  two.line.stalled = true;
  network.run(3);
  expect(two.peer.timeline.ticks - start).toBeCloseTo(12 + 28, -0.8);
  expect(one.peer.timeline.ticks - start).toBeCloseTo(192, -0.8);
  // Its input was put to rest a second after its last word, and it has a word four times a second.
  expect(xOf(one, 1) / 4).toSatisfy((walked) => walked > 12 + 40 && walked <= 12 + 60);
  two.line.stalled = false;
  expectAgreement(network);
  expect(Math.abs(one.peer.timeline.ticks - two.peer.timeline.ticks)).toBeLessThan(3);
});

test("taps and commands that come late are put off, and none is lost or doubled", () => {
  const [network, one, two] = pair({ tripMs: 60 });
  let tick = 0;
  two.input = () => (++tick <= 20 ? { shout: tick % 2 === 1, give: { count: 1, note: "" } } : {});
  two.line.stalled = true;
  network.run(0.8);
  two.line.stalled = false;
  network.run(2);
  expect([walkerAt(one, 1), walkerAt(two, 1)]).toEqual(Array(2).fill({ shouts: 10, gifts: 20 }));
});

test.each([0, 9])(
  "views hear of each shout once, their own at once and the other's after the rollback: %i ms a tick",
  (slowMs) => {
    const [network, ...both] = pair({ tripMs: 150, jitterMs: 20, slowMs });
    const heard = both.map(() => [0, 0]);
    let undone = 0;
    for (const [index, player] of both.entries()) {
      const { world } = player.peer.timeline;
      player.input = fidget(network.random, { rewinds: false });
      player.viewer = {
        corrected: () => undone++,
        tick() {
          for (const { by } of world.events(Shouted))
            heard[index][Number(by !== walkerOf(world, 0))]++;
        },
      };
    }
    network.run(20);
    for (const player of both) player.input = () => ({});
    network.run(1);
    const shouts = [0, 1].map((seat) => walkerAt(both[0], seat).shouts);
    expect([undone > 200, shouts[0] > 20]).toEqual([true, true]);
    expect(heard).toEqual([shouts, shouts]);
  },
);

test("a slow machine spreads a deep rollback over four frames, and keeps up", () => {
  const mostInAFrame = (slowMs) => {
    const [network, one, two] = pair({ tripMs: 250, slowMs }, { tripMs: 250 });
    const { timeline } = one.peer;
    const step = vi.spyOn(timeline, "step");
    let most = 0;
    two.input = fidget(network.random);
    network.run(10, () => {
      most = Math.max(most, step.mock.calls.length);
      step.mockClear();
      expect(timeline.ticks - one.peer.settled.tick).toBeLessThan(60 + 30);
    });
    expectAgreement(network);
    return most;
  };
  expect(mostInAFrame(0)).toBeGreaterThan(17);
  expect(mostInAFrame(9)).toBeLessThan(11);
});

test.each([0, 9])(
  "a position that a rollback corrects glides there, and ends exactly where it is: %i ms a tick",
  (slowMs) => {
    const [network, one, two] = pair({ tripMs: 200, slowMs });
    const { world } = one.peer.timeline;
    const poses = new Poses(world);
    const id = walkerOf(world, 1);
    const [drawn, real] = [[0], [0]];
    one.viewer = {
      corrected: (isSame) => poses.afterCorrection(isSame),
      tick() {
        poses.afterTick();
        expect(poses.at(id, 0).x).toBeCloseTo(drawn.at(-1), 2);
        drawn.push(poses.at(id, 1).x);
        real.push(xOf(one, 1));
      },
    };
    two.input = () => right;
    network.run(0.6);
    two.input = () => ({});
    network.run(1.5);
    const longest = (list) => Math.max(...list.slice(1).map((x, at) => Math.abs(x - list[at])));
    expect(longest(real)).toBeGreaterThan(48);
    expect(longest(drawn)).toBeLessThan(longest(real) / 3);
    expect(drawn.at(-1)).toBe(real.at(-1));
  },
);

test("a game that differs is reported to all with its tick and recording, and healed from the others'", () => {
  const network = createNetwork();
  // It is the starter's that goes wrong, so the others must outvote it.
  const failingAt = (tick) => {
    const faults = new Set();
    const slip = (world, { timeline }) => {
      if (timeline.ticks === tick && faults.has(world)) timeline.setResource(Meter, { spent: 1e6 });
    };
    const { play } = tag.scenes;
    const timeline = createTimeline({
      ...tag,
      scenes: { play: { ...play, update: [...play.update, slip] } },
    });
    faults.add(timeline.world);
    return timeline;
  };
  const input = () => fidget(network.random, { rewinds: false });
  const all = [270, -1, -1].map((tick) =>
    network.join(failingAt(tick), { input: input(), tripMs: 80 }),
  );
  network.run(5);
  network.run(3);
  expect(all.map(({ reports }) => reports.map(({ tick, isOwn }) => [tick, isOwn]))).toEqual([
    [[300, true]],
    [[300, false]],
    [[300, false]],
  ]);
  expect(replay(tag, all[1].reports[0].recording).ticks).toBeGreaterThanOrEqual(300);
  expect(all[0].peer.timeline.resource(Meter).spent).toBeLessThan(1000);
  expectAgreement(network);
});

test("a copy whose rules differ out of sight is healed three times, and then told so", () => {
  const network = createNetwork();
  const sly = (step) =>
    createTimeline({
      ...tag,
      scenes: {
        play: { update: [(_, { timeline }) => timeline.setResource(Meter, { spent: step })] },
      },
    });
  const [one, two] = [1, 2].map((step) => network.join(sly(step)));
  network.run(15);
  expect([one.peer.status, two.peer.status, two.reports.length]).toEqual(["playing", "closed", 4]);
  expect(two.peer.problem).toMatch(/keeps coming to other results/);
});

test("the game goes on when its starter leaves, and one who comes then gets it and the free seat", () => {
  const [network, one, two] = pair({ input: () => right });
  one.peer.leave();
  network.run(1);
  expect(two.peer.timeline.seats).toEqual([1]);
  const late = network.join(fresh(), { name: "Late" });
  network.run(2);
  expect([late.peer.own.seat, two.peer.timeline.seats, xOf(late, 1) > 900]).toEqual([
    0,
    [0, 1],
    true,
  ]);
  expectAgreement(network, [two, late]);
});

test("a hidden tab leaves the game but keeps up with it, hands it over, and has its seat when it is back", () => {
  const network = createNetwork();
  const host = network.join(fresh(), { input: () => right });
  network.run(2);
  host.hidden = true;
  network.run(40);
  const guest = network.join(fresh());
  network.run(2);
  expect([guest.peer.timeline.seats, guest.peer.members[0].status]).toEqual([[1], "away"]);
  expect(guest.peer.timeline.ticks).toBeGreaterThan(43 * 60);
  host.hidden = false;
  expectAgreement(network);
  expect(guest.peer.timeline.seats).toEqual([0, 1]);
});

test.each([
  [5, true],
  [30, false],
])(
  "one who is cut off for %i s comes back to their seat; to the same timeline: %s",
  (seconds, same) => {
    const [network, one, two] = pair();
    const { timeline } = one.peer;
    one.line.down = true;
    one.line.cut();
    network.run(seconds);
    expect([one.peer.status, two.peer.timeline.seats]).toEqual(["reconnecting", [1]]);
    const third = network.join(fresh());
    one.line.down = false;
    network.run(5);
    expect([one.peer.own.seat, third.peer.own.seat, one.peer.timeline === timeline]).toEqual([
      0,
      2,
      same,
    ]);
    expectAgreement(network);
  },
);

test("after a reload the same token has the same seat, and its earlier page is told", () => {
  const [network, , two] = pair({}, { token: "the second's" });
  const again = network.join(fresh(), { token: "the second's" });
  network.run(2);
  expect([again.peer.own.seat, again.peer.members.length]).toEqual([1, 2]);
  expect(two.peer.problem).toBe("You have come into this room from somewhere else.");
});

test("when the server is replaced, the first back brings the game, and all have their seats", () => {
  const [network, one, two] = pair({ input: () => right });
  network.relay = createRelay({ now: network.now, id: "another" });
  for (const { line } of [two, one]) line.cut();
  network.run(3);
  expect([one.peer.own.seat, two.peer.own.seat, one.peer.timeline.ticks > 330]).toEqual([
    0,
    1,
    true,
  ]);
  expectAgreement(network);
});

test("a watcher sees the game and has no part in it, and a fifth watches until a seat is free", () => {
  const network = createNetwork();
  const players = [0, 1, 2, 3].map(() => network.join(fresh()));
  const [watcher, fifth] = [true, false].map((watch) =>
    network.join(fresh(), { watch, input: () => right }),
  );
  network.run(3);
  expect([watcher.peer.own.seat, fifth.peer.own.seat]).toEqual([null, null]);
  expectAgreement(network);
  players[2].peer.leave();
  network.run(1);
  expect([watcher.peer.own.seat, fifth.peer.own.seat, xOf(watcher, 2) > 100]).toEqual([
    null,
    2,
    true,
  ]);
});

test("a server that is not there, or stays away, is given up in plain words", () => {
  const [network, one] = pair();
  one.line.down = true;
  one.line.cut();
  const { transport } = Object.assign(network.dial(), { down: true });
  const never = network.join(fresh(), { transport });
  network.run(65);
  expect([one.peer.problem, never.peer.problem]).toEqual([
    "The connection to the server was lost, and has not come back.",
    "The server that has the rooms does not answer.",
  ]);
});

test("one who finds no seat gets that of someone who has gone, but not that of a hidden tab", () => {
  const network = createNetwork();
  const players = [0, 1, 2, 3].map(() => network.join(fresh()));
  network.run(2);
  players[1].hidden = true;
  players[2].line.down = true;
  players[2].line.cut();
  const [fifth, sixth] = [0, 1].map(() => network.join(fresh()));
  network.run(6);
  expect([fifth.peer.own.seat, sixth.peer.own.seat]).toEqual([2, null]);
});

test("the player who takes a game into a room never leaves it on the way", () => {
  const network = createNetwork();
  const timeline = fresh();
  const id = walkerOf(timeline.world, 0);
  const { peer } = network.join(timeline, { tripMs: 200 });
  network.run(2);
  expect([peer.settled.tick, peer.timeline.world.alive(id)]).toEqual([60, true]);
});

import {
  createRelay,
  createTimeline,
  type Input,
  joinRoom,
  type Peer,
  record,
  replay,
  Transform,
  type Transport,
  type World,
} from "byvalue";
import { expect, test } from "vitest";
import { Ball, Bat, game, Match } from "./game.ts";

type Move = Partial<Input<typeof game.actions>>;

const placeOf = (world: World, kind: typeof Ball | typeof Bat, which = 0) =>
  world.need([...world.query(kind)][which], Transform);

/** Meets the ball with the edge of its bat, which sends it back too steep for the computer. */
function slice(world: World, seat: number): Move {
  const gap = placeOf(world, Ball).y - 35 - placeOf(world, Bat, seat).y;
  return { move: { x: 0, y: Math.max(-1, Math.min(1, gap / 8)) } };
}

function winnerAfter(inputs: (world: World) => Move[]) {
  const timeline = createTimeline(game);
  const recorder = record(timeline);
  while (timeline.scenes.length === 1 && timeline.ticks < 60_000)
    timeline.step(inputs(timeline.world));
  expect(replay(game, recorder.text())).toMatchObject({ firstMismatch: null });
  return timeline.world.resource(Match).winner;
}

test("the computer beats a player who hides in a corner, and loses to one who slices", () => {
  const hide = { move: { x: 0, y: -1 } };
  expect(winnerAfter(() => [hide])).toBe(1);
  expect(winnerAfter((world) => [slice(world, 0)])).toBe(0);
  expect(winnerAfter((world) => [hide, slice(world, 1)])).toBe(1);
});

test("two copies in one room play the same match", () => {
  let nowMs = 0;
  const now = () => nowMs;
  const relay = createRelay({ now, id: "test" });
  const transport: Transport = relay.connect;
  const peers: Peer<typeof game.actions>[] = ["left-token", "right-token"].map((token) =>
    joinRoom(createTimeline(game), { transport, now, token }),
  );
  for (; nowMs < 10_500; nowMs += 1000 / 60) {
    relay.advance();
    for (const [seat, peer] of peers.entries())
      peer.advance(() => slice(peer.timeline.world, seat));
  }
  expect(peers[0].timeline.seats).toEqual([0, 1]);
  expect(peers[1].settled).toEqual({ tick: 600, hash: peers[0].settled.hash });
});

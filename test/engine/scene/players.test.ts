import {
  createRandom,
  createTimeline,
  defineGame,
  findDrift,
  loadGame,
  record,
  replay,
  saveGame,
} from "byvalue";
import { expect, test } from "vitest";
import { fidget, tag, tagWith, Walker, walkerOf } from "../online/tag.ts";

/** Notes what each of its two scenes hears. A shout opens the second, and closes it. */
function listen() {
  const heard = [];
  const hear = (scene) => (_, tick) => {
    const { players, joined, left, input, pressed, scenes } = tick;
    heard.push({ scene, seats: players.map(({ seat }) => seat), joined, left, input, pressed });
    if (pressed.shout && scene === "play") scenes.push("menu");
    if (pressed.shout && scene === "menu") scenes.pop();
  };
  const scenes = {
    play: { update: [hear("play")] },
    menu: { enter: hear("enter"), update: [hear("menu")] },
  };
  const timeline = createTimeline(tagWith({ scenes }));
  return (...inputs) => {
    timeline.step(inputs);
    return heard.at(-1);
  };
}

test("systems hear once of each seat that is taken or given up", () => {
  const step = listen();
  expect([step({}), step({}, null, {}), step({}, null, {}), step(null, {}, {})]).toMatchObject([
    { seats: [0], joined: [], left: [] },
    { seats: [0, 2], joined: [2], left: [] },
    { seats: [0, 2], joined: [], left: [] },
    { seats: [1, 2], joined: [1], left: [0] },
  ]);
});

test("a scene that was beneath another hears afterwards of who came and went meanwhile", () => {
  const step = listen();
  step({}, {});
  expect(step({ shout: true }, {})).toMatchObject({ scene: "enter", seats: [0, 1], joined: [] });
  expect(step({}, null, { shout: true })).toMatchObject({ scene: "menu", joined: [2], left: [1] });
  expect(step({}, null, {})).toMatchObject({ scene: "play", joined: [2], left: [1] });
});

test("a rewind to before a join has it heard again", () => {
  const step = listen();
  step({});
  step({}, {});
  step({}, { back: true });
  expect(step({}, {})).toMatchObject({ joined: [1] });
});

test("the tick's own input is anyone's, and one player's held button does not hide another's press", () => {
  const timeline = createTimeline(tag);
  for (const second of [false, true, true]) timeline.step([{ shout: true }, { shout: second }]);
  const { world } = timeline;
  expect([0, 1].map((seat) => world.read(walkerOf(world, seat), Walker, "shouts"))).toEqual([1, 1]);
  const move = { x: 0, y: 1 };
  expect(listen()({}, { move }, { move: { x: 1, y: 0 }, give: { count: 2 } }).input).toMatchObject({
    move,
    give: { count: 2 },
  });
});

test("saves and recordings hold every seat, through joins, leaves and rewinds", () => {
  const random = createRandom(3);
  const hands = [0, 1, 2, 3].map(() => fidget(random));
  const present = [true, false, false, false];
  const next = () => {
    if (random.chance(0.03)) present[random.pick([0, 1, 2, 3])] ^= 1;
    return hands.map((hand, seat) => (present[seat] ? hand() : null));
  };
  const timeline = createTimeline(tag);
  const recorder = record(timeline);
  for (let tick = 0; tick < 2200; tick++) timeline.step(next());
  expect(replay(tag, recorder.text())).toEqual({
    ticks: 2200,
    hash: timeline.hash(),
    firstMismatch: null,
  });
  expect(findDrift(timeline, Array.from({ length: 60 }, next))).toBeUndefined();
  const held = [null, { shout: true }, {}];
  timeline.step(held);
  const loaded = loadGame(tag, saveGame(timeline));
  for (const each of [timeline, loaded]) each.step(held);
  expect([loaded.seats, loaded.hash()]).toEqual([[1, 2], timeline.hash()]);
});

test("with one player, a game for several has the state of a game for one", () => {
  const [several, one] = [tag, tagWith({ players: 1 })].map((game) => createTimeline(game));
  several.step([{ shout: true }]);
  one.step({ shout: true });
  expect(saveGame(several)).toBe(saveGame(one));
  expect(saveGame(one)).not.toContain("seats");
});

test("too many players, or bad input from one of them, is named", () => {
  expect(() => defineGame({ ...tag, players: 17 })).toThrow(/players .*from 1 to 16/);
  expect(() => createTimeline(tag).step([{}, {}, {}, {}, {}])).toThrow(/at most 4/);
  expect(() => createTimeline(tag).step([{}, { shout: 1 }])).toThrow(/seat 1: input.shout/);
});

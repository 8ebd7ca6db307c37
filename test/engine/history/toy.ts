// A game small enough to try every byte of its save, with every kind of value in it.
import {
  ball,
  component,
  createBoard,
  createTimeline,
  defineGame,
  field,
  Parent,
  resource,
  Transform,
} from "byvalue";

export const Odd = component("odd", { hp: 3, extremes: field.list(0), extra: field.data(null) });
export const Table = resource("table", { board: createBoard(2, 1), sum: 0 });
export const Fuel = resource("fuel", { used: 0 });

export function toy({ gain = 1, ...changes } = {}) {
  const add = (world, { input }) => {
    if (input.fail) throw new Error("broken");
    const { sum } = world.resource(Table);
    world.setResource(Table, {
      sum:
        sum +
        (input.aim?.x ?? 0) +
        input.move.y +
        (input.give?.amount ?? 0) * gain +
        world.random.whole(0, 3),
    });
  };
  const enter = (world) => {
    world.despawn(world.spawn());
    const id = world.spawn(
      Transform({ x: 0.1 }),
      Odd({ extremes: [-0, Infinity, 5e-324], extra: { $object: "é\ud800" } }),
    );
    world.spawn(Parent({ id }));
    world.despawn(world.spawn());
    world.setResource(Table, { board: createBoard(2, 1).with(1, 0, ball("pink")) });
  };
  return defineGame({
    id: "toy",
    version: 1,
    actions: {
      back: { kind: "button", keys: [] },
      fail: { kind: "button", keys: [] },
      aim: { kind: "pointer" },
      move: { kind: "direction" },
      give: { kind: "command", fields: { amount: 0 } },
    },
    state: [Odd, Table],
    spared: [Fuel],
    rewind: {
      seconds: 2,
      when: ({ input }) => input.back,
      onTick: ({ timeline }) =>
        timeline.setResource(Fuel, { used: timeline.resource(Fuel).used + 1 }),
    },
    scenes: { play: { enter, update: [add] } },
    ...changes,
  });
}

export const startToy = (changes) => createTimeline(toy(changes), { seed: 3 });

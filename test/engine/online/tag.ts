// A game for four in which each walks, shouts, and can turn time back for all.
import { component, defineGame, event, field, Name, resource, Transform } from "byvalue";

export const Walker = component("walker", { shouts: 0, gifts: 0 });
export const Meter = resource("meter", { spent: 0 });
export const Shouted = event("shouted", { by: field.id(), x: 0 });

export const walkerOf = (world, seat) => world.find(`walker ${seat}`);
const spawn = (world, seat) => world.spawn(Name({ name: `walker ${seat}` }), Walker(), Transform());

function play(world, { players, joined, left }) {
  for (const seat of left) world.despawn(walkerOf(world, seat));
  for (const seat of joined) spawn(world, seat);
  for (const { seat, input, pressed } of players) {
    const by = walkerOf(world, seat);
    const [walker, at] = [world.need(by, Walker), world.need(by, Transform)];
    at.x += input.move.x * 4;
    at.y += world.random.between(-1, 1) * input.move.y;
    walker.gifts += input.give?.count ?? 0;
    if (!pressed.shout) continue;
    walker.shouts++;
    world.emit(Shouted({ by, x: at.x }));
  }
}

export const tagWith = (changes = {}) =>
  defineGame({
    id: "tag",
    version: 1,
    players: 4,
    actions: {
      move: { kind: "direction" },
      aim: { kind: "pointer" },
      shout: { kind: "button", keys: [] },
      back: { kind: "button", keys: [] },
      give: { kind: "command", fields: { count: 0, note: "" } },
    },
    state: [Walker],
    spared: [Meter],
    rewind: {
      seconds: 2,
      when: ({ input }) => input.back,
      onTick: ({ timeline }) =>
        timeline.setResource(Meter, { spent: timeline.resource(Meter).spent + 1 }),
    },
    scenes: {
      play: {
        enter: (world, { players }) => players.map(({ seat }) => spawn(world, seat)),
        update: [play],
      },
    },
    ...changes,
  });

export const tag = tagWith();

/** Changes what it does every few ticks. */
export function fidget(random, { rewinds = true } = {}) {
  let held = {};
  return () => {
    if (random.chance(0.15))
      held = {
        move: { x: random.between(-1, 1), y: random.between(-1, 1) },
        shout: random.chance(0.4),
        back: rewinds && random.chance(0.06),
      };
    return { ...held, give: random.chance(0.02) ? { count: 1, note: "a|b" } : null };
  };
}

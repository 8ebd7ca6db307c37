import { createTimeline, saveGame, Transform } from "byvalue";
import fc from "fast-check";
import { expect, test } from "vitest";
import { pack } from "../../../src/engine/history/recording-file.ts";
import { completeInput } from "../../../src/engine/input/input.ts";
import { identityOf } from "../../../src/engine/online/identity.ts";
import { Packer } from "../../../src/engine/online/packing.ts";
import { createNetwork } from "../../network.ts";
import { tag, tagWith, walkerOf } from "./tag.ts";

const SEEDED = { seed: 7, numRuns: 300 };
const fresh = (game = tag) => createTimeline(game);

function pair() {
  const network = createNetwork();
  const players = [network.join(fresh()), network.join(fresh())];
  network.run(2);
  return [network, ...players];
}

test("any input is packed and unpacked to the same", () => {
  const side = (most) => fc.double({ min: -most, max: most, noNaN: true });
  const input = fc.record({
    move: fc.record({ x: side(2), y: side(2) }),
    aim: fc.option(fc.record({ x: side(1e8), y: side(1e8) })),
    shout: fc.boolean(),
    back: fc.boolean(),
    give: fc.option(fc.record({ count: fc.integer(), note: fc.string({ unit: "binary" }) })),
  });
  const packer = new Packer(tag.actions);
  fc.assert(
    fc.property(input, (given) => {
      expect(packer.unpack(packer.pack(given))).toEqual(completeInput(tag.actions, given));
    }),
    SEEDED,
  );
  expect(packer.pack({})).toBe("");
  expect(() => packer.pack({ give: { count: 0, note: "x".repeat(2000) } })).toThrow(
    /The command "give" takes \d+ characters, and online the limit is 1024/,
  );
});

test("any text unpacks to an input that the game could have been given", () => {
  const pieces = [
    "|",
    ",",
    " ",
    "-",
    "v",
    "1",
    "zzzzzzzzzzzzzzzz",
    '{"give":',
    '{"count":"x"}',
    "}",
    "null",
  ];
  const packer = new Packer(tag.actions);
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces)), (parts) => {
      const input = packer.unpack(parts.join(""));
      expect(completeInput(tag.actions, input)).toEqual(input);
    }),
    SEEDED,
  );
});

test.each([
  ["another game", { id: "chess" }, /plays another game, "tag"/],
  ["another version", { version: 2 }, /plays version 1 of the game, and you have version 2/],
  ["other rules", { scenes: { play: { update: [() => 1] } } }, /with other rules than yours/],
  ["other seats", { players: 2 }, /with other rules than yours/],
])("%s is refused in plain words", (_, changes, words) => {
  const [network, one] = pair();
  const other = network.join(fresh(tagWith(changes)));
  network.run(1);
  expect([other.peer.status, one.peer.members.length]).toEqual(["closed", 2]);
  expect(other.peer.problem).toMatch(words);
});

test.each([
  ["what is no message", () => [{ kind: "input" }], /not valid/],
  ["input that names a seat", (tick) => [["input", [[tick, "1", 1]], 0]], /not valid/],
  ["input that is too long", (tick) => [["input", [[tick, "1".repeat(1025), 1]]]], /not valid/],
  ["a name that is too long", () => [["name", "n".repeat(25)]], /not valid/],
  ["input too far ahead", (tick) => [["input", [[tick + 130, "1", 1]]]], /too far ahead/],
  ["a snapshot that was not asked for", (tick) => [["state", tick, "AAAA"]], /out of turn/],
  ["too many messages", () => Array(1100).fill(["name", "n"]), /too much/],
  [
    "too much input",
    (tick) => Array(200).fill(["input", [[tick, "1".repeat(1000), 0]]]),
    /too much/,
  ],
  ["calls for snapshot after snapshot", () => Array(4).fill(["again"]), /cannot keep up/],
])("one who sends %s is dropped, and the room goes on", (_, messages, words) => {
  const [network, one, two] = pair();
  for (const message of messages(two.peer.timeline.ticks)) two.peer.connection.send(message);
  network.run(3);
  expect([two.peer.status, one.peer.timeline.seats, one.peer.settled.tick]).toEqual([
    "closed",
    [0],
    240,
  ]);
  expect(two.peer.problem).toMatch(words);
});

test("no message at all can stop the relay or the others' game", () => {
  const [network, one] = pair();
  const hello = one.line.sent[0][1];
  const kind = fc.constantFrom(..."hello input ping hash state again name bye".split(" "));
  const part = fc.oneof(fc.anything({ maxDepth: 2 }), fc.nat(400), fc.constant([[200, "3", 1]]));
  const message = fc.oneof(
    part,
    fc.tuple(kind, fc.array(part, { maxLength: 2 })).map(([a, b]) => [a, ...b]),
  );
  let count = 0;
  fc.assert(
    fc.property(fc.array(message, { maxLength: 4 }), fc.boolean(), (messages, greets) => {
      const link = network.relay.connect({ receive() {}, closed() {} });
      if (greets) link.send(["hello", { ...hello, token: `stranger ${count++}` }]);
      for (const each of messages) link.send(each);
      network.run(0.03);
      link.send(["bye"]);
    }),
    SEEDED,
  );
  expect([one.peer.status, one.reports, one.peer.timeline.ticks > 700]).toEqual([
    "playing",
    [],
    true,
  ]);
});

test("input for a settled tick does not change it, and counts from the first that is open", () => {
  const [network, one, two] = pair();
  const before = one.peer.recording();
  two.hidden = true;
  two.peer.connection.send(["input", [[5, ",80 0", 0]]]);
  expect(one.peer.recording()).toBe(before);
  network.run(0.5);
  const { world } = one.peer.timeline;
  const [own, other] = [0, 1].map((seat) => world.read(walkerOf(world, seat), Transform, "x"));
  expect([own, other > 100 && other < 150]).toEqual([0, true]);
});

test.each([
  ["is no save", () => pack("[]")],
  ["is damaged", (save) => pack(save.replace('"tick":0', '"tick":1'))],
  ["is of another tick", (save) => pack(save)],
  ["swells past the limit", () => pack(" ".repeat(33 * 1024 * 1024))],
])("a snapshot that %s is not taken, and another player's is", (_, forge) => {
  const [network, one] = pair();
  const forged = forge(saveGame(fresh()));
  one.line.change = (message) => (message[0] === "state" ? ["state", message[1], forged] : message);
  const late = network.join(fresh());
  network.run(4);
  expect([late.peer.status, late.peer.settled]).toEqual(["playing", one.peer.settled]);
  expect(late.line.sent.filter(([kind]) => kind === "again")).toHaveLength(1);
});

test("if no snapshot is any good, or none comes, the newcomer is told", () => {
  const problems = [["state", "AAAA"], ["name"]].map(([kind, snapshot]) => {
    const network = createNetwork();
    const host = network.join(fresh());
    host.line.change = (message) =>
      message[0] !== "state" ? message : snapshot ? [kind, message[1], snapshot] : [kind, ""];
    network.run(1);
    const late = network.join(fresh());
    network.run(32);
    return late.peer.problem;
  });
  expect(problems[0]).toMatch(/^The room's game cannot be opened/);
  expect(problems[1]).toMatch(/^Nobody in the room has handed over the game/);
});

test("a name is kept as text, without what would break a line or turn it round", () => {
  const [network, one, two] = pair();
  two.peer.rename(" <b>Ann</b>\n\u202eX and much more than fits");
  network.run(0.2);
  expect(one.peer.members[1].name).toBe("<b>Ann</b>  X and much");
});

test("a room takes 24, and tells the next", () => {
  const network = createNetwork();
  const all = Array.from({ length: 25 }, () => network.join(fresh()));
  network.run(1.5);
  expect(all.map(({ peer }) => peer.problem).filter(Boolean)).toEqual([
    "This room is full: it has 24 people.",
  ]);
});

test("two builds whose systems differ only in a minifier's names are the same rules", () => {
  const rulesOf = (text) =>
    identityOf(tagWith({ scenes: { play: { update: [new Function("e", text)] } } })).rules;
  const [first, renamed, ...others] = [
    "Xe(e,[...t]).x+=4",
    "$a(e,[...n]).x+=4",
    "Xe(e,[...t]).y+=4",
    "Xe(e,[...t]).x+=5",
  ].map(rulesOf);
  expect([renamed, others.includes(first)]).toEqual([first, false]);
});

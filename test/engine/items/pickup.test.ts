import { defineItems, Fired, Held, Inventory, Item, Sprite, Transform, Weapon } from "byvalue";
import fc from "fast-check";
import { expect, test } from "vitest";
import { between, forAll } from "../../property.ts";
import { armoury, items, RULES } from "./armoury.ts";

test("a weapon that is taken is the same entity with the same rounds, and is active", () => {
  const { world, holder, lay, give } = armoury();
  give("sling");
  const bow = lay("bow", 10, { loaded: 2 });
  expect(items.take(world, holder, bow)).toEqual({
    ok: true,
    count: 1,
    slot: "long",
    replaces: null,
  });
  expect(items.active(world, holder)).toMatchObject({ id: bow, kind: "bow" });
  expect(world.read(bow, Weapon, "loaded")).toBe(2);
  expect(items.inReach(world, holder)).toEqual([]);
});

test("a swap leaves the old weapon in reach with its rounds", () => {
  const { world, holder, lay, give } = armoury();
  const old = give("bow", { loaded: 1 });
  const next = lay("bow", 40);
  const plan = items.canTake(world, holder, next);
  expect(plan).toMatchObject({ replaces: old });
  expect(items.take(world, holder, next)).toEqual(plan);
  expect(items.inReach(world, holder)).toEqual([old]);
  expect(world.read(old, Weapon, "loaded")).toBe(1);
});

test("items in reach come nearest first, without those behind a wall", () => {
  const { world, holder, lay, wall } = armoury();
  const [, far, near, , apple] = [
    lay("bow", -12),
    lay("bow", 50),
    lay("sling", 20),
    lay("fan", 51),
    lay("apple", 5),
  ];
  wall(-8, 0, 2, 100);
  expect(items.inReach(world, holder)).toEqual([apple, near, far]);
  expect(items.inReach(world, holder, { types: ["long"] })).toEqual([far]);
});

test("a refusal gives its reason and changes nothing", () => {
  const { world, holder, lay, give, wall } = armoury();
  wall(-8, 0, 2, 100);
  const held = give("stone", { count: 12 });
  const gone = lay("bow");
  world.despawn(gone);
  const others = [lay("bow", 51), lay("bow", -20), lay("apple")];
  const before = world.hash();
  expect([gone, held, ...others].map((id) => items.take(world, holder, id).reason)).toEqual([
    "gone",
    "held",
    "too-far",
    "hidden",
    "full",
  ]);
  expect(items.drop(world, holder, others[0]).reason).toBe("not-held");
  expect(items.equip(world, holder, "long").reason).toBe("empty-slot");
  expect(items.equip(world, holder, "pouch").reason).toBe("not-wielded");
  expect(items.consume(world, holder, "stone", 13).reason).toBe("too-few");
  expect(world.hash()).toBe(before);
});

test("a pile tops up stacks, fills free places and leaves the rest, and new stacks look like it", () => {
  const { world, holder, lay, give } = armoury();
  give("arrow", { count: 7 });
  give("apple");
  const pile = lay("arrow", 10, { count: 20 });
  world.add(pile, Sprite({ name: "arrows" }));
  expect(items.take(world, holder, pile)).toMatchObject({ ok: true, count: 13 });
  const contents = items.contents(world, holder);
  expect(contents.map(({ kind, count }) => `${count} ${kind}`)).toEqual([
    "10 arrow",
    "1 apple",
    "10 arrow",
  ]);
  expect(world.read(contents[2].id, Sprite, "name")).toBe("arrows");
  expect(world.read(pile, Item, "count")).toBe(7);
});

test("a dropped item can always be taken back, however the walls stand", () => {
  forAll(
    [fc.array(between(2, 60), { minLength: 4, maxLength: 4 }), between(-4, 4)],
    ([left, right, up, down], angle) => {
      const { world, holder, give, wall } = armoury();
      const bow = give("bow");
      for (const x of [-left, right]) wall(x, 0, 2, 200);
      for (const y of [-up, down]) wall(0, y, 200, 2);
      items.drop(world, holder, bow, { angle });
      expect(world.read(holder, Inventory, "active")).toBeNull();
      expect(items.take(world, holder, bow).ok).toBe(true);
    },
  );
});

test("a holder's items despawn with it, and stay with it through a morph", () => {
  const { world, holder, give } = armoury();
  const bow = give("bow");
  world.morph(holder);
  expect(items.active(world, holder).id).toBe(bow);
  world.despawn(holder);
  expect(world.alive(bow)).toBe(false);
});

test.each([
  [
    (rules) => Object.assign(rules.kinds.bow.weapon, { magazine: 0 }),
    "rules.kinds.bow.weapon.magazine is 0",
  ],
  [
    (rules) => Object.assign(rules.kinds.bow.weapon, { ammo: "bolt" }),
    'rules.kinds.bow.weapon.ammo is "bolt"',
  ],
  [
    (rules) => Object.assign(rules.kinds.apple, { type: "fruit" }),
    'rules.kinds.apple.type is "fruit"',
  ],
  [
    (rules) => Object.assign(rules.kinds.apple, { stak: 2 }),
    "rules.kinds.apple.stak is not a field",
  ],
  [(rules) => Object.assign(rules.slots.long, { size: 2 }), "rules.slots.long.size is 2"],
  [
    (rules) => delete rules.kinds.fan.weapon.reloadTicks,
    "rules.kinds.fan.weapon.reloadTicks is missing",
  ],
])("bad rules are refused with their place: %#", (spoil, message) => {
  const rules = structuredClone(RULES);
  spoil(rules);
  expect(() => defineItems(rules)).toThrow(message);
});

test("after any pickups, swaps, drops, reloads and deaths, each item is in one place and no round is made or lost", () => {
  const names = [
    "take",
    "take",
    "take",
    "drop",
    "move",
    "equip",
    "fire",
    "fire",
    "reload",
    "wait",
    "wait",
    "walk",
    "die",
  ];
  const operation = fc.tuple(fc.constantFrom(...names), fc.nat(1), fc.nat());
  forAll([fc.array(operation, { minLength: 50, maxLength: 150 })], (operations) => {
    const { world, holder, lay, wall, wait } = armoury();
    const holders = [holder, world.spawn(Transform({ x: 20 }), Inventory())];
    wall(45, 0, 2, 30);
    const weapons = ["bow", "bow", "fan", "sling", "sling"].map((kind, index) =>
      lay(kind, index * 8, { loaded: index % 3 }),
    );
    for (const kind of ["arrow", "arrow", "stone", "stone", "apple"]) lay(kind, 15, { count: 7 });
    const totals = () => {
      const sums = { arrow: 0, stone: 0, apple: 0 };
      const add = (kind, count) => {
        sums[items.kinds[kind].weapon?.ammo ?? kind] += count;
      };
      for (const id of world.query(Item))
        add(
          items.kindOf(world, id),
          world.read(id, Weapon, "loaded") ?? world.read(id, Item, "count"),
        );
      for (const { kind } of world.events(Fired)) add(kind, 1);
      return sums;
    };
    const start = totals();

    for (const [name, who, pick] of operations) {
      const id = holders[who];
      const all = [...world.query(Item)];
      const own = items.contents(world, id);
      if (name === "take") items.take(world, id, all[pick % all.length]);
      if (name === "drop" && own.length > 0)
        items.drop(world, id, own[pick % own.length].id, { angle: pick });
      if (name === "move" && own.length > 0)
        items.move(world, id, own[pick % own.length].id, {
          slot: pick % 5 ? "pouch" : "long",
          index: (pick >> 3) % 4,
        });
      if (name === "equip") items.equip(world, id, pick % 2 ? "long" : "short");
      if (name === "fire") items.fire(world, id, { angle: 0 });
      if (name === "reload") items.reload(world, id);
      if (name === "wait") wait(1 + (pick % 4));
      if (name === "walk") world.set(id, Transform, { x: pick % 40 });
      if (name === "die") {
        for (const item of own) items.drop(world, id, item.id);
        world.despawn(id);
        holders[who] = world.spawn(Transform(), Inventory());
      }

      expect(totals()).toEqual(start);
      const carried = holders.flatMap((each) =>
        items.contents(world, each).map((item) => ({ ...item, each })),
      );
      const placed = [...carried.map((item) => item.id), ...world.query(Item, Transform)];
      expect(placed.sort()).toEqual([...world.query(Item)].sort());
      expect(new Set(carried.map(({ each, slot, index }) => `${each} ${slot} ${index}`)).size).toBe(
        world.query(Held).count(),
      );
      expect(
        carried.every(
          ({ kind, count, slot, index }) =>
            count <= items.kinds[kind].stack && index < (RULES.slots[slot].size ?? 1),
        ),
      ).toBe(true);
      expect(weapons.every((weapon) => world.alive(weapon))).toBe(true);
    }
  });
});

test("a moved item joins a stack, trades places, or is refused by its slot", () => {
  const { world, holder, give } = armoury();
  const apple = give("apple");
  give("stone", { count: 6 });
  const pouch = () =>
    items.contents(world, holder).map(({ index, count, kind }) => `${index}: ${count} ${kind}`);
  items.move(world, holder, items.at(world, holder, "pouch", 1).id, { slot: "pouch", index: 2 });
  items.move(world, holder, apple, { slot: "pouch", index: 2 });
  expect(pouch()).toEqual(["0: 4 stone", "1: 2 stone", "2: 1 apple"]);
  expect(items.move(world, holder, apple, { slot: "long", index: 0 }).reason).toBe("wrong-type");
  expect(items.move(world, holder, apple, { slot: "pouch", index: 3 }).reason).toBe(
    "no-such-place",
  );
});

import {
  Ambient,
  AnimationEnded,
  animate,
  Body,
  Camera,
  Cue,
  component,
  defineActions,
  defineGame,
  defineItems,
  distance,
  field,
  Held,
  type Id,
  Inventory,
  Light,
  Look,
  lerp,
  Name,
  Panel,
  type Part,
  resource,
  Sequence,
  Sprite,
  type Step,
  spawnMap,
  stepPhysics,
  Text,
  type Tick,
  type TileMap,
  Transform,
  Velocity,
  type World,
} from "byvalue";

const DAY_TICKS = 45 * 60;
const ENDINGS = {
  won: "The beacon burns, and the boats come home.\nYou win! [E] plays again.",
  lost: "Night has fallen on a dark beacon.\nHold Q to rewind, or press [E] to try again.",
};

const actions = defineActions({
  move: {
    kind: "direction",
    up: ["KeyW", "ArrowUp"],
    down: ["KeyS", "ArrowDown"],
    left: ["KeyA", "ArrowLeft"],
    right: ["KeyD", "ArrowRight"],
    stick: "LeftStick",
  },
  use: { kind: "button", keys: ["KeyE", "PadA"] },
  first: { kind: "button", keys: ["Digit1", "PadX"] },
  second: { kind: "button", keys: ["Digit2", "PadY"] },
  rewind: { kind: "button", keys: ["KeyQ", "PadLB"] },
  restart: { kind: "button", keys: ["KeyR", "PadStart"] },
});
type Turn = Tick<typeof actions>;

export const items = defineItems({
  reach: 60,
  slots: { bag: { accepts: ["goods"], size: 3 } },
  kinds: { coin: { type: "goods", stack: 9 }, oil: { type: "goods" }, boots: { type: "goods" } },
});

export const Level = resource("level", { map: field.data<TileMap | null>(null) });
export const Day = resource("day", { ticks: 0, end: field.oneOf("none", "won", "lost") });
const Stall = resource("stall", { wares: field.list(field.id()) });
const Ware = component("ware", { label: "", price: 0 });

export function named(world: World, name: string): Id {
  const id = world.find(name);
  if (!id) throw new Error(`Nothing is named ${name}`);
  return id;
}

/** With its feet as the pivot, sorting by y puts a thing behind what stands further down. */
const standing = (name: string, width: number, kind: "static" | "dynamic" = "static"): Part[] => [
  Sprite({ name }),
  Look({ sortsByY: true, pivot: { x: 0.5, y: 0.9 } }),
  Body({ kind, shape: { kind: "capsule", width, height: 16 } }),
];

function panel(world: World, name: string, y: number, [width, height]: number[], size = 20): void {
  world.spawn(
    Name({ name }),
    Transform({ y: (0.5 - y) * (height + 20) }),
    Look({ fixed: { x: 0.5, y } }),
    Sprite({ name: "panel" }),
    Panel({ width, height, border: 16 }),
    Text({ font: "Fredoka", size, color: 0x4b2c1c, width: width - 48 }),
  );
}

function lines(world: World, ...texts: string[]): Step[] {
  const id = named(world, "speech");
  const press: Step = { kind: "press", action: "use" };
  const steps = texts.flatMap((text): Step[] => [{ kind: "say", id, text: `${text}  [E]` }, press]);
  // Systems see the last press too. The wait keeps it from starting the talk again.
  return [...steps, { kind: "say", id, text: "" }, { kind: "wait", ticks: 2 }];
}
const say = (world: World, text: string): Id =>
  world.spawn(Sequence({ steps: lines(world, text) }));

function enter(world: World): void {
  const { map } = world.resource(Level);
  if (!map) throw new Error("Start the game with a Level");
  const lamp = Light({ color: 0xffb060, radius: 130, shadows: false });
  const factories = {
    hero: () => [...standing("hero", 20, "dynamic"), Velocity(), Inventory()],
    house: () => [...standing("house", 108), lamp],
    tree: () => standing("tree", 20),
    stall: () => standing("stall", 96),
    trader: () => standing("trader", 20),
    elder: () => standing("elder", 20),
    beacon: () => standing("beacon", 32),
    chest: () => standing("chest", 36),
  };
  const { bounds } = spawnMap(world, map, { factories });
  const [follow, elder] = [named(world, "hero"), named(world, "elder")];
  const hero = world.need(follow, Transform);
  world.spawn(Transform(hero), Camera({ follow, stiffness: 0.1, limits: bounds }));
  // An item with no Transform lies nowhere, and can be handed over from anywhere.
  world.spawn(...items.parts("oil"), Ware({ label: "Lamp oil, for one long night", price: 4 }));
  world.spawn(...items.parts("boots"), Ware({ label: "Swift boots, hardly worn", price: 2 }));
  panel(world, "status", 0, [520, 60], 16);
  panel(world, "speech", 1, [640, 84]);
  const errand = lines(
    world,
    "Maud: The beacon is dry, and the boats are still out! Bring me lamp oil before nightfall.",
    "Maud: Tobin sells it at the stall to the south. My savings are in the chest, east over the bridge.",
  );
  const walk = { kind: "move", id: elder, to: { x: hero.x - 40, y: hero.y }, ticks: 50 } as const;
  world.spawn(Sequence({ steps: [walk, ...errand] }));
}

function control(world: World, { input, pressed, scenes }: Turn): void {
  const hero = named(world, "hero");
  const isOver = world.resource(Day).end !== "none";
  const free = world.query(Sequence).count() === 0 && !isOver;
  const speed = !free ? 0 : items.count(world, hero, "boots") > 0 ? 230 : 140;
  world.set(hero, Velocity, { x: input.move.x * speed, y: input.move.y * speed });
  if (free && input.move.x !== 0) world.need(hero, Sprite).scaleX = Math.sign(input.move.x);
  if (pressed.restart || (pressed.use && isOver)) scenes.start("village");
  if (!free || !pressed.use) return;

  const near = (id: Id): boolean =>
    distance(world.need(hero, Transform), world.need(id, Transform)) < 60;
  const chest = named(world, "chest");
  if (near(chest) && world.need(chest, Sprite).name === "chest")
    animate(world, chest, ["ajar", "open"], { once: true, ticks: 24 });
  if (near(named(world, "trader")))
    scenes.push("shop", { resources: [Stall({ wares: [...world.query(Ware)] })] });
  if (!near(named(world, "elder"))) return;
  if (items.consume(world, hero, "oil", 1).ok) {
    const thanks = lines(world, "Maud: Just in time. Stand back, now!");
    world.spawn(Sequence({ steps: [...thanks, { kind: "cue", name: "kindle" }] }));
  } else say(world, "Maud: Coins from the chest in the east, oil from Tobin in the south. Hurry!");
}

function react(world: World): void {
  for (const _ of world.events(AnimationEnded)) {
    items.take(world, named(world, "hero"), world.spawn(...items.parts("coin", { count: 6 })));
    say(world, "Under a pile of old socks you find six coins.");
  }
  for (const _ of world.events(Cue)) {
    world.add(named(world, "beacon"), Light({ color: 0xffd890, radius: 480, shadows: false }));
    world.need(named(world, "beacon"), Sprite).name = "lit";
    world.setResource(Day, { ticks: DAY_TICKS, end: "won" });
  }
}

function passTime(world: World): void {
  const { ticks, end } = world.resource(Day);
  // The sun waits while anyone talks, so that slow readers lose nothing.
  if (end === "none" && world.query(Sequence).count() === 0)
    world.setResource(Day, { ticks: ticks + 1, end: ticks + 1 < DAY_TICKS ? "none" : "lost" });
  const dusk = (night: number): number => Math.round(lerp(255, night, ticks / DAY_TICKS));
  world.setResource(Ambient, { color: (dusk(80) << 16) | (dusk(72) << 8) | dusk(140) });
}

function show(world: World): void {
  const { ticks, end } = world.resource(Day);
  const bag = (["coin", "oil", "boots"] as const).map(
    (kind) => `${kind} ×${items.count(world, named(world, "hero"), kind)}`,
  );
  world.need(named(world, "status"), Text).text =
    `Nightfall in ${Math.ceil((DAY_TICKS - ticks) / 60)} s   ·   Bag:  ${bag.join("   ")}\n` +
    "WASD walk   ·   E talk, open   ·   hold Q rewind   ·   R restart";
  const speech = world.need(named(world, "speech"), Text);
  if (end !== "none") speech.text = ENDINGS[end];
  world.need(named(world, "speech"), Sprite).visible = speech.text !== "";
}

function trade(world: World, { pressed, scenes }: Turn): void {
  const hero = named(world, "hero");
  const offers = world.resource(Stall).wares.map((id, index) => {
    const { label, price } = world.need(id, Ware);
    if (world.has(id, Held)) return `${label}: sold`;
    if ([pressed.first, pressed.second][index] && items.consume(world, hero, "coin", price).ok)
      items.take(world, hero, id);
    const short = items.count(world, hero, "coin") < price ? " (too dear)" : "";
    return `[${index + 1}]  ${label}: ${price} coins${short}`;
  });
  const text = ["Tobin: What will it be?", "", ...offers, "", "[E]  Leave"].join("\n");
  world.need(named(world, "counter"), Text).text = text;
  if (pressed.use) scenes.pop();
  if (pressed.restart) scenes.start("village");
}

export const game = defineGame({
  id: "example-village",
  version: 1,
  actions,
  state: [Level, Day, Stall, Ware],
  rewind: { seconds: 20, when: ({ input }) => input.rewind },
  scenes: {
    village: { enter, update: [control, stepPhysics, react, passTime, show], resources: [Day] },
    shop: {
      enter: (world) => panel(world, "counter", 0.5, [520, 200]),
      update: [trade, show],
      resources: [Stall],
    },
  },
});

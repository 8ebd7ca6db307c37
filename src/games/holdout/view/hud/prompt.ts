import { type Control, clamp, type Id, type Vec, Weapon } from "byvalue";
import { Enemy } from "../../rules/enemies/enemy.ts";
import { placeOf } from "../../rules/motion.ts";
import { Player } from "../../rules/player/player.ts";
import { type ItemKind, items } from "../../rules/weapons/arsenal.ts";
import { isWeaponKind, WEAPONS } from "../../rules/weapons/kinds.ts";
import type { Own } from "../own-player.ts";
import { figure, keyOf, label, row } from "../parts.ts";
import type { HoldoutApp } from "../shell.ts";
import { amountOf, figuresOf, nameOf, traitOf } from "../words.ts";
import type { Field } from "./field.ts";

/** In ems, and never less than the style sheet makes them. */
const CARD = { height: 7.5, letters: 30 };
const LINE = { height: 2, letter: 0.6, rest: 4 };
/** The room that is left over the cube and the weapon, and under them, in the world's pixels. */
const GAP = { over: 36, under: 28 };

function comparison(kind: ItemKind, rival: ItemKind | undefined): Control {
  const theirs = rival ? figuresOf(rival) : [];
  const figures = figuresOf(kind).map(({ name, value, text }, index) => {
    const gain = Math.sign(value - (theirs[index]?.value ?? value));
    return figure(name, name, text, ["worse", "", "better"][gain + 1]);
  });
  return row("figures", figures, "compared");
}

/**
 * Says what E will do, beside the weapon and clear of the cube. With no enemy about, a card compares
 * it with the one that it would replace. It keeps clear of `others`, where prompts are already,
 * and adds its own place to them. Gives what is left unsaid of a rare weapon.
 */
export function showPrompt(
  app: HoldoutApp,
  seat: number,
  player: Own | undefined,
  { box, em }: Field,
  others: Vec[],
): string | undefined {
  const { world } = app.timeline;
  const window = seat === 0 ? "prompt" : `prompt ${seat}`;
  const isShown = player && !app.controls.modal;
  const item: Id | null | undefined = isShown ? world.read(player.id, Player, "prompt") : null;
  const kind = item && items.kindOf(world, item);
  const plan = item && player && items.canTake(world, player.id, item);
  if (!player || !item || !kind || !isWeaponKind(kind) || !plan?.ok)
    return void app.controls.close(window);

  const trait = traitOf(world, item);
  const { loaded } = world.need(item, Weapon);
  const replaced = plan.replaces && items.kindOf(world, plan.replaces);
  const name = `${trait ? `${trait.name} ` : ""}${nameOf(kind)}`;
  const text = !replaced
    ? `Take ${name}`
    : replaced === kind
      ? `Swap for ${name} · ${loaded} loaded`
      : `Swap ${nameOf(replaced)} for ${name}`;

  const at = placeOf(world, item);
  const over = app.toScreen({ x: at.x, y: Math.min(at.y, player.y) - GAP.over });
  const under = app.toScreen({ x: at.x, y: Math.max(at.y, player.y) + GAP.under });
  const [above, below] = [over.y - box.y, box.y + box.height - under.y];
  const isCard =
    replaced !== kind &&
    app.players.length === 1 &&
    world.query(Enemy).count() === 0 &&
    Math.max(above, below) > CARD.height * em;
  const isUnder = above < (isCard ? CARD : LINE).height * em;
  const { rules } = WEAPONS[kind];
  const blurb = trait?.text ?? WEAPONS[kind].blurb;
  const letters = isCard ? Math.max(text.length, blurb.length, CARD.letters) : text.length;
  const half = Math.min((letters * LINE.letter + LINE.rest) * em, box.width) / 2;

  const spare = amountOf(rules.ammo, items.count(world, player.id, rules.ammo));
  const card = (): Control[] => [
    comparison(kind, replaced || items.active(world, player.id)?.kind),
    label("blurb", blurb, trait ? "gold" : "note"),
    label("rounds", `${loaded} loaded, ${spare} spare`, "note"),
  ];
  const place = {
    x: Math.round(clamp(over.x, box.x + half, box.x + box.width - half)),
    y: Math.round(isUnder ? under.y : over.y),
  };
  const isInWay = ({ x, y }: Vec): boolean =>
    Math.abs(x - place.x) < 2 * half && Math.abs(y - place.y) < LINE.height * em;
  while (others.some(isInWay)) place.y += Math.ceil(em) * (isUnder ? 1 : -1);
  others.push(place);
  app.controls.open(
    {
      id: window,
      title: "Weapon in reach",
      style: `panel plate prompt ${app.players.length > 1 ? `seat-${seat}` : ""} ${isUnder ? "under" : ""} ${trait ? "rare" : ""}`,
      at: place,
    },
    [
      label("text", text, trait ? "gold" : "", { key: keyOf(player.person, "take") }),
      ...(isCard ? card() : []),
    ],
  );
  return trait && !isCard ? `${trait.name}: ${trait.text}` : undefined;
}

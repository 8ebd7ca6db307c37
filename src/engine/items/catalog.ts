import { BadValue, expectValue, oneOfRule } from "../values/bad-value.ts";
import { field, required } from "../world/field.ts";
import { acceptAs, toField } from "../world/field-type.ts";

export interface SlotRules {
  /** The item types that fit. */
  readonly accepts: readonly string[];
  /** How many stacks it holds: 1 by default. */
  readonly size?: number;
  /** What taking one more does when it is full. The default is to refuse. */
  readonly whenFull?: "refuse" | "swap";
  /** Whether it can be the active slot. Such a slot holds one stack. */
  readonly wielded?: boolean;
}

/** How a kind of weapon fires and reloads. */
export interface WeaponRules {
  /** The item kind that it reloads from. */
  readonly ammo: string;
  readonly magazine: number;
  /** Its rate: at 6 it fires ten times a second. */
  readonly ticksPerShot: number;
  readonly reloadTicks: number;
  /** Whether it loads one round per `reloadTicks`, and can be fired in between. */
  readonly loadsSingly?: boolean;
  /** Whether it goes on firing while the trigger is held. */
  readonly automatic?: boolean;
  /** Projectiles per round: 1 by default. */
  readonly pellets?: number;
  /** The whole angle of the cone, in radians. */
  readonly spread?: number;
  /** How far from the holder's centre the projectiles appear. */
  readonly muzzle?: number;
  readonly projectile: {
    /** In pixels per second. */
    readonly speed: number;
    readonly range: number;
    readonly damage: number;
    /** How many dynamic bodies it passes through. */
    readonly pierce?: number;
    /** How many times it bounces off static ones. */
    readonly bounces?: number;
  };
}

export interface ItemRules {
  /** What slots accept it by. */
  readonly type: string;
  /** The most that one stack in a slot holds: 1 by default. */
  readonly stack?: number;
  readonly weapon?: WeaponRules | null;
}

export interface CatalogRules<Kind extends string, Slot extends string> {
  /** How far from its centre a holder can take an item, in pixels. */
  readonly reach: number;
  /** The layers of the bodies that hide items, and that a drop does not pass. */
  readonly walls?: readonly string[];
  /** An item goes to the first slot with room that accepts it. */
  readonly slots: Readonly<Record<Slot, SlotRules>>;
  readonly kinds: Readonly<Record<Kind, ItemRules>>;
}

const counted = field.number(1, { min: 1, whole: true });
const optionalCount = field.number(0, { min: 0, whole: true });
const positive = required(field.number(1, { above: 0 }));

const RULES = toField({
  reach: positive,
  walls: field.list(""),
  slots: field.dictionary({
    accepts: required(field.list("")),
    size: counted,
    whenFull: field.oneOf("refuse", "swap"),
    wielded: false,
  }),
  kinds: field.dictionary({
    type: required(""),
    stack: counted,
    weapon: field.optional({
      ammo: required(""),
      magazine: required(counted),
      ticksPerShot: required(counted),
      reloadTicks: required(counted),
      loadsSingly: false,
      automatic: false,
      pellets: counted,
      spread: field.number(0, { min: 0, max: 2 * Math.PI }),
      muzzle: field.number(0, { min: 0 }),
      projectile: {
        speed: positive,
        range: positive,
        damage: required(field.number(0)),
        pierce: optionalCount,
        bounces: optionalCount,
      },
    }),
  }),
});

type Checked = ReturnType<typeof RULES.accept>;
export type Kind = Checked["kinds"][string];
export type WeaponKind = NonNullable<Kind["weapon"]>;

/** A game's item rules, checked and with their defaults filled in. */
export interface Catalog extends Checked {
  /** In the order that the game gave them. */
  readonly slotNames: readonly string[];
}

export function checkCatalog(rules: CatalogRules<string, string>): Catalog {
  const checked = acceptAs("defineItems: rules", RULES, rules);
  const { slots, kinds } = checked;
  for (const [name, slot] of Object.entries(slots)) {
    expectValue(
      !slot.wielded || slot.size === 1,
      `defineItems: rules.slots.${name}.size`,
      slot.size,
      "1 in a wielded slot",
    );
  }
  const types = new Set(Object.values(slots).flatMap((slot) => slot.accepts));
  for (const [name, { type, stack, weapon }] of Object.entries(kinds)) {
    const place = `defineItems: rules.kinds.${name}`;
    expectValue(
      types.has(type),
      `${place}.type`,
      type,
      `a type that a slot accepts: ${oneOfRule(types)}`,
    );
    if (!weapon) continue;
    if (stack !== 1) throw new BadValue(`${place}.stack`, `is ${stack}, but weapons do not stack`);
    const ammo = Object.keys(kinds).filter((each) => !kinds[each].weapon);
    expectValue(ammo.includes(weapon.ammo), `${place}.weapon.ammo`, weapon.ammo, oneOfRule(ammo));
  }
  return { ...checked, slotNames: Object.keys(rules.slots) };
}

export function kindNamed(catalog: Catalog, name: string): Kind {
  if (Object.hasOwn(catalog.kinds, name)) return catalog.kinds[name];
  throw new Error(
    `The item kind ${JSON.stringify(name)} is not ${oneOfRule(Object.keys(catalog.kinds))}`,
  );
}

export function slotNamed(catalog: Catalog, name: string): Catalog["slots"][string] {
  if (Object.hasOwn(catalog.slots, name)) return catalog.slots[name];
  throw new Error(`The slot ${JSON.stringify(name)} is not ${oneOfRule(catalog.slotNames)}`);
}

import type { Control } from "../../engine/controls/control.ts";
import { Item } from "../../engine/items/components.ts";
import { childrenOf, Parent } from "../../engine/scene/hierarchy.ts";
import { Sprite } from "../../engine/scene/sprite.ts";
import { show } from "../../engine/values/bad-value.ts";
import { equal } from "../../engine/values/data.ts";
import type { Component } from "../../engine/world/definitions.ts";
import type { Fields } from "../../engine/world/field-type.ts";
import { byId, type Id, isId } from "../../engine/world/id.ts";
import { Name } from "../../engine/world/name.ts";
import type { Snapshot } from "../../engine/world/snapshot.ts";
import type { AnyComponent } from "../../engine/world/table.ts";
import type { World } from "../../engine/world/world.ts";
import { createWorld } from "../../engine/world/world-core.ts";

const MOST_ROWS = 100;

export const note = (id: string, text: string, style = ""): Control => ({
  kind: "label",
  id,
  text,
  style,
});
/** A button that selects an entity. `place` keeps its ID apart from other links to the same one. */
export const link = (place: string, id: Id, text: string): Control => ({
  kind: "button",
  id: `select ${id} ${place}`,
  text,
  style: "bv-link",
});

const shortName = ({ name }: AnyComponent): string => name.replace("byvalue.", "");
const brief = (value: unknown): string =>
  typeof value === "number" ? String(Number(value.toFixed(3))) : show(value);

function componentsOf(world: World, id: Id): readonly AnyComponent[] {
  return world.core.store.blockOf(id)?.table.components ?? [];
}

function valuesOf(world: World, id: Id, component: AnyComponent): Fields | undefined {
  return world.get(id, component as Component<Fields>);
}

function titleOf(world: World, id: Id): string {
  if (!world.alive(id)) return `${id} (gone)`;
  const name =
    world.read(id, Name, "name") ?? world.read(id, Item, "kind") ?? world.read(id, Sprite, "name");
  return `${id} ${name ?? componentsOf(world, id).map(shortName).join(" ")}`;
}

function capped(rows: readonly Control[], total = rows.length): Control[] {
  return [
    ...rows.slice(0, MOST_ROWS),
    ...(total > MOST_ROWS ? [note("more", `…and ${total - MOST_ROWS} more`)] : []),
  ];
}

/** The scene graph; or with a search, the entities whose title or components match. */
export function entityList(world: World, search: string): Control[] {
  const wanted = search.trim().toLowerCase();
  if (wanted) {
    const matches = (id: Id): boolean =>
      `${titleOf(world, id)} ${componentsOf(world, id).map(shortName).join(" ")}`
        .toLowerCase()
        .includes(wanted);
    const found = [...world.query()].filter(matches).sort(byId);
    return capped(
      found.slice(0, MOST_ROWS).map((id) => link("list", id, titleOf(world, id))),
      found.length,
    );
  }
  const rows: Control[] = [];
  const visit = (id: Id, depth: number): void => {
    if (rows.length >= MOST_ROWS) return;
    rows.push(
      link(
        "list",
        id,
        `${"\u00a0\u00a0".repeat(depth)}${depth > 0 ? "└ " : ""}${titleOf(world, id)}`,
      ),
    );
    for (const child of childrenOf(world, id)) visit(child, depth + 1);
  };
  for (const root of [...world.query().without(Parent)].sort(byId)) visit(root, 0);
  return capped(rows, world.query().count());
}

/** An entity's live components, with a link for each ID in them and for each entity that it owns. */
export function entityDetails(world: World, id: Id): Control[] {
  const fields = componentsOf(world, id).flatMap((component) => [
    {
      kind: "label",
      id: `component ${component.name}`,
      role: "heading",
      text: shortName(component),
    } as const,
    ...Object.entries(valuesOf(world, id, component) ?? {}).map(([name, value], position) => {
      const { role } = component.type.fields[position];
      const place = `${component.name}.${name}`;
      return (role === "id" || role === "owner") && isId(value)
        ? link(place, value, `${name}: ${titleOf(world, value)}`)
        : note(`field ${place}`, `${name}: ${brief(value)}`);
    }),
  ]);
  const owned = world.core.store.index.owning.flatMap((relation) =>
    world
      .owned(id, relation)
      .map((each) =>
        link(
          `owns ${relation.name}`,
          each,
          `owns (${shortName(relation)}): ${titleOf(world, each)}`,
        ),
      ),
  );
  return [note("title", titleOf(world, id), "bv-strong"), ...fields, ...owned.slice(0, MOST_ROWS)];
}

function differences(
  before: Fields | undefined,
  after: Fields | undefined,
  name: string,
): string[] {
  if (!before || !after) return [`${after ? "+" : "−"}${name}`];
  return Object.keys(after)
    .filter((key) => !equal(before[key], after[key]))
    .map((key) => `${name}.${key}: ${brief(before[key])} → ${brief(after[key])}`);
}

/** What differs between a marked tick and the present. */
export function changeList(world: World, mark: Snapshot): Control[] {
  const past = createWorld();
  past.restore(mark);
  const then = past.core.resources.save();
  const resources = [...world.core.resources.save()].flatMap(([resource, value]) =>
    differences(then.get(resource), value, resource.name),
  );
  const changed = [...new Set([...past.query(), ...world.query()])]
    .filter((id) => world.changedSince(mark, id))
    .sort(byId);
  const rows = changed.slice(0, MOST_ROWS).map((id) => {
    if (!past.alive(id) || !world.alive(id))
      return link(
        "change",
        id,
        world.alive(id) ? `${titleOf(world, id)}: spawned` : `${titleOf(past, id)}: despawned`,
      );
    const components = [...new Set([...componentsOf(past, id), ...componentsOf(world, id)])];
    const lines = components.flatMap((each) =>
      differences(valuesOf(past, id, each), valuesOf(world, id, each), shortName(each)),
    );
    return link("change", id, [titleOf(world, id), ...lines].join("\n"));
  });
  return [note("resources", resources.join("\n")), ...capped(rows, changed.length)];
}

import type { Actions } from "../input/actions.ts";
import { type Draft, type Game, sceneNamed } from "../scene/game.ts";
import type { TimelineState } from "../scene/timeline.ts";
import { BadValue, expectValue, messageOf, within } from "../values/bad-value.ts";
import { BLOCK_ROWS } from "../world/block.ts";
import type { Definition, Filled } from "../world/definitions.ts";
import type { Fields } from "../world/field-type.ts";
import { type Id, SLOTS } from "../world/id.ts";
import type { ResourceValues } from "../world/resources.ts";
import { type SavedBlock, toSnapshot } from "../world/snapshot.ts";
import type { FreeId } from "../world/store.ts";
import { type Table, Tables } from "../world/table.ts";
import { isOwning } from "../world/value-index.ts";
import { type StoredState, toDraft } from "./draft.ts";
import { TOOLKIT_STATE } from "./toolkit-state.ts";

export interface RebuildOptions {
  /** Drops components, resources and fields that the game no longer has, in place of refusing them. */
  readonly lenient?: boolean;
}

function migrate<A extends Actions>(game: Game<A>, from: number, draft: Draft): void {
  for (let version = from; version < game.version; version++) {
    const migration = game.migrations?.[version];
    if (!migration) throw new Error(`the game has no migration from version ${version}`);
    try {
      migration(draft);
    } catch (cause) {
      throw new Error(`the migration from version ${version} failed: ${messageOf(cause)}`, {
        cause,
      });
    }
  }
}

/** Gives a function that checks records by name against the definitions of one kind. */
function filler<K extends Definition["kind"]>(
  kind: K,
  all: readonly Definition[],
  lenient: boolean,
): (records: Readonly<Record<string, Fields>>) => Filled<K>[] {
  const byName = new Map(
    all
      .filter((each): each is Definition<K> => each.kind === kind)
      .map((each) => [each.name, each]),
  );
  return (records) =>
    Object.entries(records).flatMap(([name, fields]) => {
      const definition = byName.get(name);
      if (!definition && lenient) return [];
      if (!definition) throw new BadValue(name, `is not a ${kind} of this game`);
      const given = lenient
        ? Object.fromEntries(
            Object.entries(fields).filter(([key]) => definition.type.names.includes(key)),
          )
        : fields;
      try {
        return { definition, values: definition.type.acceptAll(given) };
      } catch (error) {
        throw within(name, error);
      }
    });
}

function resourcesOf(filled: readonly Filled<"resource">[]): ResourceValues {
  return new Map(
    filled.map(({ definition, values }) => [
      definition,
      Object.freeze(definition.type.toRecord(values)),
    ]),
  );
}

type Rows = ReadonlyMap<Id, readonly Filled<"component">[]>;

/** Every owner must be alive, and no chain of one relation may come round. */
function checkOwners(rows: Rows): void {
  const relations = new Map<Definition, Map<Id, readonly Id[]>>();
  for (const [id, parts] of rows) {
    for (const { definition, values } of parts.filter((part) => isOwning(part.definition))) {
      const owners = definition.indexed.map((position) => values[position] as Id);
      for (const owner of owners)
        expectValue(rows.has(owner), `entity ${id}: ${definition.name}`, owner, "a living entity");
      relations.set(definition, (relations.get(definition) ?? new Map()).set(id, owners));
    }
  }
  for (const [{ name }, unchecked] of relations) {
    // A walk up through the owners. Only a cycle leads it to an entity that it is still above.
    const path = new Set<Id>();
    for (const stack = [...unchecked.keys()]; stack.length > 0; ) {
      const id = stack[stack.length - 1];
      const owners = unchecked.get(id);
      if (!owners || path.delete(id)) {
        unchecked.delete(id);
        stack.pop();
        continue;
      }
      path.add(id);
      if (owners.some((owner) => path.has(owner)))
        throw new BadValue(`entity ${id}: ${name}`, "makes a cycle");
      stack.push(...owners);
    }
  }
}

function blocksOf(rows: Rows, scopeOf: (id: Id) => number): SavedBlock[] {
  const tables = new Tables();
  const members = new Map<Table, Id[]>();
  for (const [id, parts] of rows) {
    const table = tables.only(
      scopeOf(id),
      parts.map(({ definition }) => definition),
    );
    if (!members.get(table)?.push(id)) members.set(table, [id]);
  }
  return tables.all.flatMap((table) => {
    const all = members.get(table) ?? [];
    return Array.from({ length: Math.ceil(all.length / BLOCK_ROWS) }, (_, index) => {
      const ids = all.slice(index * BLOCK_ROWS, (index + 1) * BLOCK_ROWS);
      const values = table.components.map((component) => {
        const parts = ids.map(
          (id) => rows.get(id)?.find(({ definition }) => definition === component)?.values ?? [],
        );
        return component.type.names.map((_, position) => parts.map((part) => part[position]));
      });
      return { scope: table.scope, components: table.components, ids, values };
    });
  });
}

/** Migrates a stored state from `version`, and checks every value of it against the game. */
export function rebuild<A extends Actions>(
  game: Game<A>,
  version: number,
  state: StoredState,
  { lenient = false }: RebuildOptions = {},
): TimelineState {
  const draft = toDraft(state);
  migrate(game, version, draft);
  const { tick, random, slots, blocks } = state.world;
  const scenes = [...draft.scenes];
  expectValue(scenes.length > 0, "The scene stack", scenes, "one scene or more");
  for (const scene of scenes) sceneNamed(game, scene);

  const definitions = [...TOOLKIT_STATE, ...(game.state ?? [])];
  const scopes = new Map(
    blocks.flatMap(({ ids, scope }) =>
      ids.map((id) => [id, Math.min(scope, scenes.length)] as const),
    ),
  );
  const fill = filler("component", definitions, lenient);
  const rows = new Map<Id, Filled<"component">[]>();
  for (const { id, components } of draft.entities) {
    if (!scopes.has(id) || rows.has(id))
      throw new BadValue(
        `entity ${id}`,
        "was added by a migration, which may only change and remove entities",
      );
    try {
      rows.set(id, fill(components));
    } catch (error) {
      throw within(`entity ${id}: `, error);
    }
  }
  checkOwners(rows);

  const removed = [...scopes.keys()].filter((id) => !rows.has(id)).map((id) => (id + SLOTS) as Id);
  const free = [...removed, ...state.world.free].reduceRight<FreeId | null>(
    (below, id) => ({ id, below }),
    null,
  );
  const resources = resourcesOf(filler("resource", definitions, lenient)(draft.resources));
  return {
    ticks: state.ticks,
    spared: resourcesOf(filler("resource", game.spared ?? [], lenient)(draft.spared)),
    world: toSnapshot({
      tick,
      scenes,
      random,
      slots,
      free,
      resources,
      blocks: blocksOf(rows, (id) => scopes.get(id) ?? 0),
    }),
  };
}

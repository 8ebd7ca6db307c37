import { within } from "../values/bad-value.ts";
import { equal } from "../values/data.ts";
import type { Definition, Filled, Resource } from "./definitions.ts";
import type { Fields } from "./field-type.ts";
import type { Registry } from "./registry.ts";

export type ResourceValues = ReadonlyMap<Definition<"resource">, Fields>;

const defaults = new WeakMap<Definition, Fields>();

function defaultOf(resource: Definition): Fields {
  let value = defaults.get(resource);
  if (!value) {
    value = Object.freeze(resource.type.toRecord(resource.type.acceptAll({})));
    defaults.set(resource, value);
  }
  return value;
}

/** The resources of a world or a timeline. One that was never set has its defaults. */
export class Resources {
  readonly #registry: Registry;
  #values = new Map<Definition<"resource">, Fields>();

  constructor(registry: Registry, declared: readonly Definition[] = []) {
    this.#registry = registry;
    for (const each of declared) if (isResource(each)) this.reset(each);
  }

  get<T>(resource: Resource<T>): T {
    this.#registry.admit(resource, "resource");
    return (this.#values.get(resource) ?? defaultOf(resource)) as T;
  }

  set<T>(resource: Resource<T>, changes: Partial<T>): void {
    const current = this.get(resource);
    try {
      this.put({
        definition: resource,
        values: resource.type.acceptAll({ ...current, ...changes }),
      });
    } catch (error) {
      throw within(`setResource: ${resource.name}`, error);
    }
  }

  put(filled: Filled<"resource">): void {
    this.#registry.admitFilled(filled, "resource");
    this.#values.set(
      filled.definition,
      Object.freeze(filled.definition.type.toRecord(filled.values)),
    );
  }

  /** Keeps a value as it is, with no check or copy: for the toolkit's own, which no game can reach. */
  entrust<T>(resource: Resource<T>, value: T): void {
    this.#registry.admit(resource, "resource");
    this.#values.set(resource, value as Fields);
  }

  reset(resource: Definition<"resource">): void {
    this.#registry.admit(resource, "resource");
    this.#values.set(resource, defaultOf(resource));
  }

  /** Undeclared resources at their defaults are left out: set back, they equal never set. */
  save(): ResourceValues {
    const kept = [...this.#values].filter(
      ([resource, value]) =>
        this.#registry.declares(resource) || !equal(value, defaultOf(resource)),
    );
    return new Map(kept);
  }

  load(values: ResourceValues): void {
    const declared = [...this.#values.keys()].filter((each) => this.#registry.declares(each));
    this.#values = new Map([
      ...declared.map((each) => [each, defaultOf(each)] as const),
      ...values,
    ]);
  }
}

function isResource(definition: Definition): definition is Definition<"resource"> {
  return definition.kind === "resource";
}

export function resourcesByName(values: ResourceValues): Record<string, Fields> {
  return Object.fromEntries([...values].map(([resource, value]) => [resource.name, value]));
}

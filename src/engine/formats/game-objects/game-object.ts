interface Valued<Kind extends string, Value> {
  readonly kind: Kind;
  /** The numeric code as the file gives it, or null where it gives none. */
  readonly type: number | null;
  readonly name: string;
  readonly value: Value;
}

/** A named value of a GameObject. */
export type GameObjectVariable =
  | Valued<"String", string>
  | Valued<"Number", number>
  | Valued<"StringList", readonly string[]>
  | Valued<"NumberList", readonly number[]>
  | Valued<"GameObject", GameObject | null>
  | Valued<"GameObjectList", readonly GameObject[]>;

/** One object of a GameObject text file. */
export interface GameObject {
  readonly name: string;
  readonly type: string;
  readonly variables: readonly GameObjectVariable[];
}

export const VARIABLE_KINDS = [
  "String",
  "Number",
  "StringList",
  "NumberList",
  "GameObject",
  "GameObjectList",
] as const;

/** Objects inside objects. Each level is three levels of data, and data nests 256 deep at most. */
export const MOST_OBJECT_DEPTH = 48;

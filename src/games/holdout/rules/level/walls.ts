import type { MapLayer, MapObject } from "byvalue";

const WALL_WORD =
  /^(walls?|solids?|collides?|collid(ing|able|ers?)|collisions?|obstacles?|block(ing|ed|ers?)|impassable)$/;
/** "no collision" and "wall shadows" speak of walls, and are none. */
const DENIAL = /^(no|non|not|without|shadows?|decor?|decorations?|background|bg)$/;

/** Whether a word in the name means a wall: "walls_blocking" and "GroundCollision2", but not "nonblocking". */
function namesWall(name: string): boolean {
  const words = name
    .replace(/(?<=[a-z])[A-Z]|(?<=[A-Z])[A-Z](?=[a-z]{2})/g, " $&")
    .toLowerCase()
    .split(/[^a-z]+/);
  const isWhole = WALL_WORD.test(name.toLowerCase());
  return (
    isWhole ||
    (words.some((word) => WALL_WORD.test(word)) && !words.some((word) => DENIAL.test(word)))
  );
}

/** What the properties say. One such as "wallJump" can make a wall, but only a plain "wall" unmakes one. */
function markIn(properties: MapObject["properties"]): boolean | undefined {
  let mark: boolean | undefined;
  for (const [name, value] of Object.entries(properties)) {
    const word = typeof value === "object" ? "" : String(value).trim().toLowerCase();
    if (WALL_WORD.test(name.toLowerCase()) && /^(true|yes|1|false|no|0)$/.test(word))
      return /^(true|yes|1)$/.test(word);
    if (word === "true" && namesWall(name)) mark = true;
  }
  return mark;
}

/** Takes the usual ways of marking walls, so that maps made for other games play as they are. */
export function isSolid(
  thing: Pick<MapObject, "className" | "properties">,
  layer: MapLayer,
): boolean | undefined {
  for (const { className, properties } of [thing, layer]) {
    const mark = markIn(properties);
    if (mark !== undefined) return mark;
    if (namesWall(className)) return true;
  }
  return namesWall(layer.name) || namesWall([...layer.groups, layer.name].join(" ")) || undefined;
}

import { expectValue } from "../../values/bad-value.ts";
import { type GameObject, type GameObjectVariable, MOST_OBJECT_DEPTH } from "./game-object.ts";
import { quote } from "./quoting.ts";

function numberText(number: number): string {
  expectValue(
    typeof number === "number" && !Number.isNaN(number),
    "A GameObject number",
    number,
    "a number",
  );
  return Object.is(number, -0) ? "-0" : String(number);
}

function valueLines(variable: GameObjectVariable, depth: number): string[] {
  const block = (lines: readonly string[]): string[] => ["value: {", ...lines, "} end value"];
  switch (variable.kind) {
    case "String":
      return [`value: ${quote(variable.value)}`];
    case "Number":
      return [`value: ${numberText(variable.value)}`];
    case "StringList":
      return block(variable.value.map(quote));
    case "NumberList":
      return block(variable.value.map(numberText));
    case "GameObject":
      return block(variable.value ? objectLines(variable.value, depth + 1) : []);
    case "GameObjectList":
      return block(variable.value.flatMap((object) => objectLines(object, depth + 1)));
  }
}

function objectLines({ name, type, variables }: GameObject, depth: number): string[] {
  if (depth > MOST_OBJECT_DEPTH)
    throw new RangeError(`GameObjects nest more than ${MOST_OBJECT_DEPTH} deep, at "${name}"`);
  const blocks = variables.flatMap((variable) => [
    `GameObjectVariable${variable.kind}: {`,
    ...(variable.type === null ? [] : [`type: ${numberText(variable.type)}`]),
    `name: ${quote(variable.name)}`,
    ...valueLines(variable, depth),
    "} end GameObjectVariable",
  ]);
  return [
    "GameObject {",
    `name: ${quote(name)}`,
    `type: ${quote(type)}`,
    ...blocks,
    "} end GameObject",
  ];
}

/** GameObject text that `loadGameObjects` reads back as the same objects. */
export function gameObjectsToText(objects: readonly GameObject[]): string {
  return objects.map((object) => `${objectLines(object, 1).join("\n")}\n`).join("");
}

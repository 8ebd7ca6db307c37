import { Doc, type DocValue } from "../doc.ts";
import { resolvePath } from "../paths.ts";
import type { Properties, Property } from "./tile-map.ts";

/** The members of a class in JSON. Their types are in the project file, so they stay as they are written. */
function untyped(value: DocValue): Property {
  if (value instanceof Doc)
    return Object.fromEntries(value.entries.map(([name, each]) => [name, untyped(each)]));
  if (typeof value !== "object" || value === null) return value;
  return value.map((each) =>
    each instanceof Doc && each.has("type") && each.has("value")
      ? readProperty(each)
      : untyped(each),
  );
}

function typed(doc: Doc, key: string, type: string): Property {
  const blank = (doc.get(key) ?? "") === "";
  switch (type.trim()) {
    case "int":
    case "float":
      return blank ? 0 : doc.number(key);
    case "bool":
      return !blank && doc.flag(key, false);
    case "file":
      return blank ? "" : resolvePath(doc.file, doc.text(key));
    case "object":
      return blank || doc.whole(key) === 0 ? null : { $object: doc.whole(key) };
    case "class":
      return doc.get(key) instanceof Doc ? untyped(doc.child(key)) : readProperties(doc);
    case "list":
      return doc.children(Array.isArray(doc.get(key)) ? key : "items").map(readProperty);
    case "string":
    case "color":
      return doc.text(key, "");
    default:
      return untyped(doc.get(key) ?? "");
  }
}

function readProperty(doc: Doc): Property {
  return typed(doc, "value", doc.text("type", ""));
}

/** Before Tiled 1.2, JSON kept the values in one object and their types in another. */
export function readOldProperties(values: Doc, types: Doc | undefined): Properties {
  return Object.fromEntries(
    values.entries.map(([name]) => [name, typed(values, name, types?.text(name, "") ?? "")]),
  );
}

export function readProperties(owner: Doc): Properties {
  const properties = owner.get("properties");
  if (properties instanceof Doc)
    return readOldProperties(properties, owner.optionalChild("propertytypes"));
  return Object.fromEntries(
    owner.children("properties").map((doc) => [doc.text("name"), readProperty(doc)]),
  );
}

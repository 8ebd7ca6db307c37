import { isRecord } from "../../values/bad-value.ts";
import { Doc, type DocValue } from "../doc.ts";
import { resolvePath } from "../paths.ts";
import type { Properties, Property } from "./tile-map.ts";

/** What a project file says about classes. Without one, each is empty. */
export interface ClassBook {
  membersOf(name: string): Doc[];
  defaultsOf(name: string): Properties;
}

/** A member of a class in JSON whose type no project gives. It stays as it is written. */
function untyped(value: DocValue, classes: ClassBook): Property {
  if (value instanceof Doc)
    return Object.fromEntries(value.entries.map(([name, each]) => [name, untyped(each, classes)]));
  if (typeof value !== "object" || value === null) return value;
  return value.map((each) =>
    each instanceof Doc && each.has("type") && each.has("value")
      ? readProperty(each, classes)
      : untyped(each, classes),
  );
}

/** Lays the members of a class over its defaults, at every depth. */
function over(defaults: Property | undefined, value: Property): Property {
  if (!isRecord(defaults) || !isRecord(value)) return value;
  const under = defaults as Properties;
  const members = Object.entries(value as Properties).map(([name, each]) => [
    name,
    over(Object.hasOwn(under, name) ? under[name] : undefined, each),
  ]);
  return { ...under, ...Object.fromEntries(members) };
}

/** Only the members that the file sets. Those of a class in JSON are typed by the project. */
function givenMembers(doc: Doc, key: string, className: string, classes: ClassBook): Properties {
  const values = doc.get(key);
  if (!(values instanceof Doc)) {
    return Object.fromEntries(
      doc
        .children("properties")
        .map((each) => [each.text("name"), given(each, "value", each, classes)]),
    );
  }
  const members = new Map(classes.membersOf(className).map((each) => [each.text("name"), each]));
  return Object.fromEntries(
    values.entries.map(([name]) => [name, given(values, name, members.get(name), classes)]),
  );
}

/** A map writes "propertytype", and a project "propertyType". */
function classOf(declaration: Doc): string {
  return declaration.text("propertytype", "") || declaration.text("propertyType", "");
}

function given(doc: Doc, key: string, declaration: Doc | undefined, classes: ClassBook): Property {
  const type = declaration?.text("type", "").trim() ?? "";
  return declaration && type === "class"
    ? givenMembers(doc, key, classOf(declaration), classes)
    : typed(doc, key, type, classes);
}

function typed(doc: Doc, key: string, type: string, classes: ClassBook): Property {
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
    case "list":
      return doc
        .children(Array.isArray(doc.get(key)) ? key : "items")
        .map((item) => readProperty(item, classes));
    case "string":
    case "color":
      return doc.text(key, "");
    default:
      return untyped(doc.get(key) ?? "", classes);
  }
}

export function readProperty(doc: Doc, classes: ClassBook): Property {
  const value = given(doc, "value", doc, classes);
  return doc.text("type", "").trim() === "class"
    ? over(classes.defaultsOf(classOf(doc)), value)
    : value;
}

/** Before Tiled 1.2, JSON kept the values in one object and their types in another. */
export function readOldProperties(
  values: Doc,
  types: Doc | undefined,
  classes: ClassBook,
): Properties {
  return Object.fromEntries(
    values.entries.map(([name]) => [
      name,
      typed(values, name, types?.text(name, "") ?? "", classes),
    ]),
  );
}

export function readProperties(owner: Doc, classes: ClassBook): Properties {
  const properties = owner.get("properties");
  if (properties instanceof Doc)
    return readOldProperties(properties, owner.optionalChild("propertytypes"), classes);
  return Object.fromEntries(
    owner.children("properties").map((doc) => [doc.text("name"), readProperty(doc, classes)]),
  );
}

/** What a property says as a flag. Tiled's default type is text, so "true" counts as well as true. */
export function flagOf(value: Property | undefined): boolean | undefined {
  const word = typeof value === "object" ? "" : String(value).trim().toLowerCase();
  return /^(true|yes|1)$/.test(word) ? true : /^(false|no|0)$/.test(word) ? false : undefined;
}

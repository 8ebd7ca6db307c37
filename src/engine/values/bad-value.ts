const LONGEST_SHOWN = 60;

/** A value as an error message quotes it: short, and with NaN and undefined intact. */
export function show(value: unknown, depth = 2): string {
  let text: string;
  if (typeof value === "string") text = JSON.stringify(value.slice(0, LONGEST_SHOWN));
  else if (typeof value === "function") text = "a function";
  else if (typeof value === "bigint") text = `${value}n`;
  else if (typeof value !== "object" || value === null) text = String(value);
  else if (depth === 0) text = "…";
  else if (Array.isArray(value)) {
    text = `[${value
      .slice(0, 20)
      .map((each) => show(each, depth - 1))
      .join(", ")}]`;
  } else if (isRecord(value)) {
    const fields = Object.keys(value)
      .slice(0, 20)
      .map((key) => `${key}: ${show(value[key], depth - 1)}`);
    text = `{${fields.join(", ")}}`;
  } else text = `a ${value.constructor?.name ?? "class instance"}`;
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}

/** Whether this is an object literal, as opposed to a list or an instance of a class. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return (
    prototype === Object.prototype ||
    prototype === null ||
    Object.getPrototypeOf(prototype) === null
  );
}

/** A plain copy of what `each` or `need` has lent. Any other value is returned as it is. */
export function unlent<T>(value: T): T {
  if (typeof value !== "object" || value === null || !("$loan" in value)) return value;
  const { $loan, $turn } = value as T & { $loan: { copy(turn: number): T }; $turn: number };
  if (!isRecord(value)) return $loan.copy($turn);
  throw new BadValue(
    "",
    "is spread from what each or need has lent, whose fields do not spread. Pass that itself, or spread world.get",
  );
}

/** A value that breaks a rule. Each container that it passes on its way up adds to its place. */
export class BadValue extends Error {
  readonly place: string;
  readonly problem: string;

  constructor(place: string, problem: string) {
    super(`${place || "the value"} ${problem}`);
    this.place = place;
    this.problem = problem;
  }
}

export function mustBe(value: unknown, rule: string, place = ""): BadValue {
  return new BadValue(place, `is ${show(value)}, but must be ${rule}`);
}

/** Puts `outer` in front of a BadValue's place. Any other error is returned as it is. */
export function within(outer: string, error: unknown): unknown {
  return error instanceof BadValue ? new BadValue(outer + error.place, error.problem) : error;
}

export function expectValue(
  valid: boolean,
  place: string,
  value: unknown,
  rule: string,
): asserts valid {
  if (!valid) throw mustBe(value, rule, place);
}

export function oneOfRule(choices: Iterable<string>): string {
  const quoted = Array.from(choices, (choice) => JSON.stringify(choice));
  return quoted.length > 0
    ? `one of ${quoted.join(", ")}`
    : "one of the choices, and there are none";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

// The only file of the engine that names what rules may not call.
import { type SystemRun, watchSystems } from "../scene/watchers.ts";

const CHANCE = "Use world.random, which is saved and rewound.";
const TIME = "Use world.tick, which counts 60 to a second.";
const APPROXIMATE =
  "acos acosh asin asinh atan atanh cbrt cosh exp expm1 log log10 log1p log2 sinh tan tanh";
const LAST_BIT = "Engines differ in its last bit";

/** Each function, as its owner, the owner's name, its own name and the way out. */
function suspects(): [object | undefined, string, string, string][] {
  const math = (name: string, advice: string): [object, string, string, string] => [
    Math,
    "Math.",
    name,
    advice,
  ];
  return [
    math("random", CHANCE),
    ...["sin", "cos", "atan2"].map((name) => math(name, `${LAST_BIT}: use Byvalue's ${name}.`)),
    math("hypot", `${LAST_BIT}: use Byvalue's distance, or Math.sqrt.`),
    math("pow", `${LAST_BIT}: multiply in its place.`),
    ...APPROXIMATE.split(" ").map((name) =>
      math(
        name,
        `${LAST_BIT}: build it from + - * /, Math.sqrt, and Byvalue's sin, cos and atan2.`,
      ),
    ),
    [globalThis.crypto, "crypto.", "getRandomValues", CHANCE],
    [globalThis.crypto, "crypto.", "randomUUID", CHANCE],
    [globalThis.performance, "performance.", "now", TIME],
    [Date, "Date.", "now", TIME],
    [globalThis, "new ", "Date", TIME],
    [globalThis, "", "setTimeout", "Use a Timer, which is saved and rewound."],
    [globalThis, "", "setInterval", "Use a Timer, which is saved and rewound."],
  ];
}

/** `what` is a sentence without its subject, as in "calls Math.random. Use…". */
type Report = (run: SystemRun, what: string) => void;

const reports: Report[] = [];
let undo: (() => void)[] = [];

function replace(owner: object, name: string, value: unknown): () => void {
  const own = Object.getOwnPropertyDescriptor(owner, name);
  Reflect.defineProperty(owner, name, { configurable: true, writable: true, value });
  return () => {
    if (own) Reflect.defineProperty(owner, name, own);
    else Reflect.deleteProperty(owner, name);
  };
}

function install(): void {
  let running: SystemRun | undefined;
  const during = <T>(run: SystemRun | undefined, work: () => T): T => {
    const outer = running;
    running = run;
    try {
      return work();
    } finally {
      running = outer;
    }
  };
  // A console may read the clock, which is not the doing of the system that logs.
  for (const name of ["log", "info", "warn", "error", "debug"] as const) {
    const log = console[name];
    const quiet = (...given: unknown[]): void => during(undefined, () => log.apply(console, given));
    undo.push(replace(console, name, quiet));
  }
  for (const [owner, prefix, name, advice] of suspects()) {
    const original: unknown = owner && Reflect.get(owner, name);
    if (!owner || typeof original !== "function") continue;
    const note = (): void => {
      const run = running;
      if (!run) return;
      for (const report of reports)
        during(undefined, () => report(run, `calls ${prefix}${name}. ${advice}`));
    };
    const watched = new Proxy(original, {
      apply(target, self, given) {
        note();
        return Reflect.apply(target, self, given);
      },
      construct(target, given, kind) {
        // Only a date that is given nothing reads the clock.
        if (given.length === 0) note();
        return Reflect.construct(target, given, kind);
      },
    });
    undo.push(replace(owner, name, watched));
  }
  undo.push(watchSystems(during, { innermost: true }));
}

/**
 * Reports each call that a system makes to a clock, to unseeded chance or to approximate maths. The
 * calls go through unchanged. The function that it gives ends the watch and puts the globals back.
 */
export function watchInexactCalls(report: Report): () => void {
  if (reports.push(report) === 1) install();
  return () => {
    if (!reports.includes(report)) return;
    reports.splice(reports.indexOf(report), 1);
    if (reports.length > 0) return;
    for (const each of undo) each();
    undo = [];
  };
}

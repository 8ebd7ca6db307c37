// In development, warns of what would make a replay or a restore go otherwise.
import { firstDifference, placeOf } from "../../engine/exactness/difference.ts";
import { watchInexactCalls } from "../../engine/exactness/inexact-calls.ts";
import type { Actions } from "../../engine/input/actions.ts";
import type { TimelineCore, TimelineState } from "../../engine/scene/timeline.ts";
import { warnOnce } from "../../engine/values/slips.ts";
import type { App, View } from "../app.ts";
import type { Session } from "../history/session.ts";
import { nameOfView } from "../slips.ts";

export function guardSystems(signal: AbortSignal): void {
  const stop = watchInexactCalls(({ system, scene }, what) =>
    warnOnce(`The system "${system}" of scene "${scene}" ${what}`),
  );
  signal.addEventListener("abort", stop);
}

/** Compares the state on both sides of all that a view does, and so sees every way of writing. */
class WriteGuard<A extends Actions> {
  readonly #blamed = new Set<string>();
  #known: { readonly timeline: TimelineCore<A>; readonly state: TimelineState } | undefined;

  around<T>(app: App<A>, who: string, run: () => T): T {
    // In a room, a rollback changes the world between two calls.
    if (app.room) this.#known = undefined;
    this.check(app, "Code outside any system, such as a listener or a promise,");
    try {
      return run();
    } finally {
      this.check(app, who);
    }
  }

  check({ timeline: { core: timeline } }: App<A>, who: string): void {
    const known = this.#known;
    this.#known = timeline.failed ? undefined : { timeline, state: timeline.save() };
    const state = this.#known?.state;
    if (!state || known?.timeline !== timeline || known.state.ticks !== state.ticks) return;
    const difference = this.#blamed.has(who) ? undefined : firstDifference(known.state, state);
    if (!difference) return;
    this.#blamed.add(who);
    warnOnce(
      `${who} changed ${placeOf(difference)}. Only systems may write to the world, or replays will differ. Send a command with app.send, or use createRandom or app.effects for what is only shown.`,
    );
  }
}

/** The views, each with its hooks guarded against writing to the world. */
export function guardViews<A extends Actions>(views: readonly View<A>[]): View<A>[] {
  const guard = new WriteGuard<A>();
  const guardHooks = (app: App<A>, view: string, hooks: unknown): unknown => {
    if (Array.isArray(hooks)) return hooks.map((each) => guardHooks(app, view, each));
    const isPlain = typeof hooks === "object" && hooks !== null && !(Symbol.toStringTag in hooks);
    if (!isPlain || Object.isFrozen(hooks)) return hooks;
    return new Proxy(hooks, {
      get(target, name) {
        const hook: unknown = Reflect.get(target, name);
        if (typeof hook !== "function") return hook;
        const who = `The "${String(name)}" hook of ${view}`;
        return new Proxy(hook, {
          apply: (_, __, given) => guard.around(app, who, () => Reflect.apply(hook, target, given)),
        });
      },
    });
  };
  const betweenTicks: View<A> = (app) => {
    // A tick would hide what was written just before it.
    const { session } = app.history as App<A>["history"] & { readonly session: Session<A> };
    session.aroundStep = (step) => guard.around(app, "A tick", step);
    return undefined;
  };
  const guarded = views.map(
    (view, index) =>
      new Proxy(view, {
        apply(_, __, [app]) {
          const name = nameOfView(index, view.name);
          return guardHooks(
            app,
            name,
            guard.around(app, `The body of ${name}`, () => view(app)),
          );
        },
      }),
  );
  return [...guarded, betweenTicks];
}

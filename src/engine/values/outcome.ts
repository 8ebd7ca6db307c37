/** What an operation that may be refused gives: its result, or the reason why not. */
export type Outcome<Reason extends string, Result = unknown> =
  ({ readonly ok: true } & Result) | { readonly ok: false; readonly reason: Reason };

export function refuse<const Reason extends string>(
  reason: Reason,
): { readonly ok: false; readonly reason: Reason } {
  return { ok: false, reason };
}

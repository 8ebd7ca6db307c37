/** Those of a server. The limits within a room are in the protocol. */
export const SERVER_LIMITS = {
  /** In one process. */
  rooms: 2000,
  /** How often one address may ask for a room. It can save up ten seconds' worth. */
  joinsPerSecond: 10,
};

export type ServerLimits = typeof SERVER_LIMITS;

export interface RoomsOptions {
  /** With these, several processes share their rooms. `address` is the host and port by which players reach this one. */
  readonly shared?: { readonly redis: string; readonly address: string };
  readonly limits?: ServerLimits;
}

// The entry "byvalue/server": the rooms, for Vite's own servers. It runs in Node.

export { rooms } from "./vite-plugin.ts";

// What the standalone file loads to enter a room.
export { Client } from "colyseus.js";

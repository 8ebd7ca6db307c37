// A server for the load to go to. It prints its address, and then its processor time for each line that it is sent.
import { createInterface } from "node:readline";
import { serveSite } from "../../src/cli/site-server.ts";

const limits = { rooms: 2000, joinsPerSecond: 1000 };
const options = { port: 0, host: "127.0.0.1", rooms: () => ({ limits }) };
const { door, address } = await serveSite("docs", options);
await door.open();
console.log(address);
for await (const _ of createInterface({ input: process.stdin })) {
  const { user, system } = process.cpuUsage();
  console.log(JSON.stringify({ ms: (user + system) / 1000, bytes: process.memoryUsage.rss() }));
}
process.exit();

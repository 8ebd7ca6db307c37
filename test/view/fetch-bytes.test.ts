import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { fetchBytes } from "../../src/browser/page/fetch-bytes.ts";

beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** Gives the list of what was asked for. */
function serve(answer) {
  const asked = [];
  vi.stubGlobal("fetch", async (url, { signal }) => answer(url, asked.push(url), signal));
  return asked;
}

/** The file's text or the error's, however long it takes. */
async function read(address) {
  const result = fetchBytes(address).then(
    (bytes) => new TextDecoder().decode(bytes),
    ({ message }) => message,
  );
  await vi.runAllTimersAsync();
  return result;
}

const status = (code) => new Response("", { status: code });

/** Sends a letter every 20 seconds, and then ends or hangs. */
function trickle(text, signal, ends) {
  const start = (stream) => {
    signal.addEventListener("abort", () => stream.error(signal.reason));
    for (const [at, letter] of [...text].entries())
      setTimeout(() => stream.enqueue(new TextEncoder().encode(letter)), at * 20_000);
    if (ends) setTimeout(() => stream.close(), text.length * 20_000);
  };
  return new Response(new ReadableStream({ start }));
}

test.each([
  ["a.png?v=2", "a.png?v=2"],
  ["100%.png", "100%25.png"],
  ["level #1.tmx?v=2", "level %231.tmx?v=2"],
  ["what?.png", "what%3F.png"],
  ["a%20b.png", "a%2520b.png"],
  ["blob:http://localhost/1", "blob:http://localhost/1"],
])("%s is asked for as %s", async (address, url) => {
  const asked = serve(() => new Response("found"));
  expect([await read(address), asked]).toEqual(["found", [url]]);
});

test.each([
  ["sound?id=7", "sound?id=7"],
  ["map.old?", "map.old%3F"],
  ["v1.2?.png", "v1.2%3F.png"],
  ["assets/my%20sound.wav", "assets/my%20sound.wav"],
])("%s is also looked for as %s", async (address, url) => {
  serve((each) => (each === url ? new Response("found") : status(404)));
  expect(await read(address)).toBe("found");
});

test("a data address is read without a request, and a damaged one is named in short", async () => {
  const asked = serve(() => status(404));
  expect(await read("data:audio/wav;base64,aGk%3D")).toBe("hi");
  expect(await read("data:application/json,%7B%22é%C3%A9 5%")).toBe('{"éé 5%');
  expect(await read(`data:audio/wav;base64,${"!".repeat(999)}`)).toMatch(/^data:.{35}…: .{9,80}$/);
  expect(asked).toEqual([]);
});

test("a passing fault is tried again, and a missing file is not", async () => {
  serve((_, count) => {
    if (count === 1) throw new TypeError("Failed to fetch");
    return count === 2 ? status(503) : new Response("found");
  });
  expect(await read("a.png")).toBe("found");
  for (const [code, tries] of [
    [503, 3],
    [404, 1],
  ]) {
    const asked = serve(() => status(code));
    expect([await read("a.png"), asked.length]).toEqual([
      `a.png: the server answered ${code}`,
      tries,
    ]);
  }
});

test("a download may take minutes while it keeps coming, and is given up when it stands still", async () => {
  serve((_, __, signal) => trickle("slow but sure", signal, true));
  expect(await read("a.png")).toBe("slow but sure");
  const asked = serve((_, __, signal) => trickle("cut", signal, false));
  expect([await read("a.png"), asked.length]).toEqual(["a.png: nothing came for 30 seconds", 2]);
});

test("a request that waits behind a slow download has not stalled", async () => {
  const asked = serve((url, _, signal) =>
    url === "slow"
      ? trickle("slowly", signal, true)
      : new Promise((done, fail) => {
          signal.addEventListener("abort", fail);
          setTimeout(() => done(new Response("next")), 120_000);
        }),
  );
  expect(await Promise.all([read("slow"), read("queued")])).toEqual(["slowly", "next"]);
  expect(asked).toEqual(["slow", "queued"]);
});

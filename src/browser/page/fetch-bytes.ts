import { FileError } from "../../engine/formats/file-error.ts";
import { isNameless, withoutQuery } from "../../engine/formats/paths.ts";
import { readFileBytes } from "../../engine/formats/text.ts";

/** A download may take any time, so long as it never stands still for this long. */
const STALL_MS = 30_000;
/** The wait before each further try. */
const RETRY_MS = [300, 1200];

interface Fault {
  readonly kind: "missing" | "passing" | "stalled" | "lasting";
  readonly problem: string;
  readonly cause?: unknown;
}

/** Restarts the clocks of the requests that have no answer yet. The browser may be holding them behind the others. */
const unanswered = new Set<() => void>();

function faultOf({ ok, status, statusText, headers }: Response): Fault | undefined {
  if (!ok) {
    const passing = status >= 500 || status === 408 || status === 429;
    const problem = `the server answered ${status} ${statusText}`.trim();
    return { kind: passing ? "passing" : "missing", problem };
  }
  // Many servers answer a missing file with the site's front page.
  return headers.get("content-type")?.startsWith("text/html")
    ? { kind: "missing", problem: "the server has no such file" }
    : undefined;
}

function unreachable(url: string): Fault {
  if (/^blob:/i.test(url))
    return {
      kind: "lasting",
      problem: "it was revoked, or the page's content security policy lacks connect-src blob:",
    };
  if (globalThis.location?.protocol === "file:")
    return { kind: "lasting", problem: "a page that is opened as a file needs a web server" };
  return { kind: "passing", problem: "the server could not be reached" };
}

async function download(url: string): Promise<Uint8Array | Fault> {
  const stall = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const restart = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => stall.abort(), STALL_MS);
  };
  restart();
  unanswered.add(restart);
  try {
    const response = await fetch(url, { signal: stall.signal });
    unanswered.delete(restart);
    const fault = faultOf(response);
    if (fault) return fault;
    const reader = response.body?.getReader();
    const pieces: Uint8Array<ArrayBuffer>[] = [];
    for (;;) {
      for (const each of [restart, ...unanswered]) each();
      const piece = (await reader?.read())?.value;
      if (!piece) return new Uint8Array(await new Blob(pieces).arrayBuffer());
      pieces.push(piece);
    }
  } catch (cause) {
    return stall.signal.aborted
      ? { kind: "stalled", problem: `nothing came for ${STALL_MS / 1000} seconds`, cause }
      : { ...unreachable(url), cause };
  } finally {
    unanswered.delete(restart);
    clearTimeout(timer);
  }
}

async function downloadWithRetries(url: string): Promise<Uint8Array | Fault> {
  let result = await download(url);
  for (const [retries, waitMs] of RETRY_MS.entries()) {
    if (result instanceof Uint8Array) break;
    // A stall has cost the player much time already, so it gets one more try only.
    if (result.kind !== "passing" && (result.kind !== "stalled" || retries > 0)) break;
    await new Promise((done) => setTimeout(done, waitMs));
    result = await download(url);
  }
  return result;
}

/** What to ask the server for, likeliest first, since `%`, `#` and `?` may also be part of a file's name. */
function urlsOf(address: string): string[] {
  if (isNameless(address)) return [address];
  const escaped = (path: string): string => path.replace(/[%#?]/g, encodeURIComponent);
  const file = withoutQuery(address);
  return [...new Set([escaped(file) + address.slice(file.length), escaped(address), address])];
}

async function request(address: string): Promise<Uint8Array> {
  const faults: Fault[] = [];
  for (const url of urlsOf(address)) {
    const result = await downloadWithRetries(url);
    if (result instanceof Uint8Array) return result;
    faults.push(result);
    if (result.kind !== "missing") break;
  }
  const [{ problem, cause }] = faults;
  throw new FileError(address, undefined, problem, { cause });
}

/**
 * Reads a file by its path from the page, or by any address. A failure names the file. A `data:`
 * address needs no request, which a strict content security policy would forbid.
 */
export function fetchBytes(address: string): Promise<Uint8Array> {
  return readFileBytes(address, request);
}

import { FileError } from "../engine/formats/file-error.ts";
import { bytesOfData, nameOfAddress, urlsOf } from "./addresses.ts";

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

/** Reads a file by its path from the page, or by any address. A failure names the file. */
export async function fetchBytes(address: string): Promise<Uint8Array> {
  let first: Fault | undefined;
  // Decoded here, since a strict content security policy forbids fetching it.
  if (/^data:/i.test(address)) {
    const bytes = bytesOfData(address);
    if (bytes) return bytes;
  } else {
    for (const url of urlsOf(address)) {
      const result = await downloadWithRetries(url);
      if (result instanceof Uint8Array) return result;
      first ??= result;
      if (result.kind !== "missing") break;
    }
  }
  const problem = first?.problem ?? "this data address is damaged";
  throw new FileError(nameOfAddress(address), undefined, problem, { cause: first?.cause });
}

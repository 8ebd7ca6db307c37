import { FileError } from "../engine/formats/file-error.ts";

const TIME_LIMIT_MS = 60_000;

/** Reads a file from the site, relative to the page. A failure names the file. */
export async function fetchBytes(path: string): Promise<Uint8Array> {
  const fail = (problem: string, cause?: unknown): FileError =>
    new FileError(path, undefined, problem, { cause });
  try {
    const url = path.replace(/[%#?]/g, encodeURIComponent);
    const response = await fetch(url, { signal: AbortSignal.timeout(TIME_LIMIT_MS) });
    if (!response.ok)
      throw fail(`the server answered ${response.status} ${response.statusText}`.trim());
    // Many servers answer a missing file with the site's front page.
    if (response.headers.get("content-type")?.startsWith("text/html"))
      throw fail("the server has no such file");
    return new Uint8Array(await response.arrayBuffer());
  } catch (cause) {
    if (cause instanceof FileError) throw cause;
    const late = cause instanceof DOMException && cause.name === "TimeoutError";
    throw fail(
      late
        ? `no answer came in ${TIME_LIMIT_MS / 1000} seconds`
        : "the server could not be reached",
      cause,
    );
  }
}

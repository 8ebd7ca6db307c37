// The entry "byvalue/standalone": both entries in one file, for a script tag with no bundler.
export * from "./browser/index.ts";
export * from "./engine/index.ts";

import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The path of something in the package that this command came with. */
export function inPackage(path: string): string {
  const found = fileURLToPath(new URL(`../../${path}`, import.meta.url));
  if (!existsSync(found)) throw new Error(`${found} is missing. Run "npm run build" first`);
  return found;
}

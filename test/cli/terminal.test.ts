import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { byvalue } from "./run.ts";

const NAME = "a\u001b[2J\u009b\u202e\nb";

test.each([[["replay", NAME]], [["check", NAME]], [["play", "--port", NAME]], [[NAME]]])(
  "control codes in %j do not reach the terminal",
  (args) => {
    expect(byvalue(...args).stderr).toContain("a [2J   b");
  },
);

test("no command writes to the terminal but through the helper that removes control codes", () => {
  const writers = readdirSync("src/cli").filter((file) =>
    /\bconsole\.|process\.std(out|err)/.test(readFileSync(`src/cli/${file}`, "utf8")),
  );
  expect(writers).toEqual(["command.ts"]);
});

#!/usr/bin/env node
import { messageOf } from "../engine/values/bad-value.ts";
import { check } from "./check.ts";
import { type Command, print, printError, UsageError } from "./command.ts";
import { create } from "./new.ts";
import { play } from "./play.ts";
import { replay } from "./replay.ts";
import { serve } from "./serve.ts";

const COMMANDS = new Map<string, Command>([
  ["play", play],
  ["serve", serve],
  ["new", create],
  ["check", check],
  ["replay", replay],
]);

const HELP = `Usage: byvalue COMMAND

${[...COMMANDS.values()].map(({ usage, summary }) => `  ${usage}\n      ${summary}`).join("\n")}

byvalue COMMAND --help says more.`.split("\n");

async function main([name, ...args]: readonly string[]): Promise<number> {
  const wantsHelp = (word: string | undefined): boolean => word === "--help" || word === "-h";
  const command = COMMANDS.get(name);
  if (!command) {
    if (wantsHelp(name) || name === "help") print(...HELP);
    else if (name === undefined) printError(...HELP);
    else printError(`byvalue: there is no command "${name}".`, "", ...HELP);
    return wantsHelp(name) || name === "help" ? 0 : 2;
  }
  if (args.some(wantsHelp)) {
    print(`Usage: ${command.usage}`, "", command.summary, "", ...command.details.split("\n"));
    return 0;
  }
  try {
    return await command.run(args);
  } catch (error) {
    const misused =
      error instanceof UsageError ||
      (error instanceof Error && String(Reflect.get(error, "code")).startsWith("ERR_PARSE_ARGS"));
    printError(`byvalue ${name}: ${messageOf(error)}`);
    if (misused) printError(`Usage: ${command.usage}`);
    return misused ? 2 : 1;
  }
}

process.exitCode = await main(process.argv.slice(2));

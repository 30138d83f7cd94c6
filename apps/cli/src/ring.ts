#!/usr/bin/env node
import { version } from "../package.json";

const args = process.argv.slice(2);

// Scripts ask for the version to see that the program is there, so that loads nothing more.
if (args.length === 1 && (args[0] === "--version" || args[0] === "-V")) console.log(version);
else await (await import("./program.ts")).run(args, version);

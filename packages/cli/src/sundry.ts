#!/usr/bin/env node
import { createProgram } from "./program.js";
import { withoutQuotes } from "./windows-shell.js";

const args = process.argv.slice(2);
void createProgram().parseAsync(process.platform === "win32" ? withoutQuotes(args) : args, { from: "user" });

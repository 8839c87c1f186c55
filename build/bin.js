#!/usr/bin/env node
// The installed `plenum` command. It starts on the user's Node, which may be too old for the engine.
import { becomeCommandLine } from './setup/command-line.js';
import { script } from './setup/console.js';

await script(becomeCommandLine);

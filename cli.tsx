#!/usr/bin/env node
import module from 'node:module';
import {dispatch} from './source/commands/dispatch.js';
import {reportFailure} from './source/commands/output.js';

// From Node 22.8 this caches compiled code on disk, so modules that load after this line start faster next
// time.
(module as {enableCompileCache?: () => void}).enableCompileCache?.();

process.title = 'bridge-and-torch';
dispatch(process.argv.slice(2)).catch(reportFailure);

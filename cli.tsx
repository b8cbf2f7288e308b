#!/usr/bin/env node
import module from 'node:module';
import {dispatch} from './source/commands/dispatch.js';
import {reportFailure} from './source/commands/output.js';

// From Node 22.8, whatever loads after this line is compiled only once.
(module as {enableCompileCache?: () => void}).enableCompileCache?.();

dispatch(process.argv.slice(2)).catch(reportFailure);

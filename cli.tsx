import {dispatch} from './source/commands/dispatch.js';
import {reportFailure} from './source/commands/output.js';

dispatch(process.argv.slice(2)).catch(reportFailure);

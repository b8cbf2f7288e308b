// The process in which a player's own heuristic runs. Its only argument is the module's path.
import {existsSync, realpathSync} from 'node:fs';
import {pathToFileURL} from 'node:url';
import {Worker} from 'node:worker_threads';
import {viewOf} from '../heuristics/view.js';
import {createPuzzle, type Puzzle} from '../puzzle/puzzle.js';
import {LOADING, type MoveRequest, type Reply} from './messages.js';

const modulePath = process.argv[2];
// Node names a module by its real path in a stack trace, which is where an error's line is found.
const url = pathToFileURL(existsSync(modulePath) ? realpathSync(modulePath) : modulePath).href;
const send = process.send?.bind(process) as (reply: Reply) => void;
process.send = undefined;

// If the game is killed while the heuristic loops, only another thread can notice and end this process.
const WATCH_PARENT = `setInterval(() => {
	try { process.kill(${process.ppid}, 0); } catch { process.kill(process.pid, 'SIGKILL'); }
}, 500);`;
new Worker(WATCH_PARENT, {eval: true}).unref();

function describe(error: unknown): string {
	if (!(error instanceof Error)) return typeof error === 'object' ? JSON.stringify(error) : String(error);
	const line = error.stack?.split(`${url}:`)[1]?.match(/^\d+/)?.[0];
	return `${error.name}: ${error.message}${line ? ` (line ${line})` : ''}`;
}

/** Only ids go back, so nothing that the heuristic has attached to a person can break the message. */
function idsIn(answer: unknown): unknown {
	if (!Array.isArray(answer)) return answer === undefined ? undefined : typeof answer;
	return Array.from(answer, (entry) => String(entry?.id ?? entry));
}

let latestId = LOADING;
let puzzle: Puzzle;
process.on('uncaughtException', (error) => send({id: latestId, fault: `It threw ${describe(error)}`}));
process.on('disconnect', () => process.exit());

try {
	const {default: choose} = await import(url);
	process.on('message', async ({id, puzzle: draft, north, torch}: MoveRequest) => {
		latestId = id;
		if (draft) puzzle = createPuzzle(draft);
		const view = viewOf(puzzle, {north: BigInt(north), torch});
		// A heuristic may clone its view, and structuredClone refuses any function that it can see.
		Object.defineProperty(view, 'canCross', {enumerable: false});
		try {
			send({id, answer: idsIn(await choose(view))});
		} catch (error) {
			send({id, fault: `It threw ${describe(error)}`});
		}
	});
	send({
		id: LOADING,
		fault: typeof choose === 'function' ? undefined : 'It did not load: its default export is not a function',
	});
} catch (error) {
	send({id: LOADING, fault: `It did not load: ${describe(error)}`});
}

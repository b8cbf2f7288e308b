// The child process that runs a heuristic written by a player. own-heuristic.ts starts it, with the path of
// the player's module as its only argument.
import {spawnSync} from 'node:child_process';
import {existsSync, readFileSync, realpathSync} from 'node:fs';
import {pathToFileURL} from 'node:url';
import {Worker} from 'node:worker_threads';
import {viewOf} from '../heuristics/view.js';
import {createPuzzle, type Puzzle} from '../puzzle/puzzle.js';
import {LOADING, type MoveRequest, type Reply} from './messages.js';

const modulePath = process.argv[2];
// Resolve symbolic links, because Node's stack traces name a module by its real path, and `describe` searches
// the trace for this URL to find the line of an error.
const url = pathToFileURL(existsSync(modulePath) ? realpathSync(modulePath) : modulePath).href;
// Keep `process.send` for this file alone, so that the player's code does not send the game messages with it.
const send = process.send?.bind(process) as (reply: Reply) => void;
process.send = undefined;

// If the game is killed while the heuristic is stuck in a loop, the main thread here cannot react. So a
// second thread checks that the game is still running, and kills this process once it is not.
const WATCH_PARENT = `setInterval(() => {
	try { process.kill(${process.ppid}, 0); } catch { process.kill(process.pid, 'SIGKILL'); }
}, 500);`;
new Worker(WATCH_PARENT, {eval: true}).unref();

/**
 * A module that cannot be parsed has no line in its error's stack, so Node's own syntax check is asked for
 * it.
 */
function lineOfSyntaxError(): string | undefined {
	const type = modulePath.endsWith('.cjs') ? 'commonjs' : 'module';
	const options = {input: readFileSync(modulePath), encoding: 'utf8'} as const;
	const {stderr} = spawnSync(process.execPath, [`--input-type=${type}`, '--check'], options);
	return /^\[stdin\]:(\d+)/m.exec(stderr)?.[1];
}

/** Describes whatever the player's code threw, with the line number in their file if the stack has it. */
function describe(error: unknown, findLine?: () => string | undefined): string {
	if (!(error instanceof Error)) return typeof error === 'object' ? JSON.stringify(error) : String(error);
	const line = error.stack?.split(`${url}:`)[1]?.match(/^\d+/)?.[0] ?? findLine?.();
	return `${error.name}: ${error.message}${line ? ` (line ${line})` : ''}`;
}

/**
 * Reduces the heuristic's answer to a list of ids, so that nothing it has attached to a person can make the
 * reply impossible to send. An answer that is not a list is replaced by the name of its type.
 */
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
		// Hide `canCross` from structuredClone, which throws on functions: a heuristic may want to clone its
		// view.
		Object.defineProperty(view, 'canCross', {enumerable: false});
		try {
			send({id, answer: idsIn(await choose(view))});
		} catch (error) {
			send({id, fault: `It threw ${describe(error)}`});
		}
	});
	send({
		id: LOADING,
		fault: typeof choose === 'function' ? undefined : 'Its default export is not a function',
	});
} catch (error) {
	const isUnparsed = error instanceof SyntaxError && /\.[cm]?js$/i.test(modulePath);
	send({id: LOADING, fault: describe(error, isUnparsed ? lineOfSyntaxError : undefined)});
}

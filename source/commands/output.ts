import {writeSync} from 'node:fs';
import {InputError, messageOf, PlanError} from '../puzzle/errors.js';
import {printable} from '../puzzle/text.js';

// Writes to standard output and standard error, and ends the process with the right status after a failure.

const STDOUT = 1;
const STDERR = 2;
const CHUNK = 1 << 14;
const EXIT_ON_CRASH = 70;
const NARROWEST_PAGE = 60;
const PIPED_PAGE = 100;

/**
 * Writes synchronously, so that a slow reader cannot make output pile up in memory, and nothing is lost at
 * exit.
 */
function write(descriptor: number, text: string): void {
	// Only Node's own stream can write Unicode to a Windows console.
	if (process.platform === 'win32' && process.getBuiltinModule('node:tty').isatty(descriptor)) {
		(descriptor === STDOUT ? process.stdout : process.stderr).write(text);
		return;
	}
	const bytes = Buffer.from(text);
	for (let done = 0; done < bytes.length; ) {
		try {
			done += writeSync(descriptor, bytes, done);
		} catch (error) {
			const {code} = error as NodeJS.ErrnoException;
			if (code === 'EAGAIN') pause();
			else if (descriptor === STDERR) return;
			else if (code === 'EPIPE') process.exit(0);
			else throw new InputError(`Cannot write the output: ${messageOf(error)}`);
		}
	}
}

/** Sleeps for a millisecond, before another try at a non-blocking pipe that was not ready. */
export function pause(): void {
	Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
}

/** The columns that text may fill: those of the terminal, or a generous page if the output goes elsewhere. */
export function pageWidth(): number {
	const isTerminal = process.getBuiltinModule('node:tty').isatty(STDOUT);
	return isTerminal ? Math.max(NARROWEST_PAGE, process.stdout.columns) : PIPED_PAGE;
}

export function print(text: string): void {
	write(STDOUT, `${text}\n`);
}

export function printRaw(text: string): void {
	write(STDOUT, text);
}

/** Prints long output as it is made, a chunk at a time. */
export function printPieces(pieces: Iterable<string>): void {
	let pending = '';
	for (const piece of pieces) {
		pending += piece;
		if (pending.length < CHUNK) continue;
		printRaw(pending);
		pending = '';
	}
	printRaw(pending);
}

export function printJson(value: unknown): void {
	print(JSON.stringify(value));
}

export function withAdvice(message: string, advice?: string): string {
	return advice ? `${message} ${advice}` : message;
}

export function warn(message: string, advice?: string): void {
	write(STDERR, `${printable(withAdvice(message, advice))}\n`);
}

/**
 * Prints an error and exits: with 1 for a faulty plan or heuristic, 2 for bad input, and 70 for anything
 * else.
 */
export function reportFailure(error: unknown): never {
	const isExpected = error instanceof PlanError || error instanceof InputError;
	if (isExpected) warn(`bridge-and-torch: ${error.message}`, error.advice);
	else warn(`bridge-and-torch: stopped on an unexpected error: ${messageOf(error)}`);
	for (const line of error instanceof InputError ? error.details : []) warn(line);
	process.exit(isExpected ? (error instanceof PlanError ? 1 : 2) : EXIT_ON_CRASH);
}

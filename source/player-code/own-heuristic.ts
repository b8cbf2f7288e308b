import {type ChildProcess, fork} from 'node:child_process';
import {fileURLToPath} from 'node:url';
import type {NamedHeuristic} from '../heuristics/heuristic.js';
import {type Puzzle, toDraft} from '../puzzle/puzzle.js';
import {positionOf, type Run} from '../puzzle/run.js';
import {LOADING, type MoveRequest, type Reply} from './messages.js';

/** For loading the module, and again for each whole puzzle. Either way a failure is told within 5 seconds. */
const TIME_LIMIT_MS = 3000;
const TIME_LIMIT = `${TIME_LIMIT_MS / 1000} seconds`;

const CHECK_MS = 50;
/** A longer gap between two checks means that the program was suspended, which is no fault of the heuristic. */
const LONGEST_GAP_MS = 250;

/** Where the heuristic's own printing goes. Never to standard output. */
export type Printing = 'stderr' | 'nowhere';

/**
 * A player's module, run in a process of its own: one that hangs can be killed, and its arguments are copies.
 * It is not a security boundary. After a failure the next question starts it afresh, from the file as it then is.
 */
export class OwnHeuristic implements NamedHeuristic {
	readonly description = 'Your own heuristic';
	private child: ChildProcess | undefined;
	private loaded: Promise<unknown> | undefined;
	private readonly waiting = new Map<number, (reply: Reply) => void>();
	/** The puzzle that the process was last told of. */
	private lastPuzzleSent: Puzzle | undefined;
	private lastId = LOADING;
	/** What is left of the time limit. */
	private timeLeftMs = TIME_LIMIT_MS;

	constructor(
		readonly name: string,
		private readonly path: string,
		private readonly printing: Printing,
	) {
		process.on('exit', () => this.stop());
	}

	async choose(run: Run): Promise<unknown> {
		this.loaded ??= this.start();
		await this.loaded;
		if (run.steps.length === 0) this.timeLeftMs = TIME_LIMIT_MS;
		const id = ++this.lastId;
		const timeoutFault =
			this.timeLeftMs > TIME_LIMIT_MS / 2
				? `It hangs: no answer within ${TIME_LIMIT}`
				: `It did not finish the puzzle within ${TIME_LIMIT}`;
		if (!this.child) throw new Error('Its process ended between moves');
		const {north, torch} = positionOf(run);
		const puzzle = run.puzzle === this.lastPuzzleSent ? undefined : toDraft(run.puzzle);
		this.lastPuzzleSent = run.puzzle;
		this.child.send({id, puzzle, north: String(north), torch} satisfies MoveRequest);
		return this.awaitReply(id, timeoutFault);
	}

	stop(fault = 'It was stopped'): void {
		const {child} = this;
		this.child = undefined;
		this.loaded = undefined;
		this.lastPuzzleSent = undefined;
		child?.kill('SIGKILL');
		for (const [id, settle] of this.waiting) settle({id, fault});
	}

	private start(): Promise<unknown> {
		const output = this.printing === 'stderr' ? 2 : 'ignore';
		const host = fileURLToPath(new URL('./heuristic-host.js', import.meta.url));
		const child = fork(host, [this.path], {
			execArgv: ['--no-warnings'],
			stdio: ['ignore', output, output, 'ipc'],
		});
		const fail = (fault: string): void => {
			if (this.child === child) this.stop(fault);
		};
		child.on('message', (reply: Reply) =>
			reply.fault ? fail(reply.fault) : this.waiting.get(reply.id)?.(reply),
		);
		child.on('error', (error) => fail(`Its process failed: ${error.message}`));
		child.on('close', (code, signal) => fail(`Its process ended, with ${signal ?? `exit code ${code}`}`));
		this.child = child;
		this.timeLeftMs = TIME_LIMIT_MS;
		return this.awaitReply(LOADING, `It did not load within ${TIME_LIMIT}`);
	}

	private awaitReply(id: number, timeoutFault: string): Promise<unknown> {
		return new Promise((resolve, reject) => {
			let checkedAt = performance.now();
			const charge = (): void => {
				const now = performance.now();
				this.timeLeftMs -= Math.min(now - checkedAt, LONGEST_GAP_MS);
				checkedAt = now;
			};
			const timer = setInterval(() => {
				charge();
				if (this.timeLeftMs <= 0) this.stop(timeoutFault);
			}, CHECK_MS);
			this.waiting.set(id, ({answer, fault}) => {
				clearInterval(timer);
				charge();
				this.waiting.delete(id);
				if (fault) reject(new Error(fault));
				else resolve(answer);
			});
			if (this.timeLeftMs <= 0) this.stop(timeoutFault);
		});
	}
}

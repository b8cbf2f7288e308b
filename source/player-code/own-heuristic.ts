import {type ChildProcess, fork} from 'node:child_process';
import {fileURLToPath} from 'node:url';
import type {NamedHeuristic} from '../heuristics/heuristic.js';
import {loadFailure} from '../heuristics/play-out.js';
import {messageOf} from '../puzzle/errors.js';
import {type Puzzle, toDraft} from '../puzzle/puzzle.js';
import {positionOf, type Run} from '../puzzle/run.js';
import {LOADING, type MoveRequest, type Reply} from './messages.js';

/**
 * The time allowed for loading the module, and again for all the moves of one puzzle. Three seconds leaves
 * time to start up, and still tell the user within 5 seconds that their code hangs.
 */
const TIME_LIMIT_MS = 3000;
const TIME_LIMIT = `${TIME_LIMIT_MS / 1000} seconds`;

/** How often the time limit is checked while waiting for a reply. */
const CHECK_MS = 50;
/**
 * The most time that one check can charge to the heuristic. A longer gap between two checks means that the
 * program was suspended, which is not the heuristic's fault.
 */
const LONGEST_GAP_MS = 250;

/** Where anything that the heuristic prints is sent. It never goes to standard output. */
export type Printing = 'stderr' | 'nowhere';

/**
 * A heuristic that a player wrote. Its module runs in a separate process (host.ts), so that it can be killed
 * if it hangs and is only ever given copies of the game's data. This is not a security boundary.
 *
 * After a failure, the next call to `choose` starts a new process, which reads the file again.
 */
export class OwnHeuristic implements NamedHeuristic {
	readonly description = 'Your own heuristic';
	private child: ChildProcess | undefined;
	private loaded: Promise<unknown> | undefined;
	/** For each request that has no reply yet, by id, the function that settles its promise. */
	private readonly waiting = new Map<number, (reply: Reply) => void>();
	private lastPuzzleSent: Puzzle | undefined;
	private lastId = LOADING;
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
		await this.loaded.catch((error) => {
			throw loadFailure(this, messageOf(error));
		});
		if (run.steps.length === 0) this.timeLeftMs = TIME_LIMIT_MS;
		const id = ++this.lastId;
		// Choose the message for a timeout. If this move had over half of the limit to itself, the heuristic
		// hung. Otherwise it was just too slow over the whole puzzle.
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

	/** Kills the process. Any request that is still waiting is rejected, with `fault` as its message. */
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
		return this.awaitReply(LOADING, `It took more than ${TIME_LIMIT}`);
	}

	/**
	 * Waits for the reply with this id, and takes the wait off the time left. If the time runs out, stops the
	 * process with `timeoutFault`.
	 */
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

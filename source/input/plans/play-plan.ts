import {InputError, PlanError} from '../../puzzle/errors.js';
import {minutes} from '../../puzzle/phrases.js';
import {bankOf, opposite, type Position} from '../../puzzle/position.js';
import {type Group, type Puzzle, toMinutes} from '../../puzzle/puzzle.js';
import {clockOf, isComplete, type Run, replay} from '../../puzzle/run.js';
import type {PlanInput} from '../../types.js';
import {assign, nobody, type Reference, rosterOf} from '../roster.js';
import {type Crossing, checkLength, PlanTooLong, type Script} from './script.js';
import {readUsual} from './usual.js';
import {type Cast, readWritten} from './written.js';

type Options = {by?: Reference; notice?: (message: string) => void};

/** How a reading fared: its run, or its error and the share of its moves that were played before it. */
type Attempt = {run: Run} | {error: Error; progress: number};

const USUAL = 'The usual notation is A+B A C+D: + joins a group, and a space ends a crossing.';
const LETTERS = 26;

function readList(plan: Exclude<PlanInput, string>): Script {
	checkLength(plan.length);
	const crossings = plan.map((move, index): Crossing => {
		const words: unknown = Array.isArray(move) ? move : Object(move).people;
		if (!Array.isArray(words)) throw new InputError(`Move ${index + 1} must be a list of people.`);
		// A move from a solution always holds ids.
		return {words: words.map(String), areIds: words !== move};
	});
	return {crossings};
}

function playerOf(puzzle: Puzzle, start: Position, by?: Reference) {
	const anyone = rosterOf(puzzle, by);
	const byId = rosterOf(puzzle, 'id');
	const cast: Cast = {
		has: (word) => anyone(word).length > 0,
		hasLetter: (letter) =>
			puzzle.people.length <= LETTERS && (by ?? 'id') === 'id' && byId(letter).length > 0,
	};

	function attempt({crossings, total}: Script): Attempt {
		let reached = 0;
		const toMove =
			({words, to, areIds}: Crossing, index: number) =>
			(position: Position): Group => {
				reached = index;
				const candidates = words.map(areIds ? byId : anyone);
				const unknown = candidates.findIndex((people) => people.length === 0);
				if (unknown >= 0) throw new PlanError(`Move ${index + 1} is illegal. ${nobody(words[unknown], by)}`);
				// Knowing who is meant is half of a move.
				reached += 0.5;
				if (to === position.torch) {
					throw new PlanError(
						`Move ${index + 1} is illegal. It is marked as going ${to}, but the torch must go ${opposite(to)}.`,
					);
				}
				return assign(candidates, (person) => bankOf(position, person) === position.torch);
			};
		try {
			const run = replay(puzzle, start, crossings.map(toMove));
			reached = crossings.length;
			if (total === undefined || total === toMinutes(puzzle, clockOf(run))) return {run};
			throw new PlanError(
				`The plan claims a total of ${total}, but its crossings take ${minutes(puzzle, clockOf(run))}.`,
			);
		} catch (error) {
			return failure(error, reached / crossings.length);
		}
	}
	return {cast, attempt};
}

function failure(error: unknown, progress: number): Attempt {
	if (error instanceof PlanTooLong) return {error, progress: Number.POSITIVE_INFINITY};
	if (error instanceof PlanError || error instanceof InputError) return {error, progress};
	throw error;
}

function attemptAll(read: () => Script[], attempt: (script: Script) => Attempt): Attempt[] {
	try {
		return read().map(attempt);
	} catch (error) {
		return [failure(error, 0)];
	}
}

/** Plays a plan through the rules. The usual notation is tried first, so that a plan which fits it has one meaning. */
export function playPlan(puzzle: Puzzle, start: Position, plan: PlanInput, {by, notice}: Options = {}): Run {
	if (typeof plan !== 'string' && !Array.isArray(plan))
		throw new InputError('A plan is text, or a list of groups.');
	const {cast, attempt} = playerOf(puzzle, start, by);
	if (typeof plan !== 'string') {
		const played = attempt(readList(plan));
		if ('run' in played) return played.run;
		throw played.error;
	}

	const [usual] = attemptAll(() => [readUsual(plan)], attempt);
	const isLineByLine = plan.trim().includes('\n');
	if ('run' in usual && (isComplete(usual.run) || !isLineByLine || plan.includes('+'))) return usual.run;
	const written = attemptAll(() => readWritten(plan, cast), attempt);
	const runs = written.flatMap((one) => ('run' in one ? [one.run] : []));
	if ('run' in usual) {
		if (runs.some(isComplete))
			notice?.('Each word was read as a crossing. If each line is one, join its people with +.');
		return usual.run;
	}
	if (runs.length > 0) return runs.find(isComplete) ?? runs[0];

	// The reading that got furthest is the likeliest to be what was meant.
	const failures = [usual, ...written].flatMap((one) => ('error' in one ? [one] : []));
	const {error} = failures.reduce((best, one) => (one.progress > best.progress ? one : best));
	const isAboutRules = error === usual.error && plan.includes('+') && !error.message.includes('Nobody');
	if (error instanceof PlanError && !isAboutRules && !error.message.includes('claims'))
		error.message += ` ${USUAL}`;
	throw error;
}

import {InputError, PlanError} from '../../puzzle/errors.js';
import {duration} from '../../puzzle/phrases.js';
import {bankOf, isFinished, opposite, type Position} from '../../puzzle/position.js';
import {fromTicks, type Group, type Puzzle} from '../../puzzle/puzzle.js';
import {cross} from '../../puzzle/rules.js';
import {clockOf, isComplete, type Run, replay} from '../../puzzle/run.js';
import {quoted} from '../../puzzle/text.js';
import type {PlanInput} from '../../types.js';
import {assign, nobody, type Reference, rosterOf} from '../roster.js';
import {checkLength, PlanTooLong, type Script, type WrittenCrossing} from './script.js';
import {wrongTimes} from './stated-times.js';
import {readUsual} from './usual.js';
import {type Cast, readWritten} from './written.js';

type Options = {by?: Reference; notice?: (message: string) => void};

/**
 * The result of playing one interpretation of a plan. `progress` ranks the failures by how far they got: it
 * is the fraction of the words that were understood, plus the fraction of the moves that were played.
 */
type PlanOutcome = {run: Run; remarks: string[]} | {error: PlanError | InputError; progress: number};

const USUAL = 'The usual notation is A+B A C+D: + joins a group, and a space ends a crossing.';
const BY_POSITION = 'If the numbers are places in the list, use --by position.';
const MOST_REMARKS = 10;
const LETTERS = 26;

function readList(plan: Exclude<PlanInput, string>): Script {
	checkLength(plan.length);
	const crossings = plan.map((move, index): WrittenCrossing => {
		const words: unknown = Array.isArray(move) ? move : Object(move).people;
		if (!Array.isArray(words)) throw new InputError(`Move ${index + 1} must be a list of people.`);
		// A move from a solution always holds ids.
		return {words: words.map(String), areIds: words !== move};
	});
	return {crossings, isText: false};
}

/**
 * Numbers in a plan may be people, but also times, counts or a sum. So a move in numbers that breaks a rule
 * is not called illegal if it repeats a person, comes after the end, or follows moves that name people in
 * another way.
 */
function checkUnderstood(
	crossings: readonly WrittenCrossing[],
	index: number,
	group: Group,
	isOver: boolean,
): void {
	const hasNumbers = ({words}: WrittenCrossing): boolean => words.some((word) => /^[\d.]+$/.test(word));
	const isOdd = isOver || new Set(group).size < group.length || !hasNumbers(crossings[0]);
	if (hasNumbers(crossings[index]) && isOdd)
		throw new PlanError(
			`Could not read move ${index + 1}. The notation of ${quoted(crossings[index].words.join(' '))} is not known.`,
			'unreadable',
		);
}

function playerOf(puzzle: Puzzle, start: Position, by?: Reference) {
	const anyone = rosterOf(puzzle, by);
	const byId = rosterOf(puzzle, 'id');
	const idsAreLetters = puzzle.people.length <= LETTERS && (by ?? 'id') === 'id';
	const hasLetter = (letter: string): boolean => idsAreLetters && byId(letter).length > 0;
	const cast: Cast = {has: (word) => anyone(word).length > 0, hasLetter};

	function playScript({crossings, total, isText = true}: Script): PlanOutcome {
		const wordCount = crossings.reduce((count, {words}) => count + words.length, 0);
		let [understood, played] = [0, 0];
		const lookUp = (word: string, index: number): Group => {
			const people = (crossings[index].areIds ? byId : anyone)(word);
			if (people.length === 0)
				throw new PlanError(`Could not read move ${index + 1}. ${nobody(word, by)}`, 'unreadable');
			understood++;
			return people;
		};
		const toMove = (candidates: Group[], index: number) => (position: Position) => {
			const {torch} = position;
			if (crossings[index].to === torch)
				throw new PlanError(
					`Move ${index + 1} is illegal. It is marked as going ${torch}, but the torch must go ${opposite(torch)}.`,
				);
			played = index;
			const group = assign(candidates, (person) => bankOf(position, person) === torch);
			if (isText && !cross(puzzle, position, group).legal)
				checkUnderstood(crossings, index, group, isFinished(puzzle, position));
			return group;
		};
		try {
			// Look up every word first, so that an unknown word is reported before any illegal move.
			const candidates = crossings.map(({words}, index) => words.map((word) => lookUp(word, index)));
			const run = replay(puzzle, start, candidates.map(toMove));
			played = crossings.length;
			if (total === undefined || total === fromTicks(puzzle, clockOf(run)))
				return {run, remarks: wrongTimes(run, crossings)};
			throw new PlanError(
				`The plan claims a total of ${total}, but its crossings take ${duration(puzzle, clockOf(run))}.`,
				'wrong-total',
			);
		} catch (error) {
			return failure(error, understood / wordCount + played / crossings.length);
		}
	}
	return {cast, playScript};
}

function failure(error: unknown, progress: number): PlanOutcome {
	if (error instanceof PlanTooLong) return {error, progress: Number.POSITIVE_INFINITY};
	if (error instanceof PlanError || error instanceof InputError) return {error, progress};
	throw error;
}

function playAll(read: () => Script[], playScript: (script: Script) => PlanOutcome): PlanOutcome[] {
	try {
		return read().map(playScript);
	} catch (error) {
		return [failure(error, 1)];
	}
}

/**
 * Plays a plan through the rules. The usual notation, "A+B A C+D", is tried before the freer ones, so a plan
 * that is valid in it always means the same thing.
 */
export function playPlan(puzzle: Puzzle, start: Position, plan: PlanInput, {by, notice}: Options = {}): Run {
	if (typeof plan !== 'string' && !Array.isArray(plan))
		throw new InputError('A plan is text, or a list of groups.');
	const {cast, playScript} = playerOf(puzzle, start, by);
	if (typeof plan !== 'string') {
		const played = playScript(readList(plan));
		if ('run' in played) return played.run;
		throw played.error;
	}

	const [usual] = playAll(() => [readUsual(plan)], playScript);
	const isLineByLine = plan.trim().includes('\n');
	if ('run' in usual && (isComplete(usual.run) || !isLineByLine || plan.includes('+'))) return usual.run;
	const written = playAll(() => readWritten(plan, cast), playScript);
	const played = written.filter((one) => 'run' in one);
	const complete = played.find(({run}) => isComplete(run));
	if ('run' in usual) {
		if (complete) notice?.('Each word was read as a crossing. If each line is one, join its people with +.');
		return usual.run;
	}
	if (played.length > 0) {
		const {run, remarks} = complete ?? played[0];
		for (const remark of remarks.slice(0, MOST_REMARKS)) notice?.(remark);
		return run;
	}

	// Every interpretation failed. Report the one that got furthest, as it is most likely what was meant.
	const likeliestFirst = plan.includes('+') ? [usual, ...written] : [...written, usual];
	const failures = likeliestFirst.filter((one) => 'error' in one);
	const {error} = failures.reduce((best, one) => (one.progress > best.progress ? one : best));
	if (!(error instanceof PlanError) || error.kind === 'wrong-total') throw error;
	const isAboutRules = error.kind === 'illegal' && error === usual.error && plan.includes('+');
	const message = isAboutRules ? error.message : `${error.message} ${USUAL}`;
	throw new PlanError(
		message,
		error.kind,
		worksByPosition(puzzle, start, plan, by) ? BY_POSITION : undefined,
	);
}

function worksByPosition(puzzle: Puzzle, start: Position, plan: string, by?: Reference): boolean {
	if (by || !/\d/.test(plan)) return false;
	const {cast, playScript} = playerOf(puzzle, start, 'position');
	const readings = [() => [readUsual(plan)], () => readWritten(plan, cast)];
	return readings.some((read) => playAll(read, playScript).some((one) => 'run' in one));
}

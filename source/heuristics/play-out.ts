import {messageOf, PlanError} from '../puzzle/errors.js';
import {banksOf, type Position} from '../puzzle/position.js';
import {fromTicks, type Group, type Puzzle} from '../puzzle/puzzle.js';
import {clockOf, isComplete, nextStep, positionOf, type Run, type Step, visitsTo} from '../puzzle/run.js';
import {printable, quoted, shorten} from '../puzzle/text.js';
import {type NamedHeuristic, NO_MOVE} from './heuristic.js';
import type {Task} from './task.js';
import {peopleIn} from './view.js';

/** A sensible plan takes about two moves a person. After this many, a heuristic is taken to be in a loop. */
const MOVES_PER_PERSON = 25;
const PEOPLE_LISTED = 12;

const asSentence = (cause: string): string => printable(shorten(cause, 300)).replace(/(?<![.!?])$/, '.');

/** The error for a heuristic that failed before it was asked for any move. */
export function loadFailure({name}: NamedHeuristic, cause: string): PlanError {
	return new PlanError(`Heuristic ${name} could not be loaded. ${asSentence(cause)}`);
}

function failure({name}: NamedHeuristic, run: Run, cause: string): PlanError {
	const {puzzle} = run;
	const position = positionOf(run);
	const list = (people: Group): string => {
		const shown = people.slice(0, PEOPLE_LISTED).map(({id, time}) => `${id}=${fromTicks(puzzle, time)}`);
		return (
			(people.length > shown.length
				? `${shown.join(' ')} and ${people.length - shown.length} more`
				: shown.join(' ')) || 'nobody'
		);
	};
	const {south, north} = banksOf(puzzle.people, position);
	return new PlanError(
		`Heuristic ${name} failed at move ${run.steps.length + 1}. ${asSentence(cause)} Position: south ${list(south)}; north ${list(north)}; torch ${position.torch}; capacity ${puzzle.capacity}.`,
	);
}

function toGroup(puzzle: Puzzle, answer: unknown): Group {
	if (!Array.isArray(answer))
		throw new Error(
			`It returned ${answer === undefined ? 'nothing' : 'something that is not a list'}; it must return a list of people.`,
		);
	const {group, stranger} = peopleIn(puzzle, answer);
	if (stranger === undefined) return group;
	throw new Error(`Its list has ${quoted(stranger)}, which is nobody in the puzzle.`);
}

/**
 * Lets a heuristic play a puzzle, and returns the run. If the heuristic throws or makes an illegal move, this
 * throws a PlanError with the position and the cause.
 *
 * A heuristic can also get "stuck": it goes round in circles, or it is a workshop rule with no line that
 * fits. The run is then returned unfinished. The exception is a heuristic that never finishes a puzzle
 * without twists, which is an error unless its `circles` is 'always'.
 */
export function* playOut(heuristic: NamedHeuristic, puzzle: Puzzle, start: Position): Task<Run> {
	const steps: Step[] = [];
	const run: Run = {puzzle, start, steps};
	const repeatsItself = heuristic.circles === 'always' || (heuristic.circles && puzzle.twists);
	try {
		while (!isComplete(run)) {
			if (steps.length >= MOVES_PER_PERSON * puzzle.people.length) {
				if (puzzle.twists || repeatsItself) break;
				throw new Error(`It never finishes: ${steps.length} moves did not get everyone across.`);
			}
			const answer = heuristic.choose(run);
			if (answer === NO_MOVE) break;
			const awaited = answer instanceof Promise ? yield answer : answer;
			const step = nextStep(run, toGroup(puzzle, awaited));
			if ('rule' in step) throw new Error(`Its move is illegal. ${step.reason}`);
			const isCircle = repeatsItself && visitsTo(run, step.after) > 0;
			steps.push(step);
			if (isCircle) break;
		}
	} catch (error) {
		throw error instanceof PlanError ? error : failure(heuristic, run, messageOf(error));
	}
	return run;
}

/**
 * The total time of a run. It is infinite if the heuristic got stuck, so that such a run compares as the
 * worst.
 */
export function totalOf(run: Run): number {
	return isComplete(run) ? clockOf(run) : Number.POSITIVE_INFINITY;
}

export function whyStuck(run: Run): string {
	return visitsTo(run, positionOf(run)) > 1 ? 'it goes round in circles' : 'no line of it fits';
}

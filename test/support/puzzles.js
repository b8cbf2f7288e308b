import fc from 'fast-check';
import {OPENING} from '../../source/puzzle/position.js';
import {idAt} from '../../source/puzzle/puzzle.js';
import {replay} from '../../source/puzzle/run.js';
import {everyPosition, exhaustiveCosts, legalMoves, puzzleOf} from './search.js';

// Puzzles and runs for tests. The exports named any… are fast-check generators of random ones.

export {everyPosition, exhaustiveCosts, legalMoves, puzzleOf};

export const classic = puzzleOf([1, 2, 5, 10], 2, {names: ['Ada', 'Ben', 'Cleo', 'Dev']});

export const groupOf = (puzzle, ids) =>
	ids.split('+').map((id) => puzzle.people.find((one) => one.id === id));

/** Plays a plan written as ids, such as 'A+B A C+D'. */
export const runOf = (puzzle, plan, start = OPENING) =>
	replay(
		puzzle,
		start,
		plan.split(' ').map((ids) => groupOf(puzzle, ids)),
	);

/**
 * Lists of crossing times, of several kinds: small ranges give ties, square numbers give a few very slow
 * people, and tenths test that decimal arithmetic is exact.
 */
export const anyTimes = (minLength, maxLength) =>
	fc.oneof(
		...[
			fc.integer({min: 1, max: 3}),
			fc.integer({min: 1, max: 30}),
			fc.integer({min: 1, max: 12}).map((root) => root * root),
			fc.integer({min: 1, max: 99}).map((tenths) => tenths / 10),
		].map((time) => fc.array(time, {minLength, maxLength, size: 'max'})),
	);

export const anyPuzzle = (maxPeople, maxCapacity = 5, minPeople = 1) =>
	fc
		.tuple(anyTimes(minPeople, maxPeople), fc.integer({min: 2, max: maxCapacity}))
		.map(([times, capacity]) => puzzleOf(times, capacity));

/** A small puzzle with random twists. It may well be impossible. */
export const anyTwisted = (maxPeople) =>
	fc.tuple(anyTimes(3, maxPeople), fc.integer({min: 2, max: 4})).chain(([times, capacity]) => {
		const ids = times.map((_, index) => idAt(index));
		const weight = fc.integer({min: 2, max: 9}).map((tenths) => tenths / 10);
		const load = fc.record({
			weights: fc.array(weight, {minLength: ids.length, maxLength: ids.length}),
			maxWeight: fc.integer({min: 8, max: 20}).map((tenths) => tenths / 10),
		});
		return fc
			.tuple(
				fc.option(load, {freq: 3}),
				fc.array(fc.subarray(ids, {minLength: 2, maxLength: 2}), {maxLength: 3}),
				fc.subarray(ids, {maxLength: Math.ceil(ids.length / 2)}),
			)
			.map(([load, apart, children]) => puzzleOf(times, capacity, {twists: {...load, apart, children}}))
			.filter((puzzle) => puzzle.twists);
	});

/** A small puzzle with random twists that can be solved from the opening. */
export const anySolvable = (maxPeople) =>
	anyTwisted(maxPeople).filter((puzzle) => exhaustiveCosts(puzzle)(OPENING) < Infinity);

const anyChoice = fc.noBias(fc.nat());

/**
 * Gives each puzzle a start: the opening one time in three, and otherwise any position from which it can be
 * finished.
 */
export const withAnyStart = (puzzles) =>
	fc.tuple(puzzles, anyChoice).map(([puzzle, choice]) => {
		const starts = everyPosition(puzzle).filter((position) => exhaustiveCosts(puzzle)(position) < Infinity);
		return {puzzle, start: choice % 3 === 0 ? OPENING : starts[Math.floor(choice / 3) % starts.length]};
	});

/** A run of up to 12 random legal moves from a random start. It may or may not be finished. */
export const anyRun = (maxPeople, puzzles = anyPuzzle(maxPeople, 4, 3)) =>
	fc
		.tuple(withAnyStart(puzzles), fc.array(anyChoice, {minLength: 1, maxLength: 12, size: 'max'}))
		.map(([{puzzle, start}, choices]) => {
			const groups = [];
			let position = start;
			for (const choice of choices) {
				const options = legalMoves(puzzle, position);
				if (options.length === 0) break;
				const {group, after} = options[choice % options.length];
				groups.push(group);
				position = after;
			}
			return replay(puzzle, start, groups);
		});

export const anyTwistedRun = (maxPeople) => anyRun(maxPeople, anySolvable(maxPeople));

/** A run's starting position, in the form that the library's options take. */
export const startOf = ({puzzle, start}) => ({
	north: puzzle.people.filter(({index}) => (start.north >> BigInt(index)) & 1n).map(({id}) => id),
	torch: start.torch,
});

/** Wraps a run as a free-play result with no help or clues, in the form that the progress store saves. */
export const asFreePlay = (run) => ({
	game: {title: 'Test', origin: {kind: 'free'}, puzzle: run.puzzle, start: run.start},
	run,
	helped: false,
	clues: 0,
});

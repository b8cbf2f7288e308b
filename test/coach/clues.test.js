import fc from 'fast-check';
import {expect, test} from 'vitest';
import {clueFor, firstMistake} from '../../source/coach/clues.js';
import {describeFact} from '../../source/coach/facts.js';
import {lossesOf} from '../../source/coach/time-lost.js';
import {finishBest} from '../../source/solver/index.js';
import {call} from '../support/call.js';
import {anyRun, anyTwistedRun, classic, puzzleOf, runOf} from '../support/puzzles.js';
import {everyBestPlan, exhaustiveCosts, FACTS} from '../support/search.js';

const spell = ({kind, people}) => `${kind} ${people.map(({id}) => id)}`;

function everyClue(run) {
	const given = [];
	for (let clue = clueFor(run); clue; clue = clueFor(run, given)) given.push(clue);
	return given;
}

test.each([
	['plain', anyRun(6), 5],
	['twisted', anyTwistedRun(6), 6],
])(
	'the clues for a %s run are just the facts of every best plan that it breaks, each once',
	(_, runs, leastKinds) => {
		const kinds = new Set();
		fc.assert(
			fc.property(runs.map(finishBest), (run) => {
				const {puzzle, start, steps} = run;
				const plans = everyBestPlan(puzzle, start);
				fc.pre(plans !== undefined);
				const singles = puzzle.people.map((person) => [person]);
				const pairs = puzzle.people.flatMap((one, place) =>
					puzzle.people.slice(place + 1).map((other) => [one, other]),
				);
				const holdsInAll = (kind, people) => plans.every((plan) => FACTS[kind](plan, people));
				const groups = puzzle.people
					.reduce((groups, person) => groups.flatMap((group) => [group, [...group, person]]), [[]])
					.filter((group) => group.length > 1 && holdsInAll('together', group));
				const isWhole = (group) =>
					!groups.some((other) => other !== group && group.every((person) => other.includes(person)));
				const subjects = {together: groups.filter(isWhole), apart: pairs};
				const expected = Object.entries(FACTS).flatMap(([kind, holds]) =>
					(subjects[kind] ?? singles)
						.filter((people) => !holds(steps, people) && holdsInAll(kind, people))
						.map((people) => ({kind, people})),
				);
				if (expected.some(({people}) => people.length > 2)) {
					expect(clueFor(run).people.length).toBeGreaterThan(2);
					kinds.add('whole trip');
				}
				expect(everyClue(run).map(spell).sort()).toEqual(expected.map(spell).sort());
				for (const {kind} of expected) kinds.add(kind);

				const costOf = exhaustiveCosts(puzzle);
				const losses = steps.map(({before, after, time}) => time + costOf(after) - costOf(before));
				expect(lossesOf(run)).toEqual(losses);
				expect(firstMistake(run) ?? -1).toBe(losses.findIndex((loss) => loss > 0));
			}),
			{numRuns: 400},
		);
		expect(kinds.size).toBeGreaterThanOrEqual(leastKinds);
	},
);

test('the clue with the most time at stake comes first, and a pair kept apart last', () => {
	expect(everyClue(runOf(classic, 'A+D A A+C A A+B')).map(describeFact)).toEqual([
		'Cleo and Dev cross north together.',
		'Ben walks back at least once.',
		'Ada and Cleo never cross north together.',
		'Ada and Dev never cross north together.',
	]);
});

test('a slow pair kept apart comes after a quicker pair sent together', () => {
	const run = runOf(puzzleOf([1, 2, 10, 11, 15, 16]), 'A+B A C+F B A+B A D+E B A+B');
	expect(everyClue(run).map(spell)).toEqual(['together E,F', 'together C,D', 'apart D,E', 'apart C,F']);
});

test('a whole trip is named in full, even to a player who knows two of it', () => {
	const run = runOf(puzzleOf([1, 2, 20, 20, 20, 20, 20], 5), 'A+B+C+D+E A A+F+G');
	const pair = {kind: 'together', people: run.puzzle.people.slice(-2)};
	expect(describeFact(clueFor(run, [pair]))).toBe('C, D, E, F and G cross north together.');
});

test('a best plan has no first mistake and no clue', () => {
	const run = runOf(classic, 'A+B B C+D A A+B');
	expect([firstMistake(run), clueFor(run)]).toEqual([undefined, undefined]);
});

test('an unfinished run is not blamed for what it may yet do', () => {
	expect(clueFor(runOf(classic, 'A+B A'))).toBeUndefined();
	expect(everyClue(runOf(classic, 'A+D')).map(spell)).not.toContain('apart A,C');
});

test('a puzzle too large for a table has a first mistake and no fact', () => {
	const run = runOf(puzzleOf(Array.from({length: 17}, (_, place) => place + 1)), 'A+B A P+Q Q');
	expect([clueFor(run), firstMistake(run)]).toEqual([undefined, 3]);
});

test('score --clue marks a plan and spoils nothing else', async () => {
	const score = async (plan, ...flags) =>
		(await call(['score', '1', '2', '5', '10', '--clue', '--plan', plan, ...flags])).stdout;
	expect(JSON.parse(await score('A+B A A+C A A+D', '--json'))).toEqual({
		total: 19,
		optimum: 17,
		gap: 2,
		firstMistake: 3,
		clue: {fact: 'together', people: ['C', 'D'], text: 'C and D cross north together.'},
	});
	expect(JSON.parse(await score('A+B A C+D B A+B', '--json'))).toEqual({
		total: 17,
		optimum: 17,
		gap: 0,
		firstMistake: null,
		clue: null,
	});
	expect(await score('A+B A A+C A A+D')).toBe(
		'Total 19 min, optimum 17 min: +2 (11.8%)\nClue, true of every best plan: C and D cross north together.\n',
	);
	expect(await score('A+B A A A C+D B A+B')).toContain('Clue: move 3 is the first to lose time.');
});

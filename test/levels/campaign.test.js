import {expect, test} from 'vitest';
import {PLAIN_HEURISTICS} from '../../source/heuristics/catalog.js';
import {playOut} from '../../source/heuristics/play-out.js';
import {performNow} from '../../source/heuristics/task.js';
import {viewOf} from '../../source/heuristics/view.js';
import {levelGame} from '../../source/levels/campaign.js';
import {PLAIN_LEVELS} from '../../source/levels/chapters/plain.js';
import {starsFor} from '../../source/levels/stars.js';
import {maskOf} from '../../source/puzzle/position.js';
import {clockOf, positionOf} from '../../source/puzzle/run.js';
import {bestPlans, METHODS} from '../../source/solver/index.js';
import {runOf} from '../support/puzzles.js';

const [escort, fastestFirst, slowTogether, , bestOfTwo] = PLAIN_HEURISTICS.map(({choose}) => choose);
const everyBuiltIn = PLAIN_HEURISTICS.map(({choose}) => choose);

/** A heuristic that first makes the moves in `plan`, and then follows the heuristic `rest`. */
const opening = (plan, rest) => (run) => plan.split(' ')[run.steps.length]?.split('+') ?? rest(run);
const sending = (pickGroup) => (run) => {
	const view = viewOf(run.puzzle, positionOf(run));
	return view.torch === 'north' ? [view.north[0]] : pickGroup(view);
};

/** The rules that each level tempts a player to follow. */
const TRAPS = {
	'first-crossing': [sending(({south}) => south.slice(-2))],
	'fastest-returns': [opening('A+C A A+B C', escort)],
	'slow-together': [escort],
	'escort-wins': [slowTogether],
	threshold: [escort],
	'slowest-is-paid': [slowTogether],
	'pair-from-the-top': [opening('A+B A C+D B', escort), escort],
	mixed: [escort, slowTogether],
	'free-riders': [(run) => escort({...run, puzzle: {...run.puzzle, capacity: 2}})],
	'short-group': [fastestFirst, escort, opening('A+B+C', bestOfTwo)],
	'several-guides': [slowTogether, bestOfTwo],
	'count-the-guides': [opening('A+B+C+D', slowTogether), bestOfTwo],
	'guide-waiting': [fastestFirst, opening('B+C', bestOfTwo)],
	'take-over': everyBuiltIn,
	'long-night': everyBuiltIn,
};

test.each(PLAIN_LEVELS)('the tempting rule loses in $id', (level) => {
	const {puzzle, start} = levelGame(level);
	const optimum = METHODS.dp(puzzle, start).cost;
	const totals = TRAPS[level.id].map((choose) =>
		clockOf(performNow(playOut({name: 'trap', choose}, puzzle, start))),
	);
	expect(Math.min(...totals)).toBeGreaterThan(optimum);
});

/** What each lesson tells the player to do. */
const LESSONS = {
	'first-crossing': 'A+B A A+C',
	'fastest-returns': 'C+A C C+B C C+D',
	'slow-together': 'A+B A C+D B A+B',
	'escort-wins': 'A+D A A+C A A+B',
	threshold: 'A+B A C+D B A+B',
	'slowest-is-paid': 'A+D A A+C A A+B',
	'pair-from-the-top': 'A+B A D+E B A+C A A+B',
	mixed: 'A+B A E+F B A+D A A+C A A+B',
	'free-riders': 'A+D+E A A+B+C',
	'short-group': 'A+B A C+D+E B A+B',
	'several-guides': 'A+B+C A G+H+I B D+E+F C A+B+C',
	'count-the-guides': 'A+B+C A H+I+J+K B D+E+F+G C A+B+C',
	'guide-waiting': 'E+F A A+B A C+D B A+B',
	'take-over': 'B F+G+H C A+D+E A A+B+C',
	'long-night': 'A+B+C A J+K+L+M B F+G+H+I C A+B+C+E',
};

test.each(PLAIN_LEVELS)('following the lesson of $id meets the optimum', (level) => {
	const {puzzle, start} = levelGame(level);
	const run = performNow(playOut({name: 'lesson', choose: opening(LESSONS[level.id])}, puzzle, start));
	expect(clockOf(run)).toBe(METHODS.dp(puzzle, start).cost);
});

test('the third star needs the optimum, without help', () => {
	expect([
		starsFor(20, 20, false),
		starsFor(20, 20, true),
		starsFor(22, 20, false),
		starsFor(23, 20, false),
	]).toEqual([3, 2, 2, 1]);
});

test.each(PLAIN_LEVELS)('every best plan of $id makes the crossings that its lesson teaches', (level) => {
	const {puzzle, start} = levelGame(level);
	const {steps} = runOf(puzzle, LESSONS[level.id], start);
	const plans = bestPlans(puzzle, start);
	for (const {group, before} of steps) {
		const isIt = (trip) => trip.from === before.torch && maskOf(trip.group) === maskOf(group);
		const times = steps.filter((step) => isIt({group: step.group, from: step.before.torch})).length;
		expect(plans.count(isIt)).toMatchObject({fewest: times, most: times});
	}
});

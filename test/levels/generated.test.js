import {expect, test, vi} from 'vitest';
import {MISTAKE_KINDS} from '../../source/coach/mistake-kinds.js';
import {diagnose} from '../../source/coach/reasons.js';
import {gradersFor} from '../../source/heuristics/catalog.js';
import {builtInRuns} from '../../source/heuristics/ranking.js';
import {drillRound} from '../../source/levels/drills.js';
import {generatePuzzle, luckOf} from '../../source/levels/generator.js';
import {isDate, localDate, streaksOf} from '../../source/puzzle/dates.js';
import {legalGroups} from '../../source/puzzle/groups.js';
import {OPENING} from '../../source/puzzle/position.js';
import {createPuzzle} from '../../source/puzzle/puzzle.js';
import {seeded} from '../../source/puzzle/random.js';
import {clockOf, nextStep, positionOf, rewind} from '../../source/puzzle/run.js';
import {twistNames} from '../../source/puzzle/twists.js';
import {METHODS} from '../../source/solver/index.js';
import {call} from '../support/call.js';
import {classic, puzzleOf, runOf} from '../support/puzzles.js';

const SEEDS = Array.from({length: 30}, (_, seed) => seed);

function winnersOn(draft) {
	const puzzle = createPuzzle(draft);
	const optimum = METHODS.dijkstra(puzzle, OPENING).cost;
	const graders = gradersFor(puzzle).map(({name}) => name);
	return builtInRuns({puzzle, start: OPENING})
		.filter(({name, run}) => graders.includes(name) && clockOf(run) === optimum)
		.map(({name}) => name);
}

test('several heuristics solve an easy puzzle, only best-of-two a medium one, and none a hard one', () => {
	for (const seed of SEEDS) {
		const [easy, medium, hard] = ['easy', 'medium', 'hard'].map((grade) =>
			winnersOn(generatePuzzle(seeded(seed), grade)),
		);
		expect([2, 4]).toContain(easy.length);
		expect([medium, hard]).toEqual([['best-of-two'], []]);
	}
});

test('luck is the chance of guessing each trip', () => {
	// One of the six first trips is right, and then one of the three second trips.
	expect(luckOf(classic)).toBeCloseTo(1 / 18);
});

test.each([
	['2026-12-20', 3, [1, 2, 3, 4, 5, 23, 26, 27, 29]],
	['2026-12-21', 2, [2, 4, 7, 26]],
	['2027-03-10', 2, [1, 4, 5, 9, 24, 25]],
	['2028-02-29', 2, [1, 3, 4, 7]],
])('the puzzle of %s is the same everywhere', async (date, capacity, times) => {
	for (const TZ of ['Pacific/Kiritimati', 'America/Los_Angeles']) {
		const daily = JSON.parse((await call(`daily --date ${date} --json`, {env: {TZ}})).stdout);
		expect([daily.capacity, daily.people.map(({time}) => time)]).toEqual([capacity, times]);
	}
});

test('only real dates pass', async () => {
	expect(['2028-02-29', '2027-02-29', '2027-13-01', '20270101'].map(isDate)).toEqual([
		true,
		false,
		false,
		false,
	]);
	expect(await call('daily --date tomorrow')).toMatchObject({
		status: 2,
		stderr: expect.stringContaining('YYYY-MM-DD'),
	});
});

test('a streak survives both changes of the clocks, and ends at a missed day', ({onTestFinished}) => {
	vi.stubEnv('TZ', 'America/New_York');
	onTestFinished(vi.unstubAllEnvs);
	const spring = ['2027-03-14T04:59Z', '2027-03-14T05:01Z', '2027-03-15T04:01Z'].map((moment) =>
		localDate(new Date(moment)),
	);
	const autumn = ['2027-11-06T04:01Z', '2027-11-08T04:59Z', '2027-11-09T04:59Z'].map((moment) =>
		localDate(new Date(moment)),
	);
	expect(spring).toEqual(['2027-03-13', '2027-03-14', '2027-03-15']);
	const streakOn = (today) => streaksOf(spring, today).streak;
	expect(['2027-03-15', '2027-03-16', '2027-03-17'].map(streakOn)).toEqual([3, 3, 0]);
	expect(streaksOf([...spring, ...autumn], '2027-11-08').streak).toBe(3);
	expect(['2027-03-13', '2027-04-01'].map((today) => streaksOf(spring, today).bestStreak)).toEqual([1, 3]);
});

test('a round has ten positions, each of which allows the mistake that it is meant to train', () => {
	for (const seed of SEEDS.slice(0, 8)) {
		const round = drillRound(seeded(seed), {mistakes: [], widestBridge: 3}, '2026-12-21');
		expect(round).toHaveLength(10);
		for (const {run, kind} of round) {
			const before = positionOf(run);
			expect(
				legalGroups(run.puzzle, before).map((group) => diagnose(run.puzzle, nextStep(run, group))?.kind),
			).toContain(kind);
		}
	}
});

test("drills favour the player's own mistakes", () => {
	const mistake = {run: rewind(runOf(classic, 'A+B A+B'), 1), kind: 'group-return'};
	const round = drillRound(
		seeded(1),
		{mistakes: Array(45).fill({...mistake, isOpen: true}), widestBridge: 3},
		'2026-12-21',
	);
	expect(round.filter(({isOwn}) => isOwn)).toEqual([{...mistake, isOwn: true}]);
	expect(round.filter(({kind}) => kind === 'group-return').length).toBeGreaterThanOrEqual(7);
});

test('a mistake in an unsolved puzzle brings drills of its kind, but its position is not shown', () => {
	const mistake = {run: rewind(runOf(classic, 'A+B A+B'), 1), kind: 'group-return', isOpen: false};
	const round = drillRound(seeded(1), {mistakes: Array(45).fill(mistake), widestBridge: 3}, '2026-12-21');
	expect(round.filter(({isOwn}) => isOwn)).toEqual([]);
	expect(round.filter(({kind}) => kind === 'group-return').length).toBeGreaterThanOrEqual(7);
});

test('a round never starts with the question that was just answered', () => {
	const round = (justAnswered) =>
		drillRound(seeded(1), {mistakes: [], widestBridge: 3}, '2026-12-21', justAnswered).map(({run}) => run);
	const [first, ...rest] = round();
	expect(round(first)).toEqual([...rest, first]);
});

test('drills use no bridge for three, and no twist, that the player has not met', () => {
	const run = {puzzle: puzzleOf([1, 2, 5], 2, {twists: {apart: [['A', 'B']]}}), start: OPENING, steps: []};
	const mistakes = Object.keys(MISTAKE_KINDS).map((kind) => ({run, kind}));
	const puzzlesFor = (experience) =>
		SEEDS.slice(0, 4).flatMap((seed) =>
			drillRound(seeded(seed), experience, '2026-12-21').map(({run}) => run.puzzle),
		);
	const featuresFor = (experience) =>
		new Set(
			puzzlesFor(experience).flatMap(({capacity, twists}) => [
				capacity,
				...(twists ? twistNames(twists) : []),
			]),
		);
	expect(featuresFor({mistakes: [], widestBridge: 2})).toEqual(new Set([2]));
	expect(featuresFor({mistakes, widestBridge: 2})).toEqual(new Set([2, 'rivals']));
	expect(featuresFor({mistakes: [], widestBridge: 4})).toEqual(new Set([2, 3]));
});

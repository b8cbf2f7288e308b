import fc from 'fast-check';
import {expect, test} from 'vitest';
import {reviewRun} from '../../../../source/coach/review.js';
import {LEVELS, levelGame} from '../../../../source/levels/campaign.js';
import {dailyGame} from '../../../../source/levels/daily.js';
import {createGame} from '../../../../source/levels/game.js';
import {legalGroups} from '../../../../source/puzzle/groups.js';
import {pick, seeded} from '../../../../source/puzzle/random.js';
import {isComplete, nextStep, positionOf} from '../../../../source/puzzle/run.js';
import {sumLine} from '../../../../source/ui/board/two-plans.js';
import {openApp, playing} from '../../../support/app.jsx';
import {ESCORTED, HOME, LEFT, moves, RIGHT} from '../../../support/keys.js';
import {puzzleOf, runOf} from '../../../support/puzzles.js';

const SIZES = [
	{columns: 60, rows: 18},
	{columns: 80, rows: 24},
	{columns: 120, rows: 40},
];

test('in the smallest window a review gives the banks as text, and the two plans as columns', async () => {
	const app = await openApp(playing([2, 4, 9, 22, 27]), SIZES[0]);
	await app.press(`${moves('ad a ab a ce b ab')}vv`);
	expect(app.frame().replace(/^ | +$/gm, '')).toContain(
		[
			'South (torch): Ada 2, Ben 4, Cleo 9, Dev 22, Eli 27 min',
			'North: nobody',
			'✗ Move 1 of 7 lost 13 min. Better: send Ada and Ben.',
			'Dev and Eli end up crossing apart, so you pay for both',
			'their times. The better plan sends them together later,',
			'and is 13 min faster in all.',
			'╭─ With your move ─────────╮  ╭─ With the better move ───╮',
			'│❯→ Ada + Dev  22 ███████  │  │❯→ Ada + Ben   4          │',
			'│ ← Ada         2          │  │ ← Ada         2          │',
			'│ → Ada + Ben   4          │  │ → Dev + Eli  27 █████████│',
			'│ ← Ada         2          │  │ ← Ben         4          │',
			'│ → Cleo + Eli 27 █████████│  │ → Ada + Cleo  9 ███      │',
			'│ ← Ben         4          │  │ ← Ada         2          │',
			'│ → Ada + Ben   4          │  │ → Ada + Ben   4          │',
			'╰──────── at best 65 min ──╯  ╰──────── at best 52 min ──╯',
			'The bars differ by 13 min: 22 + 27 against 27 + 9.',
		].join('\n'),
	);
});

test('a large group is named in full, by its letters', async () => {
	const {game} = playing([1, 2, 3, 9, 14, 15, 19, 22, 27, 30, 31, 33, 5, 6], {capacity: 6});
	const app = await openApp(
		{screen: 'review', title: 'Review', run: runOf(game.puzzle, 'A+D+F+H+J+N')},
		SIZES[0],
	);
	expect(await app.press('y')).toMatch(/A Ada 1,.*Better: send A\+B\+D-F\+N\..*→ A\+D\+F\+H\+J\+N 30/);
});

test('every step shows the board before its move, however the player reached it', async () => {
	const app = await openApp(playing([1, 7, 8, 9]), {settings: {animation: true}});
	expect(await app.press(`${moves('ad a bc b ab')} vv`)).toContain('Move 3 of 5');
	await app.press(HOME);
	const second = await app.press(RIGHT);
	expect(second).toMatch(/Clock 9 min.*North bank \(torch\).*Move 2 of 5/);
	const third = await app.press(RIGHT);
	expect(third).toMatch(/Clock 10 min.*South bank \(torch\).*Move 3 of 5 lost 6 min/);
	expect(await app.press(LEFT)).toBe(second);
	expect(await app.press('n')).toBe(third);
});

test.each([
	[[1, 6, 7, 8, 9], 3, 'A+E', 'left'],
	[[1, 3, 8, 10, 12, 13, 14], 3, 'A+B+C', 'right'],
])(
	'for %j on a bridge for %i, after %s, the sum says that the %s has more crossings',
	(times, capacity, plan, side) => {
		const puzzle = puzzleOf(times, capacity);
		const [{outlines}] = reviewRun(runOf(puzzle, plan));
		expect(outlines.played.length > outlines.best.length).toBe(side === 'left');
		expect(sumLine({puzzle, outlines}, 80)).toContain(`The ${side} has 2 extra crossings.`);
	},
);

test('a screen reader gets both plans as sentences', async () => {
	const app = await openApp(playing([1, 2, 5, 10]), {settings: {screenReader: true}});
	expect(await app.press(`${ESCORTED}vv`)).toContain(
		'With the better move, at best 17 min: Ada and Ben cross north, 2 min, more often in this plan than in the other. Ada walks back, 1 min.',
	);
});

const GAMES = [
	...LEVELS.map(levelGame),
	...['2027-01-02', '2027-01-03', '2027-01-09', '2027-01-10'].map((date) => dailyGame(date, date, 'twisted')),
	createGame('Crowd', {times: Array.from({length: 40}, (_, place) => 1 + place * place)}),
	createGame('Wide', {times: Array.from({length: 14}, (_, place) => 1 + ((place * 5) % 17)), capacity: 6}),
];

function carelessRun({puzzle, start}, random) {
	const run = {puzzle, start, steps: []};
	while (run.steps.length < 6 && !isComplete(run))
		run.steps.push(nextStep(run, pick(random, legalGroups(puzzle, positionOf(run)))));
	return run;
}

/** The time of each row of the two columns, and whether it has a bar. */
function columnsIn(frame) {
	const rows = frame.slice(frame.indexOf('╭─ With your move')).matchAll(/│(.*)│ {2}│(.*)│/g);
	const cells = [...rows].map((row) => row.slice(1).map((cell) => / (\d+)(?: (█+))? *$/.exec(cell)));
	return [0, 1].map((side) =>
		cells.flatMap((row) => (row[side] ? {time: +row[side][1], hasBar: !!row[side][2]} : [])),
	);
}

const sumOf = (rows) => rows.reduce((sum, {time}) => sum + time, 0);

test.each(SIZES)(
	'at $columns by $rows, each column adds up to its total, and the bars differ by the time lost',
	async (size) => {
		let seen = 0;
		await fc.assert(
			fc.asyncProperty(fc.noBias(fc.constantFrom(...GAMES)), fc.noBias(fc.nat()), async (game, seed) => {
				const run = carelessRun(game, seeded(seed));
				const app = await openApp({screen: 'review', title: 'Review', run}, size);
				await app.press(`y${HOME}`);
				for (const diagnosis of reviewRun(run)) {
					if (diagnosis) {
						seen++;
						const columns = columnsIn(app.frame());
						const totals = [...app.frame().matchAll(/at best (\d+) min/g)].map(([, total]) => Number(total));
						const [played, better] = columns.map((rows) => sumOf(rows.filter(({hasBar}) => hasBar)));
						expect(columns.map(sumOf), app.frame()).toEqual(totals);
						expect([played - better, totals[0] - totals[1]], app.frame()).toEqual([
							diagnosis.lost,
							diagnosis.lost,
						]);
						expect(app.text()).toContain(diagnosis.sentence);
						expect(app.text()).toMatch(new RegExp(`The bars differ by ${diagnosis.lost} min: [^.]*\\.`));
					}
					await app.press(RIGHT);
				}
				app.close();
			}),
			{numRuns: Number(process.env.WALKS ?? 15), endOnFailure: true},
		);
		expect(seen).toBeGreaterThan(20);
	},
);

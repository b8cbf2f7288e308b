import fc from 'fast-check';
import {expect, test} from 'vitest';
import {reviewRun} from '../../../../source/coach/review.js';
import {LEVELS, levelGame} from '../../../../source/levels/campaign.js';
import {dailyGame} from '../../../../source/levels/daily.js';
import {createGame} from '../../../../source/levels/game.js';
import {legalGroups} from '../../../../source/puzzle/groups.js';
import {pick, seeded} from '../../../../source/puzzle/random.js';
import {isComplete, nextStep, positionOf} from '../../../../source/puzzle/run.js';
import {openApp, playing} from '../../../support/app.jsx';
import {ESCORTED, HOME, LEFT, moves, RIGHT} from '../../../support/keys.js';

const SIZES = [
	{columns: 60, rows: 18},
	{columns: 80, rows: 24},
	{columns: 120, rows: 40},
];

test('a review draws both plans to one scale, and marks the crossings that differ without colour', async () => {
	const app = await openApp(playing([1, 2, 5, 10]), SIZES[0]);
	await app.press(`${ESCORTED}vv`);
	expect(app.frame()).toContain(
		[
			' Two ways to finish from here, each as fast as it can be:',
			' Mistake ────────A+D────────··[██A+C███]░░──── 19 min to go',
			'   A+D 10, A back 1, [A+C 5], [A back 1], A+B 2',
			' Better  [██]··────────C+D────────[░░]──── 17 min to go',
			'   [A+B 2], A back 1, C+D 10, [B back 2], A+B 2',
			' The gap is in [ ]: 5 + 1 = 6 min against 2 + 2 = 4 min.',
		].join('\n'),
	);
});

test('every step shows the board before its move, however the player reached it', async () => {
	const app = await openApp(playing([1, 7, 8, 9]), {settings: {animation: true}});
	expect(await app.press(`${moves('ad a bc b ab')} vv`)).toContain('Move 3 of 5');
	await app.press(HOME);
	const second = await app.press(RIGHT);
	expect(second).toMatch(/Clock 9 min.*North bank \(torch\).*Move 2 of 5/);
	const third = await app.press(RIGHT);
	expect(third).toMatch(/Clock 10 min.*South bank \(torch\).*Move 3 of 5.*Lost 6 min/);
	expect(await app.press(LEFT)).toBe(second);
	expect(await app.press('n')).toBe(third);
});

test('a screen reader gets both plans as sentences', async () => {
	const app = await openApp(playing([1, 2, 5, 10]), {settings: {screenReader: true}});
	expect(await app.press(`${ESCORTED}vv`)).toContain(
		'Better: 17 min to go. [A+B 2], A back 1, C+D 10, [B back 2], A+B 2',
	);
});

const GAMES = [
	...LEVELS.map(levelGame),
	...['2027-01-02', '2027-01-03', '2027-01-09', '2027-01-10'].map((date) => dailyGame(date, date, 'twisted')),
	createGame('Crowd', {times: Array.from({length: 40}, (_, place) => 1 + place * place)}),
];

function carelessRun({puzzle, start}, random) {
	const run = {puzzle, start, steps: []};
	while (run.steps.length < 6 && !isComplete(run))
		run.steps.push(nextStep(run, pick(random, legalGroups(puzzle, positionOf(run)))));
	return run;
}

const sumOf = (row) =>
	[...row.matchAll(/ (\d+)\]?(?:,| …|$)/g)].reduce((sum, [, time]) => sum + Number(time), 0);

test.each(SIZES)('at $columns by $rows, both plans are in view and add up to their totals', async (size) => {
	let seen = 0;
	await fc.assert(
		fc.asyncProperty(fc.noBias(fc.constantFrom(...GAMES)), fc.noBias(fc.nat()), async (game, seed) => {
			const run = carelessRun(game, seeded(seed));
			const app = await openApp({screen: 'review', title: 'Review', run}, size);
			await app.press(`y${HOME}`);
			for (const diagnosis of reviewRun(run)) {
				if (diagnosis) {
					seen++;
					const plans = [...app.frame().matchAll(/^ +(?:Mistake|Better) +(\S.*) (\d+) min to go\n(.*)$/gm)];
					expect(plans, app.frame()).toHaveLength(2);
					const [[, longBar, slow, played], [, shortBar, fast, better]] = plans;
					expect([sumOf(played), sumOf(better), slow - fast]).toEqual([+slow, +fast, diagnosis.lost]);
					expect(shortBar.length).toBe(Math.floor((longBar.length * fast) / slow));
					expect(app.text()).toContain(diagnosis.idea ?? 'Better: send');
				}
				await app.press(RIGHT);
			}
			app.close();
		}),
		{numRuns: Number(process.env.WALKS ?? 15), endOnFailure: true},
	);
	expect(seen).toBeGreaterThan(20);
});

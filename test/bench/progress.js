import {rmSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {solve} from '../../dist/library/index.js';
import {CLI, cleanEnv, tempFolder} from '../support/command.js';
import {DOWN, ENTER, ESC} from '../support/keys.js';
import {openGame} from '../support/terminal.js';
import {
	besideBareStart,
	inStarts,
	median,
	ms,
	quantile,
	ROUNDS,
	report,
	timeInTerminal,
	timeKey,
} from './measure.js';

/** Runs on as many puzzles of 4 to 9 people. Two in three escort everyone, which is seldom best. */
function homeWithRuns(count) {
	const lines = Array.from({length: count}, (_, run) => {
		const times = Array.from(
			{length: 4 + (run % 6)},
			(_, place) => 1 + place * place + ((run >> place) % (2 + 3 * place)),
		);
		const {people, plan} = solve(times);
		const escorting = people
			.slice(1)
			.flatMap(({id}) => [['A', id], ['A']])
			.slice(0, -1);
		return JSON.stringify({
			version: 1,
			at: new Date(run * 60_000).toISOString(),
			title: 'Your puzzle',
			origin: {kind: 'free'},
			puzzle: {times, names: people.map(({name}) => name), capacity: 2},
			start: {north: [], torch: 'south'},
			moves: run % 3 === 0 ? plan.map((move) => move.people) : escorting,
			helped: false,
		});
	});
	const home = tempFolder();
	writeFileSync(join(home, 'runs.jsonl'), `${lines.join('\n')}\n`);
	return home;
}

/** From the key that asks for a puzzle to the frame that shows it, which includes drawing the board. */
async function generation(grade, row) {
	const times = [];
	for (let round = 0; round < 4; round++) {
		const game = openGame('--no-animation');
		await game.waitFor('quit');
		await game.press(`3${DOWN.repeat(row)}`, `❯ ${grade}`);
		for (let puzzle = 0; puzzle < 25; puzzle++) {
			times.push(await timeKey(game, ENTER));
			await game.waitFor('Clock 0');
			await game.press(ESC, 'Your own puzzle');
		}
		await game.close();
	}
	// One pause of the machine sets the slowest time, so the guard is on the 95th percentile.
	const slow = quantile(times, 0.95);
	const figure = `median ${ms(median(times))}, 95th ${ms(slow)}, most ${ms(Math.max(...times))}`;
	report(`Generate and show 100, ${grade}`, figure, inStarts(slow), grade.endsWith('expert') ? 1.6 : 1.4);
}

/** From the key on the menu to the frame that lists the runs, loading the screen included. */
async function historyTime(home) {
	const game = openGame('', {env: {BRIDGE_AND_TORCH_HOME: home}});
	await game.waitFor('quit');
	await game.press(DOWN, '❯ Daily');
	const started = performance.now();
	await game.press('7', 'enter open');
	const time = performance.now() - started;
	await game.close();
	return time;
}

export default async function bench() {
	const grades = ['Random', 'Twisted'].flatMap((kind) =>
		['easy', 'medium', 'hard'].map((grade) => `${kind}: ${grade}`),
	);
	for (const [place, grade] of [...grades, 'Twisted: expert'].entries()) await generation(grade, 6 + place);

	const home = homeWithRuns(10_000);
	const env = cleanEnv({BRIDGE_AND_TORCH_HOME: home});
	const dropCache = () => rmSync(join(home, 'summary.cache'), {force: true});
	const empty = [];
	const full = [];
	for (let round = 0; round < ROUNDS; round++) {
		dropCache();
		empty.push(await timeInTerminal([CLI], 'quit'));
		full.push(await timeInTerminal([CLI], 'quit', env));
	}
	const ratio = median(full) / median(empty);
	report(
		'Menu with 10,000 runs, against none',
		`${ms(median(full))} = ${ratio.toFixed(2)} × ${ms(median(empty))}`,
		ratio,
		1.2,
	);

	const cold = besideBareStart('stats', {env, rounds: 5, before: dropCache});
	const {starts, figure} = besideBareStart('stats', {env});
	report('stats, 10,000 runs', figure, starts, 4.5);
	report('stats, 10,000 runs, cache deleted', cold.figure, cold.starts, 13.5);

	const shortHome = homeWithRuns(10);
	const short = [];
	const long = [];
	for (let round = 0; round < ROUNDS; round++) {
		short.push(await historyTime(shortHome));
		long.push(await historyTime(home));
	}
	const [few, many] = [short, long].map(median);
	report('History with 10,000 runs, against 10', `${ms(many)} against ${ms(few)}`, many / few, 1.4);
}

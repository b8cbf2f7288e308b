import {join} from 'node:path';
import {fileURLToPath, pathToFileURL} from 'node:url';
import {build} from 'esbuild';
import {tempFolder} from '../support/command.js';
import {moves} from '../support/keys.js';
import {openGame} from '../support/terminal.js';
import {inStarts, median, ms, quantile, report, timeKey} from './measure.js';

async function loadYear() {
	const outfile = join(tempFolder(), 'year.mjs');
	await build({
		entryPoints: [fileURLToPath(new URL('year.js', import.meta.url))],
		bundle: true,
		format: 'esm',
		outfile,
	});
	return import(pathToFileURL(outfile));
}

const shareOf = (items, test) =>
	`${((100 * items.filter(test).length) / items.length).toFixed(1)}% of ${items.length}`;

/** The first weekend of the year, whose puzzles are the hard ones. Each clue is the first in a fresh process. */
async function clueTimes(kind, games, nearMisses) {
	const times = [];
	for (const game of games.slice(1, 3)) {
		const {run} = nearMisses(game).find(({retraces}) => !retraces);
		for (let round = 0; round < 3; round++) {
			const terminal = openGame(
				`daily --date ${game.origin.date} --no-animation ${kind === 'twisted' ? '--twisted' : ''}`,
			);
			await terminal.waitFor('Clock 0');
			await terminal.press(
				moves(run.steps.map(({group}) => group.map(({id}) => id.toLowerCase()).join('')).join(' ')),
				'A clue',
			);
			times.push(await timeKey(terminal, 'c'));
			await terminal.close();
		}
	}
	return times;
}

export default async function bench() {
	const {clueFor, diagnose, nearMisses, triesNeeded, yearOf, MOST_TRIES} = await loadYear();
	for (const kind of ['plain', 'twisted']) {
		const games = yearOf(kind);
		const slowest = Math.max(...(await clueTimes(kind, games, nearMisses)));
		report(`A clue on a hard ${kind} daily`, ms(slowest), inStarts(slowest), 1);

		const misses = games.flatMap(nearMisses);
		const hasFact = ({run}) => clueFor(run);
		report(`${kind}: near misses with a fact`, shareOf(misses, hasFact));
		report(
			`${kind}: of those that retrace no step`,
			shareOf(
				misses.filter(({retraces}) => !retraces),
				hasFact,
			),
		);
		const claims = misses
			.filter(({step}) => step.before.torch === 'south')
			.map(({run, step}) => diagnose(run.puzzle, step).claim);
		report(`${kind}: forward mistakes with an idea`, shareOf(claims, Boolean));
		if (kind === 'twisted')
			report(
				`${kind}: with an idea that names a twist`,
				shareOf(claims, (claim) => claim?.forbidden),
			);
		const tries = games.map((game) => triesNeeded(game, 'escort'));
		const unsolved = tries.filter((count) => count > MOST_TRIES).length;
		report(
			`${kind}: tries for an escort who obeys clues`,
			`median ${median(tries)}, 90th ${quantile(tries, 0.9)}, over ${MOST_TRIES}: ${unsolved}`,
		);
	}
}

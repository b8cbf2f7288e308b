import {join} from 'node:path';
import {fileURLToPath, pathToFileURL} from 'node:url';
import {build} from 'esbuild';
import {tempFolder} from '../support/command.js';
import {median, quantile} from './statistics.js';

// `npm run bench-coach` counts how often the coach has something useful to say, over a year of daily puzzles.
// Nothing is timed, so the figures are the same on every machine. docs/internals/performance.md explains
// them.

/** year.js imports TypeScript, which Node cannot run until it is bundled. */
async function loadYear() {
	const outfile = join(tempFolder(), 'year.mjs');
	const entryPoints = [fileURLToPath(new URL('year.js', import.meta.url))];
	await build({entryPoints, bundle: true, format: 'esm', outfile});
	return import(pathToFileURL(outfile));
}

const print = (name, figure) => console.log(`  ${name.padEnd(58)}${figure}`);

function printShare(name, items, test) {
	print(name, `${((100 * items.filter(test).length) / items.length).toFixed(1)}% of ${items.length}`);
}

const {clueFor, diagnose, nearMisses, triesNeeded, yearOf, MOST_TRIES} = await loadYear();
for (const kind of ['plain', 'twisted']) {
	console.log(`The ${kind} dailies of 2027`);
	const games = yearOf(kind);
	const misses = games.flatMap(nearMisses);
	const hasFact = ({run}) => clueFor(run);
	const withoutRepeats = misses.filter(({repeatsPosition}) => !repeatsPosition);
	printShare('Near misses whose first clue is a fact', misses, hasFact);
	printShare('The same, of those that never repeat a position', withoutRepeats, hasFact);

	const reasons = misses
		.filter(({step}) => step.before.torch === 'south')
		.map(({run, step}) => diagnose(run.puzzle, step).idea);
	printShare('Wrong trips north whose sentence says why', reasons, ({claim}) => claim !== 'extra-crossing');
	if (kind === 'twisted')
		printShare('The same, where the sentence names a twist', reasons, (idea) => idea.forbidden);

	const tries = games.map((game) => triesNeeded(game, 'escort'));
	print('Tries for a simulated player: median, 90th percentile', `${median(tries)}, ${quantile(tries, 0.9)}`);
	print(
		`Puzzles it had not solved after ${MOST_TRIES} tries`,
		tries.filter((count) => count > MOST_TRIES).length,
	);
}

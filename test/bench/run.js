import {cpus} from 'node:os';
import {CLI} from '../support/command.js';
import {buildCommit, findCommit} from './build-commit.js';
import {CASES} from './cases.js';
import {peakMegabytes} from './measure.js';
import {isClearlySlower, median, seemsSlower} from './statistics.js';

// `npm run bench` prints the times of this build. `npm run bench COMMIT` compares them with those of that commit.

const LEAST_ROUNDS = 21;
const ROUNDS = Math.max(LEAST_ROUNDS, Number.parseInt(process.env.ROUNDS, 10) || 0);

const inMs = (times) => `${median(times).toFixed(0)} ms`;

function printRow(name, ...figures) {
	console.log((name.padEnd(42) + figures.map((figure) => figure.padStart(12)).join('')).trimEnd());
}

/** Times a case on each build, and returns a list of times for each. They take turns, so that they meet the same load. */
async function timeInTurns({time}, builds, rounds = ROUNDS) {
	// The first run fills the disk's cache and the game's own, so it is not counted.
	for (const cli of builds) await time(cli);
	const times = new Map(builds.map((cli) => [cli, []]));
	for (let round = 0; round < rounds; round++) {
		const order = round % 2 === 0 ? builds : builds.toReversed();
		for (const cli of order) times.get(cli).push(await time(cli));
	}
	return [...times.values()];
}

async function printFigures() {
	printRow('', 'Time', 'Memory');
	for (const benchCase of CASES) {
		const [times] = await timeInTurns(benchCase, [CLI]);
		printRow(benchCase.name, inMs(times), benchCase.args ? `${peakMegabytes(CLI, benchCase.args)} MB` : '');
	}
}

/** Times a case on both builds. If ours seems slower, it is timed afresh for three times as long, to make sure. */
async function compareOn(benchCase, otherCli) {
	const measure = async (rounds) => {
		const [ours, theirs] = await timeInTurns(benchCase, [CLI, otherCli], rounds);
		return {ours, theirs, ratios: ours.map((time, round) => time / theirs[round])};
	};
	const first = await measure(ROUNDS);
	return seemsSlower(first.ratios) ? measure(3 * ROUNDS) : first;
}

async function compareWith(hash) {
	const shortHash = hash.slice(0, 7);
	console.log(`Building ${shortHash} in a temporary folder…`);
	const otherCli = buildCommit(hash);
	printRow('', 'This build', shortHash, 'Ratio');
	let slowdowns = 0;
	for (const benchCase of CASES) {
		const {ours, theirs, ratios} = await compareOn(benchCase, otherCli);
		const isSlower = isClearlySlower(ratios);
		if (isSlower) slowdowns++;
		printRow(benchCase.name, inMs(ours), inMs(theirs), median(ratios).toFixed(2), isSlower ? 'SLOWER' : '');
	}
	console.log(`Clearly slower than ${shortHash} in ${slowdowns} of ${CASES.length} cases.`);
	if (slowdowns > 0) process.exitCode = 1;
}

const [commit] = process.argv.slice(2);
const hash = commit && findCommit(commit);
if (commit && !hash) {
	console.error(`There is no commit called "${commit}" here. Usage: npm run bench [COMMIT]`);
	process.exit(2);
}
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}. Medians of ${ROUNDS} rounds.`);
await (hash ? compareWith(hash) : printFigures());

import {statSync} from 'node:fs';
import {parse} from 'node:path';
import {BUILT_IN, type Contestant} from '../heuristics/contestants.js';
import {OwnHeuristic, type Printing} from '../player-code/own-heuristic.js';
import {InputError} from '../puzzle/errors.js';
import {cleanName, listed, quoted} from '../puzzle/text.js';

function isFile(path: string): boolean {
	try {
		return statSync(path).isFile();
	} catch {
		return false;
	}
}

/** The heuristics that --heuristic names: built-in ones, or files. */
export function readContestants(wanted: readonly string[], printing: Printing): Contestant[] {
	const words = [...new Set(wanted)];
	return words.map((word) => {
		const builtIn = BUILT_IN.find(({name}) => name === word);
		if (builtIn) return builtIn;
		if (!isFile(word)) {
			const names = listed(
				BUILT_IN.map(({name}) => name),
				'or',
			);
			throw new InputError(`--heuristic: ${quoted(word)} is not a file, and is not ${names}.`);
		}
		const {name} = parse(word);
		const isTaken =
			BUILT_IN.some((other) => other.name === name) ||
			words.some((other) => other !== word && parse(other).name === name);
		return new OwnHeuristic(cleanName(isTaken ? word : name), word, printing);
	});
}

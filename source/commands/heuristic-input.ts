import {statSync} from 'node:fs';
import {parse} from 'node:path';
import {BUILT_IN} from '../heuristics/catalog.js';
import type {NamedHeuristic} from '../heuristics/heuristic.js';
import {decode} from '../input/files/decode.js';
import {OwnHeuristic, type Printing} from '../player-code/own-heuristic.js';
import {InputError} from '../puzzle/errors.js';
import {cleanName, listed, printable, quoted} from '../puzzle/text.js';
import {ruleHeuristic} from '../workshop/follow.js';
import {parseRule} from '../workshop/parse.js';
import {MOST_RULE_BYTES, type Rule} from '../workshop/rule.js';
import {readFile} from './read-file.js';

function isFile(path: string): boolean {
	try {
		return statSync(path).isFile();
	} catch {
		return false;
	}
}

function readRule(path: string): Rule {
	if (statSync(path).size > MOST_RULE_BYTES)
		throw new InputError(`${printable(path)} is larger than a rule's limit of 64 KB.`);
	const bytes = readFile(path);
	try {
		// Warnings about a guessed encoding are dropped. The rule language is all ASCII, so a wrong guess can
		// affect only the file's comments.
		return parseRule(decode(bytes, {notice() {}}));
	} catch (error) {
		throw error instanceof InputError ? new InputError(`${printable(path)}: ${error.message}`) : error;
	}
}

/**
 * Loads the heuristics that --heuristic names. Each is a built-in one, a .rule file in the workshop's
 * language, or a JavaScript module. `printing` says where a module's own console output goes.
 */
export function readHeuristics(wanted: readonly string[], printing: Printing): NamedHeuristic[] {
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
		const {name, ext} = parse(word);
		// A file is known by its base name ("mine" for rules/mine.mjs), or by its path if that name would be
		// ambiguous.
		const isTaken =
			BUILT_IN.some((other) => other.name === name) ||
			words.some((other) => other !== word && parse(other).name === name);
		const title = cleanName(isTaken ? word : name);
		return ext.toLowerCase() === '.rule'
			? ruleHeuristic(title, readRule(word))
			: new OwnHeuristic(title, word, printing);
	});
}

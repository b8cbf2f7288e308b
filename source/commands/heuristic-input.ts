import {statSync} from 'node:fs';
import {parse} from 'node:path';
import {BUILT_IN} from '../heuristics/catalog.js';
import type {NamedHeuristic} from '../heuristics/heuristic.js';
import {withoutRepeats} from '../heuristics/ranking.js';
import {decode} from '../input/files/decode.js';
import {OwnHeuristic, type Printing} from '../player-code/own-heuristic.js';
import type {RuleFiles} from '../progress/rule-files.js';
import {InputError} from '../puzzle/errors.js';
import {cleanName, listed, printable, quoted} from '../puzzle/text.js';
import {ruleHeuristic} from '../workshop/follow.js';
import {isSameOnDisk} from '../workshop/names.js';
import {parseRule} from '../workshop/parse.js';
import {MOST_RULE_BYTES, type Rule} from '../workshop/rule.js';
import {dataFolder} from './data-folder.js';
import {warn} from './output.js';
import {readFile} from './read-file.js';

const MOST_RULES_NAMED = 10;
const ALL = Symbol('--heuristic all');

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

async function savedRules(): Promise<RuleFiles> {
	const {Store} = await import('../progress/store.js');
	return new Store(await dataFolder()).rules;
}

/** The path of the rule that the player saved in the workshop under this name, in any letter case, or else ALL. */
async function savedRule(word: string): Promise<string | typeof ALL> {
	const rules = await savedRules();
	const saved = rules.names();
	const found = saved.includes(word) ? word : saved.find((name) => isSameOnDisk(name, word));
	if (found !== undefined) return rules.pathOf(found);
	if (word === 'all') return ALL;
	const names = [...BUILT_IN.map(({name}) => name), ...saved.slice(0, MOST_RULES_NAMED), 'all'];
	throw new InputError(
		`--heuristic: ${quoted(word)} is not a file, and is not ${listed([...new Set(names)], 'or')}.`,
	);
}

/** What `--heuristic all` stands for. A saved rule that has the name of a built-in heuristic is marked. */
async function everyHeuristic(builtIn: readonly NamedHeuristic[]): Promise<NamedHeuristic[]> {
	const {saved, damaged} = (await savedRules()).asHeuristics();
	for (const name of damaged)
		warn(
			`The saved rule ${quoted(name)} is damaged, so it was left out.`,
			'To see why, name it with --heuristic.',
		);
	const isTaken = (name: string): boolean => BUILT_IN.some((other) => other.name === name);
	return [
		...builtIn,
		...saved.map((rule) => (isTaken(rule.name) ? {...rule, name: `${rule.name} (yours)`} : rule)),
	];
}

/**
 * Loads the heuristics that --heuristic names. Each is a built-in one, a .rule file in the workshop's
 * language, a JavaScript module, or else a saved rule. `printing` says where a module's own console output goes.
 * `builtIn` has those that suit the puzzle, for `all`. The game leaves it out, since it always ranks them all.
 */
export async function readHeuristics(
	wanted: readonly string[],
	printing: Printing,
	builtIn?: readonly NamedHeuristic[],
): Promise<NamedHeuristic[]> {
	const isKnown = (word: string): boolean => BUILT_IN.some(({name}) => name === word) || isFile(word);
	const words = [
		...new Set(await Promise.all(wanted.map((word) => (isKnown(word) ? word : savedRule(word))))),
	];
	const everyOne = builtIn && words.includes(ALL) ? await everyHeuristic(builtIn) : [];
	const heuristics = words.flatMap((word) => {
		if (word === ALL) return everyOne;
		const known = BUILT_IN.find(({name}) => name === word);
		if (known) return known;
		const {name, ext} = parse(word);
		// A file is known by its base name ("mine" for rules/mine.mjs), or by its path if that name would be
		// ambiguous.
		const isTaken =
			BUILT_IN.some((other) => other.name === name) ||
			words.some((other) => other !== word && other !== ALL && parse(other).name === name);
		const title = cleanName(isTaken ? word : name);
		return ext.toLowerCase() === '.rule'
			? ruleHeuristic(title, readRule(word))
			: new OwnHeuristic(title, word, printing);
	});
	return withoutRepeats(heuristics);
}

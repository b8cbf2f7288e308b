import type {AnyFlag} from 'meow';
import {InputError} from '../puzzle/errors.js';
import {quoted} from '../puzzle/text.js';
import {COMMANDS} from './catalog.js';
import {type Arguments, FLAGS, type FlagName, type Flags, specOf} from './flags.js';

// Splits the command line into flags and other words. The meow package does the parsing, and the code here
// checks the flags and stops meow from altering the user's text.

const NAMES = Object.keys(FLAGS) as FlagName[];
/** Matches --name or --name=value, but not an arrow such as -->, which may be part of a plan. */
const LONG = /^(--(?![->])[^=]+)(?:=(.*))?$/s;
/** Matches -c, -c3 or -c=3, but not a negative number. */
const SHORT = /^(-[^\d.])(?:=?(.+))?$/s;

/**
 * A character that is put before the user's own text and removed after parsing. Without it meow would strip
 * quotes, drop a value of `-`, take `-5` for a flag, and take the word `true` after a switch as that switch's
 * value. No real argument can contain this character.
 */
const SHIELD = '\0';

/** The key under which meow reports a flag. It uses camel case, and reads --no-color as `color: false`. */
function keyOf(name: FlagName): string {
	return name.replace(/^no-/, '').replace(/-(.)/g, (_dash, letter: string) => letter.toUpperCase());
}

function declare(name: FlagName): AnyFlag {
	const {value, short} = specOf(name);
	const alias = short ? {shortFlag: short} : {};
	return value ? {type: 'string', isMultiple: true, ...alias} : {type: 'boolean', ...alias};
}

function flagSpelled(spelling: string | undefined): FlagName | undefined {
	return NAMES.find((name) => {
		const {short} = specOf(name);
		return spelling === `--${name}` || (short && spelling === `-${short}`);
	});
}

/**
 * Puts SHIELD before an argument that is not a flag, or before the value in --name=value. It also throws for
 * an unknown flag and for a missing or unwanted value. meow either misses those, or would print the user's
 * text without removing control characters.
 */
function shield(word: string, place: number, words: readonly string[]): string {
	const previous = flagSpelled(words[place - 1]);
	const match = LONG.exec(word) ?? (previous && specOf(previous).value ? null : SHORT.exec(word));
	if (!match) return SHIELD + word;

	const [, spelling, attached] = match;
	const name = flagSpelled(spelling);
	if (!name) throw new InputError(`Unknown flag ${quoted(word.split('=')[0])}. See --help for the flags.`);
	const {value} = specOf(name);
	if (!value && attached !== undefined) throw new InputError(`--${name} takes no value.`);
	if (value && attached === undefined && (place + 1 === words.length || LONG.test(words[place + 1])))
		throw new InputError(`--${name} needs a value: --${name} ${value}.`);
	return attached === undefined ? word : `${spelling}=${SHIELD}${attached}`;
}

/**
 * PowerShell passes `--north A,D` on as `--north A D`, and this joins such a list up again. After a flag that
 * lists people, a word that is not a time, a flag or a command can only be another person.
 */
function rejoinPeople(words: readonly string[]): string[] {
	const joined: string[] = [];
	for (const word of words) {
		const beforeEquals = /^--\w+(?==)/.exec(joined.at(-1) ?? '')?.[0];
		const flag = flagSpelled(joined.at(-2)) ?? flagSpelled(beforeEquals);
		const isPerson = /^\p{L}[^=]*$/u.test(word) && !COMMANDS.some(({name}) => name === word);
		joined.push(flag && specOf(flag).listsPeople && isPerson ? `${joined.pop()},${word}` : word);
	}
	return joined;
}

export async function parseArgv(argv: readonly string[]): Promise<Arguments> {
	// meow takes about as long to load as Node does to start, and with no flag it has nothing to do.
	if (!argv.some((word) => word.startsWith('-'))) return {words: [...argv], flags: {}};
	const {default: meow} = await import('meow');
	const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
	const {input, flags} = meow({
		importMeta: import.meta,
		pkg: {name: 'bridge-and-torch'},
		argv: [...rejoinPeople(argv.slice(0, end)).map(shield), ...argv.slice(end)],
		flags: Object.fromEntries(NAMES.map((name) => [keyOf(name), declare(name)])),
		booleanDefault: undefined,
		autoHelp: false,
		autoVersion: false,
	});

	const unshield = (text: string): string => text.replace(SHIELD, '');
	const given = NAMES.flatMap((name): [FlagName, unknown][] => {
		const parsed = flags[keyOf(name)] as string[] | boolean | undefined;
		if (!Array.isArray(parsed)) return parsed === undefined ? [] : [[name, true]];
		const values = parsed.map(unshield);
		if (values.length === 0) return [];
		if (specOf(name).repeats) return [[name, values]];
		if (new Set(values).size > 1) throw new InputError(`--${name} is given twice. Keep one.`);
		return [[name, values[0]]];
	});
	return {words: input.map(unshield), flags: Object.fromEntries(given) as Flags};
}

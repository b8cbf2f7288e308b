import meow, {type AnyFlag} from 'meow';
import {InputError} from '../puzzle/errors.js';
import {quoted} from '../puzzle/text.js';
import {COMMANDS} from './catalog.js';
import {FLAGS, type FlagName, type Flags, type Invocation, specOf} from './flags.js';

const NAMES = Object.keys(FLAGS) as FlagName[];
/** An arrow such as --> is no flag. */
const LONG = /^(--(?![->])[^=]+)(?:=(.*))?$/s;
const SHORT = /^(-[^\d.])(?:=?(.+))?$/s;

/**
 * Put before the user's own text, which meow would otherwise interpret: it strips quotes, drops a value of `-`,
 * takes `-5` for a flag and gives `true` to a switch. No real argument can hold this character.
 */
const SHIELD = '\0';

/** meow wants camel case, and reads --no-x as x: false. */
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

/** Also makes the checks that meow lacks, or would report without cleaning the user's text. */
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

/** PowerShell passes `--north A,D` on as `--north A D`. A word that is no time, flag or command can only be more people. */
function rejoinPeople(words: readonly string[]): string[] {
	const joined: string[] = [];
	for (const word of words) {
		const flag = flagSpelled(joined.at(-2)) ?? flagSpelled(/^--\w+(?==)/.exec(joined.at(-1) ?? '')?.[0]);
		const isPerson = /^\p{L}[^=]*$/u.test(word) && !COMMANDS.some(({name}) => name === word);
		joined.push(flag && specOf(flag).listsPeople && isPerson ? `${joined.pop()},${word}` : word);
	}
	return joined;
}

export function parseArgv(argv: readonly string[]): Invocation {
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

import meow, {type AnyFlags} from 'meow';
import {InputError} from '../puzzle/errors.js';
import {quoted} from '../puzzle/text.js';
import {FLAGS, type FlagName, type Flags, type Invocation, specOf} from './flags.js';

const NAMES = Object.keys(FLAGS) as FlagName[];

function camelCase(name: string): string {
	return name.replace(/-(.)/g, (_dash, letter: string) => letter.toUpperCase());
}

/**
 * Writes each flag as `--name` or `--name=value`, and sets the other words apart. Left to itself meow would
 * take `-5` for a flag, drop a value of `-`, and print an unknown flag without cleaning it.
 */
function normalise(argv: readonly string[]): {options: string[]; words: string[]} {
	const options: string[] = [];
	const words: string[] = [];
	for (let place = 0; place < argv.length; place++) {
		const word = argv[place];
		if (word === '--') return {options, words: [...words, ...argv.slice(place + 1)]};
		const match = /^--([^=]+)(?:=(.*))?$/s.exec(word) ?? /^-([^\d.])(?:=?(.+))?$/s.exec(word);
		if (!match) {
			words.push(word);
			continue;
		}

		const name = NAMES.find((name) => (word.startsWith('--') ? name : specOf(name).short) === match[1]);
		if (!name) throw new InputError(`Unknown flag ${quoted(word.split('=')[0])}. See --help for the flags.`);
		const {value: placeholder} = specOf(name);
		if (!placeholder && match[2] !== undefined) throw new InputError(`--${name} takes no value.`);
		const value =
			placeholder && (match[2] ?? (argv[place + 1]?.startsWith('--') ? undefined : argv[++place]));
		if (placeholder && value === undefined)
			throw new InputError(`--${name} needs a value: --${name} ${placeholder}.`);
		options.push(placeholder ? `--${name}=${value}` : `--${name}`);
	}
	return {options, words};
}

export function parseArgv(argv: readonly string[]): Invocation {
	const {options, words} = normalise(argv);
	const given = NAMES.filter((name) => options.some((option) => option.split('=')[0] === `--${name}`));
	// meow reads --no-x as x: false.
	const keyOf = (name: FlagName): string => camelCase(name.replace(/^no-/, ''));
	const declared: AnyFlags = Object.fromEntries(
		given.map((name) => [
			keyOf(name),
			specOf(name).value ? {type: 'string', isMultiple: true} : {type: 'boolean'},
		]),
	);
	const parsed = meow({
		importMeta: import.meta,
		pkg: {name: 'bridge-and-torch'},
		argv: options,
		flags: declared,
		autoHelp: false,
		autoVersion: false,
	});

	const entries = given.map((name) => {
		const {value, repeats} = specOf(name);
		if (!value) return [name, true];
		const values = parsed.flags[keyOf(name)] as string[];
		if (!repeats && new Set(values).size > 1) throw new InputError(`--${name} is given twice. Keep one.`);
		return [name, repeats ? values : values[0]];
	});
	return {words, flags: Object.fromEntries(entries) as Flags};
}

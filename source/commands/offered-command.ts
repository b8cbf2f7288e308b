import {idAt, type PuzzleDraft} from '../puzzle/puzzle.js';
import {cleanName} from '../puzzle/text.js';
import {FILE_FLAGS, type FlagName, type Invocation, specOf} from './flags.js';

// Writes the user's command again with the puzzle on the command line, in a form that means the same to sh,
// PowerShell and cmd.

const PLAIN_NAME = /^[\p{L}\p{N}]+$/u;
const NEEDS_NO_QUOTES = /^[\p{L}\p{N}+./_][\p{L}\p{N}+./_-]*$|^-$/u;
/** No shell acts on these between double quotes. PowerShell drops the quotes from a value with no space. */
const SAFE_IN_QUOTES =
	/^(?:[\p{L}\p{N}+.,/:_ -]|\\(?=[\p{L}\p{N}]))+$|^(?=.* )[\p{L}\p{N}+.,/:_ ;<>&'()[\]→←-]+$/u;

/** Replaces each name in a flag's value with that person's id. */
function withIds(value: string, names: readonly string[]): string {
	const longestFirst = names.toSorted((one, other) => other.length - one.length);
	const anyName = longestFirst.map((name) =>
		name
			.replace(/[^\p{L}\p{N} ]/gu, (sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`)
			.replaceAll(' ', '[ _]'),
	);
	const idOf = (_match: string, name: string): string =>
		idAt(
			names.findIndex(
				(other) =>
					other.toLowerCase() === name.toLowerCase() ||
					other.toLowerCase() === name.toLowerCase().replaceAll('_', ' '),
			),
		);
	return value.replace(
		new RegExp(`"?(?<![\\p{L}\\p{N}])(${anyName.join('|')})(?![\\p{L}\\p{N}])"?`, 'giu'),
		idOf,
	);
}

/** How the user started the program. Someone who typed `npm start` may not have installed the command. */
function programName(): string {
	const {npm_lifecycle_event: script, npm_package_name: name, npm_config_loglevel: level} = process.env;
	if (script !== 'start' || name !== 'bridge-and-torch') return 'bridge-and-torch';
	return `${process.platform === 'win32' ? 'npm.cmd' : 'npm'} start ${level === 'silent' ? '-s ' : ''}--`;
}

/** `leftOut` has the flags whose values could not be quoted safely. */
export function offeredCommand(
	draft: PuzzleDraft,
	{command, flags}: Invocation,
): {line: string; leftOut: FlagName[]} {
	const names = (draft.names ?? []).map((name, place) => cleanName(name ?? '') || idAt(place));
	const keepsNames = names.every((name) => PLAIN_NAME.test(name));
	const people = draft.times.map((time, place) =>
		keepsNames && names[place] ? `${names[place]}=${time}` : time,
	);
	const fromFile = {
		capacity: draft.capacity,
		limit: command.flags.includes('limit') ? draft.limit : undefined,
		unit: draft.unit === 'minutes' ? undefined : draft.unit,
	};
	const words = [programName(), command.name, ...people];
	const leftOut: FlagName[] = [];
	for (const [flag, given] of Object.entries({...fromFile, ...flags}) as [FlagName, unknown][]) {
		if (
			given === undefined ||
			FILE_FLAGS.includes(flag) ||
			(!keepsNames && flag === 'by' && given === 'name')
		)
			continue;
		for (const written of [given].flat()) {
			const namesPeople = !keepsNames && (specOf(flag).listsPeople || flag === 'plan');
			const value = namesPeople ? withIds(String(written), names) : String(written);
			if (given === true) words.push(`--${flag}`);
			else if (NEEDS_NO_QUOTES.test(value)) words.push(`--${flag}`, value);
			else if (SAFE_IN_QUOTES.test(value)) words.push(`--${flag}`, `"${value}"`);
			else leftOut.push(flag);
		}
	}
	return {line: words.join(' '), leftOut: [...new Set(leftOut)]};
}

import {InputError} from '../../puzzle/errors.js';
import {quoted} from '../../puzzle/text.js';
import {parseCapacity} from '../numbers.js';
import {readTimes, UNIT} from './amounts.js';
import type {Reader} from './reading.js';

export type Settings = {capacity?: number; limit?: number};
type Meaning = {kind: 'capacity' | 'limit' | 'tally'; isCertain: boolean};

const MEANINGS: [RegExp, Meaning][] = [
	[/^(?:bridge |max )?capacity$/, {kind: 'capacity', isCertain: true}],
	[/^(?:time |torch )?limit$/, {kind: 'limit', isCertain: true}],
	[
		/capaci|kapazit|^(?:c|k|cap|bridge|holds|width|seats|at a time|(?:bridge |group )?size|bridge (?:holds|width|limit)|max(?:imum)?(?: (?:people|persons|group|size|group size|load|on bridge))?)$/,
		{kind: 'capacity', isCertain: false},
	],
	[/^(?:torch|torch time|battery|deadline|max time)$/, {kind: 'limit', isCertain: false}],
	[
		/^(?:n|count|people|persons|total|grand total|sum|average|mean|optimum|answer)$/,
		{kind: 'tally', isCertain: false},
	],
];

const KEY_AND_NUMBER = new RegExp(
	`^[\\s",;]*([a-zä][a-zä _-]{0,24}?)[\\s":=,;|]+(\\d[\\d.,]*?(?: ?${UNIT})?)(?: people)?[\\s",;]*$`,
	'i',
);

/** "bridgeCapacity" and "Bridge_capacity" both become "bridge capacity". */
export function plainWords(key: string): string {
	return key
		.replace(/([a-z])([A-Z])/g, '$1 $2')
		.replace(/[\s_-]+/g, ' ')
		.trim()
		.toLowerCase();
}

export function meaningOf(key: string): Meaning | undefined {
	const words = plainWords(key);
	return MEANINGS.find(([pattern]) => pattern.test(words))?.[1];
}

/** Whether a key or a heading seems to describe a twist. */
export function isTwistWord(key: string): boolean {
	return /\b(?:twists?|weights?|apart|rivals?|child|children|adults?)\b/.test(plainWords(key));
}

export function doubtAbout(place: string, text: string, kind: Meaning['kind']): InputError {
	return new InputError(
		`${place}: ${quoted(text)} could be a person, or the ${kind === 'tally' ? 'count or total' : kind}. Use --settings no for a person, or --settings yes if it is not one.`,
	);
}

/** C is a person among A, B and D, and Max is a person among other names. */
function isPlainlyAName(key: string, otherKeys: readonly string[]): boolean {
	if (key.length === 1) return otherKeys.some((other) => other.length === 1);
	const caseOf = (text: string): string => `${text === text.toLowerCase()}${text === text.toUpperCase()}`;
	return key === 'Max' || (/^max$/i.test(key) && otherKeys.some((other) => caseOf(other) === caseOf(key)));
}

/** Reads lines such as "capacity 3", and blanks them so that they are not taken for people. */
export function takeSettings(lines: string[], reader: Reader): Settings {
	const settings: Settings = {};
	if (reader.settings === 'no') return settings;
	const matches = lines.map((line) => (line.length < 80 ? KEY_AND_NUMBER.exec(line) : null));
	const meanings = matches.map((match) => match && meaningOf(match[1]));
	const names = matches.flatMap((match, index) => (match && !meanings[index] ? [match[1]] : []));

	matches.forEach((match, index) => {
		const meaning = meanings[index];
		if (!match || !meaning) return;
		const place = `Line ${index + 1}`;
		if (!meaning.isCertain && reader.settings !== 'yes') {
			if (isPlainlyAName(match[1], names)) return;
			throw doubtAbout(place, lines[index], meaning.kind);
		}
		lines[index] = '';
		const {kind} = meaning;
		if (kind === 'tally') return;
		const value =
			kind === 'capacity'
				? parseCapacity(match[2], `${place}: the capacity`)
				: readTimes([match[2]], () => place, '.', reader)[0];
		if ((settings[kind] ?? value) !== value)
			throw new InputError(`${place} sets the ${kind} a second time. Keep one.`);
		settings[kind] = value;
		if (!reader.settings)
			reader.notice(`${place} was read as the ${kind}. If it is a person, use --settings no.`);
	});
	return settings;
}

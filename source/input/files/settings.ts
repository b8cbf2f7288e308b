import {InputError} from '../../puzzle/errors.js';
import {quoted} from '../../puzzle/text.js';
import {parseCapacity} from '../numbers.js';
import {readTimes, UNIT} from './amounts.js';
import {doubtAbout, leaveOut} from './outliers.js';
import type {Reader} from './reading.js';
import {meaningOf, settingsAmong} from './vocabulary.js';

export type Settings = {capacity?: number; limit?: number};

const SUSPICIONS = {
	capacity: 'may be the capacity',
	limit: 'may be the time limit',
	other: 'may be a count, a total or a rule',
};

const KEY_AND_NUMBER = new RegExp(
	`^[\\s",;]*([a-zä][a-zä _-]{0,24}?)[\\s":=,;|]+(\\d[\\d.,]*?(?: ?${UNIT})?)(?: people)?[\\s",;]*$`,
	'i',
);

/** Reads lines such as "capacity 3", and blanks them so that they are not taken for people. */
export function takeSettings(lines: string[], reader: Reader): Settings {
	const settings: Settings = {};
	if (reader.settings === 'no') return settings;
	const matches = lines.map((line) => (line.length < 80 ? KEY_AND_NUMBER.exec(line) : null));
	const keys = matches.flatMap((match) => (match ? [match[1]] : []));
	const isAllKeyed = keys.length === lines.filter((line) => /\d/.test(line)).length;
	// "time: 5" is no setting when it is the only number.
	if (isAllKeyed && keys.length === 1 && !meaningOf(keys[0])?.isCertain) return settings;
	const suspects = settingsAmong(keys);
	// Where nothing else is in doubt, the flag can only be about a C or a Max.
	const isForced =
		reader.settings === 'yes' &&
		suspects.size === 0 &&
		lines.every((line, index) => matches[index] || !/^\D*\p{L}{2}.*\d/u.test(line));

	for (const [index, match] of matches.entries()) {
		const meaning = match && meaningOf(match[1]);
		if (!meaning || !(meaning.isCertain || isForced || suspects.has(match[1]))) continue;
		const place = `Line ${index + 1}`;
		if (!meaning.isCertain && reader.settings !== 'yes')
			throw doubtAbout(`${place}, ${quoted(lines[index])},`, SUSPICIONS[meaning.kind]);
		lines[index] = '';
		const {kind} = meaning;
		if (kind === 'other') {
			leaveOut(place, match[1], reader);
			continue;
		}
		const value =
			kind === 'capacity'
				? parseCapacity(match[2], `${place}: the capacity`)
				: readTimes([match[2]], () => place, '.', reader)[0];
		if ((settings[kind] ?? value) !== value)
			throw new InputError(`${place} sets the ${kind} a second time. Keep one.`);
		settings[kind] = value;
		if (!reader.settings)
			reader.notice(`${place} was read as the ${kind}. If it is a person, use --settings no.`);
	}
	return settings;
}

import {InputError} from '../../puzzle/errors.js';
import {parseCapacity} from '../numbers.js';
import {quotedWithNumbers} from '../unread.js';
import {type TimeText, timesOf} from './amounts.js';
import type {Options} from './reading.js';
import {certainSetting, isTotal, possibleSetting, type Setting} from './vocabulary.js';

// Separates a file's people from its settings, such as "capacity 3" or "limit 17", and applies those.

export type SettingOptions = Options<'decimal' | 'settings'>;
export type FileSettings = {capacity?: number; limit?: number};

/** The most notices that one file gets about skipped titles and remarks. */
export const MOST_NOTICES = 20;
const IF_A_PERSON = 'If it is a person, use --settings no.';

/** The start of a message about some text, such as: Line 3, "Lamp 30", */
export function placeWith(place: string, text: string): string {
	return `${place}, ${quotedWithNumbers(text)},`;
}

export function storeSetting(
	settings: FileSettings,
	kind: keyof FileSettings,
	{place, time}: TimeText,
	options: SettingOptions,
): void {
	const subject = place.replace(/,$/, '');
	const readLimit = (): number => timesOf([{place: subject, time}], '.', options, 'limit')[0];
	const value = kind === 'limit' ? readLimit() : parseCapacity(time, `${subject}: the capacity`);
	if ((settings[kind] ?? value) !== value)
		throw new InputError(`${place} sets the ${kind} a second time. Keep one.`);
	settings[kind] = value;
}

/** Stores what seems to be a capacity or a limit, and skips anything else, such as a total. Both get a notice. */
export function guessSetting(
	settings: FileSettings,
	kind: Setting,
	text: TimeText,
	options: SettingOptions,
	mayBePerson = true,
): void {
	if (kind === 'other') {
		options.notice(
			`${text.place} was left out, as not a person.`,
			'If it gives a rule, use a flag such as --capacity, --limit or --max-weight.',
		);
		return;
	}
	storeSetting(settings, kind, text, options);
	options.notice(
		`${text.place} was read as the ${kind}.`,
		mayBePerson && !options.settings ? IF_A_PERSON : '',
	);
}

/**
 * The labels that may be settings, with what each would set. "Max" and "C" can mean the capacity or be names.
 * "Max" is a name, and so is "C" if others have one-letter names. A label that every line has is a name too.
 */
export function settingsAmong(labels: readonly string[]): Map<string, Setting> {
	const distinct = [...new Set(labels)];
	const hasNameLike = (shape: RegExp): boolean =>
		distinct.some((other) => shape.test(other) && !possibleSetting(other));
	const isName = (label: string): boolean => {
		if (distinct.length === 1 && labels.length > 1) return true;
		const sameCase = label.startsWith('max') ? /^\p{Ll}{2,}$/u : /^\p{Lu}{2,}$/u;
		if (/^max\.?$/i.test(label)) return labels.slice(1, -1).includes(label) || hasNameLike(sameCase);
		const isOnce = labels.indexOf(label) === labels.lastIndexOf(label);
		return label.length === 1 && isOnce && hasNameLike(/[a-z]/.test(label) ? /^[a-z]$/ : /^[A-Z]$/);
	};
	const kinds = new Map<string, Setting>();
	for (const label of distinct) {
		const kind = !/[\d"]|^Max\.?$/.test(label) && possibleSetting(label);
		if (kind && !isName(label)) kinds.set(label, kind);
	}
	return kinds;
}

/**
 * Separates the people from the settings in a table, JSON or YAML. Totals, and rows named "capacity" or
 * "limit", are not people. A row that only may be a setting, such as "seats", is asked about. But where a header
 * or a key says that the rows `areNamed`, one that is written like the other names, such as "Lamp", is a person.
 */
export function sift<Row extends TimeText & {name: string}>(
	rows: readonly Row[],
	areNamed: boolean,
	options: SettingOptions,
): FileSettings & {people: Row[]} {
	if (options.settings === 'no') return {people: [...rows]};
	const settings: FileSettings = {};
	const suspects = settingsAmong(rows.map(({name}) => name));
	const hasCapitals = suspects.size > 0 && rows.filter(({name}) => /^\p{Lu}/u.test(name)).length > 1;
	const isLikeAName = (name: string, kind: Setting): boolean =>
		kind === 'capacity' ? /^(?:[CK]|Cap|Bridge|Trip)$/.test(name) : !(hasCapitals && /^\p{Ll}/u.test(name));
	const people = rows.filter((row) => {
		const certain = isTotal(row.name) ? 'other' : certainSetting(row.name);
		const kind = certain ?? suspects.get(row.name);
		if (!kind) return true;
		const place = row.place.endsWith('"') ? row.place : placeWith(row.place, `${row.name} ${row.time}`);
		if (certain || options.settings === 'yes') {
			if (certain && kind !== 'other') storeSetting(settings, kind, {...row, place}, options);
			else guessSetting(settings, kind, {...row, place}, options);
			return false;
		}
		if (areNamed && isLikeAName(row.name, kind)) {
			if (kind !== 'other' && row.name.length > 1)
				options.notice(`${place} was read as a person. If it is the ${kind}, rename it "${kind}".`);
			return true;
		}
		throw new InputError(
			`${place} may not be a person. If it is a setting, rename it "capacity" or "limit". If it is neither, delete it.`,
			IF_A_PERSON,
		);
	});
	return {...settings, people};
}

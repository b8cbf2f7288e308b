import {InputError} from '../../puzzle/errors.js';
import {parseCapacity} from '../numbers.js';
import {type TimeText, timesOf} from './amounts.js';
import type {Reader} from './reading.js';
import {isTotal, maySet, type Setting, surelySets} from './vocabulary.js';

export type FileSettings = {capacity?: number; limit?: number};

/** A name and a time as a file gives them, and where. */
export type Listed = TimeText & {name: string};

/** Takes in a line that is not a person, and says so. */
export function applySetting(
	settings: FileSettings,
	kind: Setting,
	{place, time}: TimeText,
	reader: Reader,
): void {
	if (kind === 'other') {
		reader.notice(
			`${place} was left out, as not a person. If it gives a rule, use a flag such as --capacity or --max-weight.`,
		);
		return;
	}
	const readLimit = (): number => timesOf([{place, time}], '.', reader)[0];
	const value = kind === 'limit' ? readLimit() : parseCapacity(time, `${place}: the capacity`);
	if ((settings[kind] ?? value) !== value)
		throw new InputError(`${place} sets the ${kind} a second time. Keep one.`);
	settings[kind] = value;
	if (!reader.settings)
		reader.notice(`${place} was read as the ${kind}. If it is a person, use --settings no.`);
}

/** Which of these labels may be settings. Max is a name, and so are C among A, B and D, and a label that everyone has. */
export function settingsAmong(labels: readonly string[]): Map<string, Setting> {
	const distinct = [...new Set(labels)];
	const hasNameLike = (shape: RegExp): boolean =>
		distinct.some((other) => shape.test(other) && !maySet(other));
	const isName = (label: string): boolean => {
		if ((distinct.length === 1 && labels.length > 1) || /[\d"]|^Max$/.test(label)) return true;
		const sameCase = label === 'max' ? /^\p{Ll}{2,}$/u : /^\p{Lu}{2,}$/u;
		if (/^max$/i.test(label)) return labels.slice(1, -1).includes(label) || hasNameLike(sameCase);
		const isOnce = labels.indexOf(label) === labels.lastIndexOf(label);
		return label.length === 1 && isOnce && hasNameLike(/[a-z]/.test(label) ? /^[a-z]$/ : /^[A-Z]$/);
	};
	const kinds = new Map<string, Setting>();
	for (const label of distinct) {
		const kind = maySet(label);
		if (kind && !isName(label)) kinds.set(label, kind);
	}
	return kinds;
}

/** A structured file is taken at its word: everyone is a person but a total, a documented setting, and what --settings yes adds. */
export function sift<Row extends Listed>(
	rows: readonly Row[],
	reader: Reader,
): FileSettings & {people: Row[]} {
	const settings: FileSettings = {};
	const told = settingsAmong(reader.settings === 'yes' ? rows.map(({name}) => name) : []);
	const people = rows.filter((row) => {
		if (reader.settings === 'no') return true;
		const kind = isTotal(row.name) ? 'other' : (surelySets(row.name) ?? told.get(row.name));
		if (kind) applySetting(settings, kind, row, reader);
		return !kind;
	});
	return {...settings, people};
}

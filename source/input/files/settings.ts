import {InputError} from '../../puzzle/errors.js';
import {parseCapacity} from '../numbers.js';
import {readTimes} from './amounts.js';
import type {Reader} from './reading.js';
import {isTotal, maySet, type Setting, surelySets} from './vocabulary.js';

export type Settings = {capacity?: number; limit?: number};

/** A name and a time as a file gives them, and where. */
export type Listed = {place: string; name: string; time: string};

/** Takes in a line that is not a person, and says so. */
export function applySetting(
	settings: Settings,
	kind: Setting,
	{place, time}: Omit<Listed, 'name'>,
	reader: Reader,
): void {
	if (kind === 'other') {
		reader.notice(
			`${place} was left out, as not a person. If it gives a rule, use a flag such as --capacity or --max-weight.`,
		);
		return;
	}
	const value =
		kind === 'capacity'
			? parseCapacity(time, `${place}: the capacity`)
			: readTimes([time], () => place, '.', reader)[0];
	if ((settings[kind] ?? value) !== value)
		throw new InputError(`${place} sets the ${kind} a second time. Keep one.`);
	settings[kind] = value;
	if (!reader.settings)
		reader.notice(`${place} was read as the ${kind}. If it is a person, use --settings no.`);
}

/** The labels that may be settings. Max is a name, and so is a letter among letters, or a label that everyone has. */
export function settingsAmong(labels: readonly string[]): Map<string, Setting> {
	const distinct = [...new Set(labels)];
	const hasLetters = distinct.some((label) => /^[a-z]$/i.test(label) && !maySet(label));
	const isName = (label: string): boolean =>
		(distinct.length === 1 && labels.length > 1) ||
		(label.length === 1
			? hasLetters
			: label === 'Max' ||
				(label === 'max' && distinct.some((other) => other === other.toLowerCase() && !maySet(other))));
	const kinds = new Map<string, Setting>();
	for (const label of distinct) {
		const kind = maySet(label);
		if (kind && !isName(label)) kinds.set(label, kind);
	}
	return kinds;
}

/** A structured file is taken at its word: everyone is a person but a total, a documented setting, and what --settings yes adds. */
export function sift<Row extends Listed>(rows: readonly Row[], reader: Reader): Settings & {people: Row[]} {
	const settings: Settings = {};
	const told = settingsAmong(reader.settings === 'yes' ? rows.map(({name}) => name) : []);
	const people = rows.filter((row) => {
		const kind =
			reader.settings !== 'no' &&
			(isTotal(row.name) ? 'other' : (surelySets(row.name) ?? told.get(row.name)));
		if (kind) applySetting(settings, kind, row, reader);
		return !kind;
	});
	return {...settings, people};
}

import {InputError} from '../../../puzzle/errors.js';
import {hasTimeInWords} from '../../prose/forms.js';
import {UNIT} from '../../units.js';
import {ifAPerson, type LacksTime} from '../no-time.js';
import type {Options} from '../reading.js';
import {type FileSettings, guessSetting, MOST_NOTICES, placeWith, storeSetting} from '../settings.js';
import {
	A_DATE,
	CLOSING_LINE,
	certainSetting,
	isAboutLimit,
	mayNameUnit,
	possibleSetting,
	THREE_TO_TWELVE,
} from '../vocabulary.js';

// Accounts for the lines around a table that are not rows of people: titles, settings and remarks.

/** A line's words without its delimiters. `side` says where it is in relation to the rows. */
export type Note = {line: number; text: string; side: 'above' | 'among' | 'below'};

const LONGEST_SETTING = 100;
const LAST_NUMBER = new RegExp(`(?<=^\\D*)(\\d[\\d.,]*?(?: ?${UNIT})?)(?: people)?[.)]?$`, 'i');
const NUMBERS = new RegExp(`\\d+[a-z]?|\\b(?:${THREE_TO_TWELVE})\\b`, 'gi');

/** Splits a text such as "The time limit is 17 min." into its label and its number. */
function labelAndNumber(text: string): [label: string, number: string] {
	const found = text.length <= LONGEST_SETTING && LAST_NUMBER.exec(text);
	if (!found) return ['', ''];
	const words = text.slice(0, found.index).match(/[^\s:=*•(-]+/g) ?? [];
	return [words.filter((word) => !/^(?:the|is)$/i.test(word)).join(' '), found[1]];
}

/** Whether the text is a setting beyond doubt, such as "capacity 3" or "Time limit: 17 min". */
export function isSetting(text: string): boolean {
	return /capacity|limit/i.test(text) && certainSetting(labelAndNumber(text)[0]) !== undefined;
}

/** Applies the settings among the notes, and throws for a note that may be a person or a rule. */
export function readNotes(
	notes: readonly Note[],
	lacksTime: LacksTime,
	options: Options<'decimal' | 'settings' | 'capacity' | 'limit'>,
): FileSettings {
	const settings: FileSettings = {};
	let skipped = 0;
	for (const {line, text, side} of notes) {
		const place = placeWith(`Line ${line}`, text);
		if (mayNameUnit(text) && !/\d/.test(text)) options.units.headings.push(text);
		const [label, time] = labelAndNumber(text);
		const kind = certainSetting(label) ?? possibleSetting(label) ?? 'other';
		const numbers = text.replace(A_DATE, '').match(NUMBERS) ?? [];
		// A title may have a number, but a small one in a sentence may be how many the bridge holds.
		const isSentence = text.split(' ').length > 4 || /bridge|at a time|at once/i.test(text);
		const mayBeCapacity = isSentence && numbers.some((number) => !/^(?:[0-2]|\d{3,}|\d+\D)$/.test(number));
		const isTitle = side === 'above' && kind === 'other' && !mayBeCapacity;
		const mayBeRule = numbers.length > 0 ? !isTitle : hasTimeInWords(text) && !isAboutLimit(text);
		const isAnswered =
			options.capacity !== undefined && numbers.length === 1 && !/min/i.test(text) && side !== 'among';
		const repeatsLimit = text.endsWith('?') && numbers.join() === String(options.limit);
		const givesLimit = options.limit !== undefined && !isTitle && (isAboutLimit(label) || repeatsLimit);

		if (kind !== 'other' && isSetting(text)) storeSetting(settings, kind, {place, time}, options);
		else if ((mayBeRule && options.settings === 'yes') || (givesLimit && side !== 'among'))
			guessSetting(settings, givesLimit && !repeatsLimit ? 'limit' : kind, {place, time}, options);
		else if (mayBeRule && !isAnswered)
			throw new InputError(
				`${place} is not a row of the table. If it gives a setting, write it as "capacity 3" or "limit 17". If not, make it a row with the time in digits, or start it with # to leave it out.`,
			);
		else if (CLOSING_LINE.test(text)) continue;
		else if (side !== 'above' && lacksTime({text, line, isAlone: true}))
			throw new InputError(`${place} has no time. If it is not a person, start it with #.`);
		else if (skipped++ < MOST_NOTICES)
			options.notice(
				`${place} was skipped as a ${side === 'above' ? 'title' : 'remark'}.${side === 'above' ? '' : ifAPerson(text, false)}`,
			);
	}
	return settings;
}

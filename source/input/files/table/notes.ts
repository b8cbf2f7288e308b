import {InputError} from '../../../puzzle/errors.js';
import {UNIT} from '../amounts.js';
import type {Options} from '../reading.js';
import {applySetting, type FileSettings, MOST_NOTICES, placeWith} from '../settings.js';
import {
	A_DATE,
	CLOSING_LINE,
	certainSetting,
	LIKE_A_NAME,
	possibleSetting,
	THREE_TO_TWELVE,
} from '../vocabulary.js';

// Accounts for the lines around a table that are not rows of people: titles, settings and remarks.

/** A line's words without its delimiters. `side` says where it is in relation to the rows. */
export type Note = {line: number; text: string; side: 'above' | 'among' | 'below'};

const LABEL_AND_NUMBER = new RegExp(
	`^[-*•(\\s]*(?:the )?(\\D*?)(?: is)?[\\s:=]*(\\d[\\d.,]*?(?: ?${UNIT})?)(?: people)?[.)]?$`,
	'i',
);
const NUMBERS = new RegExp(`\\d+|\\b(?:${THREE_TO_TWELVE})\\b`, 'gi');
/** A title may have a year or a number, but a sentence with a small number may say what the bridge holds. */
const RULE_IN_A_TITLE = new RegExp(
	`^(?=(?:\\S+ ){4}|.*bridge).*\\b(?:[3-9]|\\d\\d|${THREE_TO_TWELVE})\\b`,
	'i',
);

/** Whether the text is a setting beyond doubt, such as "capacity 3" or "Time limit: 17 min". */
export function isSetting(text: string): boolean {
	return /capacity|limit/i.test(text) && certainSetting(LABEL_AND_NUMBER.exec(text)?.[1] ?? '') !== undefined;
}

/** Applies the settings among the notes, and throws for a note that may be a person or a rule. */
export function readNotes(
	notes: readonly Note[],
	options: Options<'decimal' | 'settings' | 'capacity'>,
): FileSettings {
	const settings: FileSettings = {};
	let skipped = 0;
	for (const {line, text, side} of notes) {
		const place = placeWith(`Line ${line}`, text);
		const [, label = '', time = ''] = LABEL_AND_NUMBER.exec(text) ?? [];
		const kind = certainSetting(label) ?? possibleSetting(label) ?? 'other';
		const numbers = text.replace(A_DATE, '').match(NUMBERS) ?? [];
		const mayBeRule =
			numbers.length > 0 && (side !== 'above' || kind !== 'other' || RULE_IN_A_TITLE.test(text));
		const isAnswered =
			options.capacity !== undefined && numbers.length === 1 && !/min/i.test(text) && side !== 'among';

		if (isSetting(text) || (mayBeRule && options.settings === 'yes'))
			applySetting(settings, kind, {place, time}, options);
		else if (mayBeRule && !isAnswered)
			throw new InputError(
				`${place} is not a row of the table. If it gives a setting, write it as "capacity 3" or "limit 17". If not, make it a row, or start it with # to leave it out.`,
			);
		else if (CLOSING_LINE.test(text)) continue;
		else if (side === 'among' || (side === 'below' && LIKE_A_NAME.test(text)))
			throw new InputError(`${place} has no time. If it is not a person, start it with #.`);
		else if (skipped++ < MOST_NOTICES)
			options.notice(`${place} was skipped as a ${side === 'above' ? 'title' : 'remark'}.`);
	}
	return settings;
}

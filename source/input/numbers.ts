import {amountFault} from '../puzzle/amounts.js';
import {InputError} from '../puzzle/errors.js';
import {listed, quoted, withCommas} from '../puzzle/text.js';
import {unitOf} from './units.js';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

export const ONE_NUMBER = 'Write each time as one number, all in one unit: 3 min 10 s is 190 s.';

/** Whether the text has a time such as "3:10" or "3 min 10 s". A chat's "[10:42]" is not one. */
export function hasTimeInParts(text: string): boolean {
	return /\d:\d\d\b(?!\]| ?[ap]m)|\d ?(?:[hm'][a-z.]{0,6} ?(?:and )?\d\d? ?(?:s\b|sec|")|h[a-z.]{0,6} ?(?:and )?\d\d? ?min)/i.test(
		text,
	);
}

/** Turns the full-width digits and signs of Chinese and Japanese keyboards into the ordinary ones. */
export function narrowed(text: string): string {
	return text.replace(/[＋，－．０-９；＝]/g, (sign) => sign.normalize('NFKC')).replaceAll('、', ',');
}

/** Parses a decimal number. Unlike `Number`, it gives NaN for "", "0x10" and "Infinity". */
export function toNumber(text: string): number {
	if (DECIMAL.test(text)) return Number(text);
	return DECIMAL.test(narrowed(text)) ? Number(narrowed(text)) : Number.NaN;
}

/** Parses a time or a weight. `subject` starts the error message, as in "Line 3: the time". */
export function parseAmount(text: string, subject: string, amount: number = toNumber(text)): number {
	const fault = amountFault(amount);
	if (Number.isNaN(amount) && unitOf(text.replace(/^[\d.]* ?/, '')))
		throw new InputError(
			`${subject} ${quoted(text)} must be a number, with no unit.`,
			'Name the unit with --unit.',
		);
	if (fault)
		throw new InputError(
			`${subject} ${quoted(text)} ${fault}.${hasTimeInParts(text) ? ` ${ONE_NUMBER}` : ''}`,
		);
	return amount;
}

export function parseWhole(text: string, subject: string, least: number, most?: number): number {
	const value = toNumber(text.trim());
	if (Number.isSafeInteger(value) && value >= least && value <= (most ?? value)) return value;
	const range = most === undefined ? `, ${least} or more` : ` from ${least} to ${withCommas(most)}`;
	throw new InputError(`${subject} must be a whole number${range}, not ${quoted(text)}.`);
}

export function parseCapacity(text: string, subject = 'The capacity'): number {
	return parseWhole(text, subject, 2);
}

export function parseChoice<Choice extends string>(
	text: string | undefined,
	subject: string,
	choices: readonly Choice[],
): Choice | undefined {
	const choice = choices.find((choice) => choice === text?.toLowerCase());
	if (choice || text === undefined) return choice;
	throw new InputError(`${subject} must be ${listed(choices, 'or')}, not ${quoted(text)}.`);
}

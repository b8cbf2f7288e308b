import {amountFault} from '../../puzzle/amounts.js';
import {InputError} from '../../puzzle/errors.js';
import {quoted} from '../../puzzle/text.js';
import {ONE_NUMBER, parseAmount, toNumber} from '../numbers.js';
import type {Options} from './reading.js';
import {isSpeed} from './vocabulary.js';

// Reads amounts: numbers that may have a decimal point or comma, thousands separators and a unit.

const UNITS = {
	minutes: "minuu?t[a-z]*|mins?|mn|m|'|мин[а-я]*|分[钟鐘間]?|분",
	seconds: 'seconds?|sekunden|secs?|sek|s|秒[钟鐘]?',
	hours: 'hours?|hrs?|h',
};
export const UNIT = `(?:${Object.values(UNITS).join('|')})\\.?`;
const DIGITS_AND_MARKS = "[.,]?\\d(?:[\\d.,]|[ '’](?=\\d{3})){0,40}";
const AMOUNT = new RegExp(`^([+-]?${DIGITS_AND_MARKS}(?:e[+-]?\\d+)?) ?(${UNIT})?$`, 'i');
const WEIGHT_UNIT = /(?<=\d) ?(kg|lb)s?\.?$/i;
const WHOLE = /^\d+$/;
const MAY_BE_THOUSANDS = /^[1-9]\d{0,2}[.,]\d{3}$/;

export type AmountOptions = Options<'decimal'>;
type Mark = '.' | ',';
type PlaceOf = (index: number) => string;

export function isAmount(text: string): boolean {
	return WHOLE.test(text) || AMOUNT.test(text);
}

export function checkNoSpeed(text: string, place: string): void {
	if (isSpeed(text))
		throw new InputError(
			`${place}: ${quoted(text.trim())} gives a speed, not a time. A time is the bridge's length divided by the speed.`,
		);
}

/** The decimal mark that a number must be using: "," for both "1,5" and "1.000.000". "1,250" is unclear. */
function markShownBy(digits: string): Mark | undefined {
	const marks = digits.match(/[.,]/g) as Mark[] | null;
	if (!marks || MAY_BE_THOUSANDS.test(digits)) return undefined;
	const last = marks[marks.length - 1];
	if (marks.length === 1 || marks[0] !== last) return last;
	return last === '.' ? ',' : '.';
}

function readDigits(digits: string, mark: Mark): number {
	const [whole, ...fraction] = digits.split(mark);
	const isGrouped = /^[1-9]\d{0,2}(?:[., '’]\d{3})+$/.test(whole);
	return toNumber([isGrouped ? whole.replace(/\D/g, '') : whole, ...fraction].join('.'));
}

function unitOf(word: string): string | undefined {
	return Object.entries(UNITS).find(([, names]) => new RegExp(`^(?:${names})\\.?$`, 'i').test(word))?.[0];
}

/**
 * Reads a column of amounts as times. `usualMark` is the decimal mark that the file's delimiter suggests, and
 * `placeOf` gives an amount's location for messages, such as "Line 3".
 */
export function readTimes(
	texts: readonly string[],
	placeOf: PlaceOf,
	usualMark: Mark,
	options: AmountOptions,
	what = 'time',
): number[] {
	const matches = texts.map((text) => (WHOLE.test(text) ? null : AMOUNT.exec(text)));
	const shown = new Set(matches.map((match) => match && markShownBy(match[1])).filter((mark) => !!mark));
	const told = options.decimal && (options.decimal === 'point' ? '.' : ',');
	const agreed = shown.size === 1 ? [...shown][0] : undefined;
	checkUnits(matches, placeOf, options);

	return texts.map((text, index) => {
		const digits = matches[index]?.[1];
		let minutes = toNumber(text);
		if (digits !== undefined) {
			const mark = told ?? markShownBy(digits) ?? agreed;
			if (!mark && MAY_BE_THOUSANDS.test(digits) && (shown.size > 0 || !digits.includes(usualMark))) {
				throw new InputError(
					`${placeOf(index)}: ${quoted(text)} could be about ${digits.slice(0, -4)} or ${digits.replace(/\D/, '')}.`,
					'Name the decimal mark with --decimal point or --decimal comma.',
				);
			}
			minutes = readDigits(digits, mark ?? usualMark);
		}
		if (Number.isNaN(minutes)) checkNoSpeed(text, placeOf(index));
		if (text === '') throw new InputError(`${placeOf(index)} has no ${what}.`);
		return amountFault(minutes) ? parseAmount(text, `${placeOf(index)}: the ${what}`, minutes) : minutes;
	});
}

/** The text of a time or a weight, and its location for messages, such as "Line 3". */
export type TimeText = {time: string; place: string};

export function timesOf(
	cells: readonly TimeText[],
	usualMark: Mark,
	options: AmountOptions,
	what?: string,
): number[] {
	const texts = cells.map(({time}) => time);
	return readTimes(texts, (index) => cells[index].place, usualMark, options, what);
}

/** Reads weights. They may have a unit, kg or lb, but must not mix the two. */
export function weightsOf(cells: readonly TimeText[], mark: Mark, options: AmountOptions): number[] {
	const units = new Set(cells.flatMap(({time}) => WEIGHT_UNIT.exec(time)?.[1].toLowerCase() ?? []));
	if (units.size > 1) throw new InputError('The weights mix units. Give every weight in one unit.');
	const bare = cells.map(({time, place}) => ({place, time: time.replace(WEIGHT_UNIT, '')}));
	return timesOf(bare, mark, options, 'weight');
}

function checkUnits(
	matches: readonly (RegExpExecArray | null)[],
	placeOf: PlaceOf,
	options: AmountOptions,
): void {
	const words = matches.map((match) => match?.[2]);
	const [first, ...rest] = [...new Set(words)].filter((word) => word !== undefined);
	if (first === undefined) return;
	const unit = unitOf(first);
	// A number with no unit may be in minutes, so it is an error beside "30 s" but not beside "30 min".
	const odd = rest.find((word) => unitOf(word) !== unit);
	const oddAt = odd !== undefined || unit !== 'minutes' ? words.indexOf(odd) : -1;
	if (oddAt >= 0) {
		const [place, oddPlace] = [placeOf(words.indexOf(first)), placeOf(oddAt)];
		const mix = place === oddPlace ? 'mixes units' : `is in ${unit}, but ${oddPlace.toLowerCase()} is not`;
		throw new InputError(`${place} ${mix}. ${ONE_NUMBER}`);
	}
	noteUnit(first, options);
}

/** Gives a notice if the word is a unit other than minutes, because the output calls every time minutes. */
export function noteUnit(word: string, {notice}: AmountOptions): void {
	const unit = unitOf(word);
	if (unit && unit !== 'minutes')
		notice(`The times are in ${unit}. Where the output says min, read ${unit}.`);
}

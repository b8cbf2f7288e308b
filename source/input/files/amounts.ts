import {amountFault} from '../../puzzle/amounts.js';
import {InputError} from '../../puzzle/errors.js';
import {quoted} from '../../puzzle/text.js';
import type {Unit} from '../../types.js';
import {ONE_NUMBER, parseAmount, toNumber} from '../numbers.js';
import {UNIT, unitOf} from '../units.js';
import type {Options} from './reading.js';
import {isSpeed} from './vocabulary.js';

// Reads amounts: numbers that may have a decimal point or comma, thousands separators and a unit.

const DIGITS_AND_MARKS = "[.,]?\\d(?:[\\d.,]|[ '’](?=\\d{3})){0,40}";
const AMOUNT = new RegExp(`^([+-]?${DIGITS_AND_MARKS}(?:e[+-]?\\d+)?) ?(${UNIT})?$`, 'i');
const WEIGHT_UNIT = /(?<=\d) ?(kg|lb)s?\.?$/i;
const WHOLE = /^\d+$/;
const MAY_BE_THOUSANDS = /^[1-9]\d{0,2}[.,]\d{3}$/;

export type AmountOptions = Options<'decimal'>;
type Measure = 'time' | 'limit' | 'weight';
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

/**
 * Reads a column of amounts as times. `usualMark` is the decimal mark that the file's delimiter suggests, and
 * `placeOf` gives an amount's location for messages, such as "Line 3".
 */
export function readTimes(
	texts: readonly string[],
	placeOf: PlaceOf,
	usualMark: Mark,
	options: AmountOptions,
	what: Measure = 'time',
): number[] {
	const matches = texts.map((text) => (WHOLE.test(text) ? null : AMOUNT.exec(text)));
	const shown = new Set(matches.map((match) => match && markShownBy(match[1])).filter((mark) => !!mark));
	const told = options.decimal && (options.decimal === 'point' ? '.' : ',');
	const agreed = shown.size === 1 ? [...shown][0] : undefined;
	const unit = sharedUnit(matches, placeOf);
	if (what !== 'weight') options.units[what] ??= unit;
	if (what === 'time') options.units.areSomeBare ||= matches.some((match) => !match?.[2]);

	return texts.map((text, index) => {
		const digits = matches[index]?.[1];
		let amount = toNumber(text);
		if (digits !== undefined) {
			const mark = told ?? markShownBy(digits) ?? agreed;
			if (!mark && MAY_BE_THOUSANDS.test(digits) && (shown.size > 0 || !digits.includes(usualMark))) {
				throw new InputError(
					`${placeOf(index)}: ${quoted(text)} could be about ${digits.slice(0, -4)} or ${digits.replace(/\D/, '')}.`,
					'Name the decimal mark with --decimal point or --decimal comma.',
				);
			}
			amount = readDigits(digits, mark ?? usualMark);
		}
		if (Number.isNaN(amount)) checkNoSpeed(text, placeOf(index));
		if (text === '') throw new InputError(`${placeOf(index)} has no ${what}.`);
		return amountFault(amount) ? parseAmount(text, `${placeOf(index)}: the ${what}`, amount) : amount;
	});
}

/** The text of a time or a weight, and its location for messages, such as "Line 3". */
export type TimeText = {time: string; place: string};

export function timesOf(
	cells: readonly TimeText[],
	usualMark: Mark,
	options: AmountOptions,
	what?: Measure,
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

/** The unit of the amounts, if they have one. Throws if they have several. */
function sharedUnit(matches: readonly (RegExpExecArray | null)[], placeOf: PlaceOf): Unit | undefined {
	const words = matches.map((match) => match?.[2]);
	const [first, ...rest] = [...new Set(words)].filter((word) => word !== undefined);
	if (first === undefined) return undefined;
	const unit = unitOf(first);
	// A number with no unit may be in minutes, so it is an error beside "30 s" but not beside "30 min".
	const odd = rest.find((word) => unitOf(word) !== unit);
	const oddAt = odd !== undefined || unit !== 'minutes' ? words.indexOf(odd) : -1;
	if (oddAt >= 0) {
		const [place, oddPlace] = [placeOf(words.indexOf(first)), placeOf(oddAt)];
		const elsewhere = oddPlace.toLowerCase();
		const [across, remedy] =
			odd === undefined
				? [`has a time in ${unit}, but ${elsewhere} has one with no unit`, 'Give every time its unit.']
				: [`is in ${unit}, but ${elsewhere} is not`, ONE_NUMBER];
		const mix = place === oddPlace ? `has only some of its times in ${unit}` : across;
		throw new InputError(`${place} ${mix}. ${remedy}`);
	}
	return unit;
}

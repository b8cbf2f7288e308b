import {amountFault, FINEST_SCALE} from '../../puzzle/amounts.js';
import {InputError} from '../../puzzle/errors.js';
import type {PuzzleDraft} from '../../puzzle/puzzle.js';
import {listed, quoted} from '../../puzzle/text.js';
import type {Unit} from '../../types.js';
import {ONE_NUMBER} from '../numbers.js';
import {unitOf} from '../units.js';
import type {Notice, Options} from './reading.js';
import {isTimeHeading, plainWords} from './vocabulary.js';

// Decides which unit a file's times are in, from what its reader met, and puts the limit into that unit.

type UnitOptions = Options<'unit' | 'limit'>;

const SECONDS_IN: Record<Unit, number> = {seconds: 1, minutes: 60, hours: 3600};
const LONGEST_HEADING = 200;
/** Units of time that a puzzle cannot be in. */
const OTHER_UNIT = /^(?:ms|msecs?|millisec(?:ond)?s|days|weeks|months|years|ticks)$/;
const LEADS_TO_UNIT = /^(?:in|of|are|many|units?|cross(?:ing)?|walk(?:ing)?)$/;

/** Whether the text has an amount in a unit that a puzzle cannot be in, such as "2 days". */
export function hasOtherUnit(text: string): boolean {
	const [, word = ''] = /\d ?([a-z]+)/.exec(text.toLowerCase()) ?? [];
	return OTHER_UNIT.test(word) || (OTHER_UNIT.test(`${word}s`) && word !== 'm');
}

/** The words that a heading gives as a unit, as in "in seconds", "(s)", "time/s" and "Hours to cross". */
function unitWordsIn(heading: string): string[] {
	const text = plainWords(heading.slice(0, LONGEST_HEADING)).replace(/\bnot (?:in )?\p{L}+/gu, '');
	const words = [...text.matchAll(/(?<sign>[([]?)(?<word>\p{L}[\p{L}']*)/gu)];
	return words.flatMap(({groups: {sign, word} = {}, index}, place) => {
		const before = words[place - 1]?.groups?.word;
		const followsLabel = before !== undefined && (isTimeHeading(before) || /^units?$/.test(before));
		const isLast = place === words.length - 1;
		if (!unitOf(word) && !OTHER_UNIT.test(word)) return isLast && before === 'unit' ? word : [];
		// The "(s)" of "walker(s)" is a plural.
		if (sign) return followsLabel || !/\p{L}/u.test(text[index - 1] ?? '') ? word : [];
		const isIntroduced = before === undefined || followsLabel || LEADS_TO_UNIT.test(before);
		// A letter, or the word "second", has other meanings, unless it ends the heading.
		if (word.length === 1 || word === 'second') return isIntroduced && isLast ? word : [];
		return isIntroduced || /^(?:sec|min)/.test(word) ? word : [];
	});
}

/** The unit of the first heading that states one. A heading that names two units gives neither. */
function unitAmong(stated: readonly string[][]): Unit | undefined {
	const isKnown = (words: string[]): boolean =>
		words.every((word) => unitOf(word) && unitOf(word) === unitOf(words[0]));
	return unitOf(stated.find(isKnown)?.[0]);
}

function noteUnclearUnit(words: readonly string[], unit: Unit, notice: Notice): void {
	const cause =
		words.length > 1
			? `A heading names ${listed(words.map(quoted))}`
			: `The unit ${quoted(words[0])} is not known`;
	notice(`${cause}, so the times are labelled as ${unit}.`, 'For seconds or hours, use --unit.');
}

/** Rounding down never changes whether a plan is in time, because its total has no more decimals than are kept. */
function converted(limit: number, from: Unit, to: Unit): number {
	const thousandths = (Math.round(limit * FINEST_SCALE) * SECONDS_IN[from]) / SECONDS_IN[to];
	return Math.floor(thousandths) / FINEST_SCALE;
}

function limitIn(unit: Unit, written: number, {units, limit: flag, notice}: UnitOptions): number | undefined {
	const limit = converted(written, units.limit ?? unit, unit);
	const fault = amountFault(limit);
	if (flag !== undefined && flag !== limit)
		notice(`--limit is in ${unit}, as the times are. It gives ${flag}, and overrides the file's ${limit}.`);
	else if (fault) notice(`The limit was left out, because in ${unit} it ${fault}.`);
	else if (limit !== written && !units.time)
		notice(`The times were taken to be in ${unit}, so the limit was converted to ${limit} ${unit}.`);
	return fault ? undefined : limit;
}

/** Gives a draft the unit that its file speaks of. The times are never converted, but the limit is. */
export function withUnit<Draft extends PuzzleDraft>(draft: Draft, options: UnitOptions): Draft {
	const {units, notice} = options;
	const {times, limit} = draft;
	const stated = units.headings.map(unitWordsIn).filter((words) => words.length > 0);
	const heading = unitAmong(stated);
	if (units.time && heading && units.time !== heading) {
		if (units.areSomeBare)
			throw new InputError(
				`The file speaks of ${heading}, but some times are in ${units.time}. ${ONE_NUMBER}`,
			);
		notice(`The times are in ${units.time}, although the file also speaks of ${heading}.`);
	}
	const unclear = units.time || heading ? [] : (stated.at(0) ?? []);
	const isOther = unclear.length === 1 && OTHER_UNIT.test(unclear[0]);
	// "limit 30 s" shows the unit of bare times, but "limit 1 h" beside times of 5 and 10 does not.
	const ofLimit = !isOther && times.every((time) => time <= (limit ?? 0)) ? units.limit : undefined;
	const unit = units.time ?? heading ?? options.unit ?? ofLimit;
	if (unclear.length > 0 && !options.unit) noteUnclearUnit(unclear, unit ?? 'minutes', notice);
	if (units.limit && unclear.length === 1 && (isOther || units.limit !== (unit ?? 'minutes'))) {
		if (options.limit === undefined)
			notice(
				`The limit cannot be converted into ${quoted(unclear[0])}.`,
				'Give it in that unit with --limit.',
			);
		return {...draft, unit, limit: undefined};
	}
	return {...draft, unit, limit: limit && limitIn(unit ?? 'minutes', limit, options)};
}

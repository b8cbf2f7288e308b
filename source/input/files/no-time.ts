import {ABOUT_THE_PUZZLE, anyOf, NOT_ONE_PERSON, PROSE, pattern} from '../prose/grammar.js';
import type {Lines} from './lines.js';
import {CLOSING_LINE, isGroupWord} from './vocabulary.js';

// Decides whether text with no number, in a typed list or a table, is a person whose time was forgotten. If
// not, it is a heading or a remark. Text that could well be either counts as a person, so that the user is asked.

/** What separates some text from the text before it on its line. Text that starts its line has none. */
export type Joint = 'comma' | 'full stop';
type Placed = {line: number; joint?: Joint};
/** `isAlone` says whether the text has its line to itself. */
export type LacksTime = (piece: Placed & {text: string; isAlone: boolean}) => boolean;

const LONGEST_PIECE = 80;
const ONLY_WORDS = /^\p{L}[\p{L}\p{M}'. -]*$/u;
/** Words with capitals, and perhaps short ones between them, as in "Lars van Dam". */
const CAPITALISED = /^\p{Lu}\S*(?:(?: \p{Ll}{1,3}){0,2} \p{Lu}\S*){0,5}$/u;
/** Between two people, "kit", "little sister" and "my youngest brother" are people too. */
const DESCRIPTION = /^(?:(?:[Tt]he|[Mm]y|[Oo]ur) (?:\p{Ll}+ )?|(?:little|big|old|young)\w* )?\p{Ll}+$/u;
const COURTESY = anyOf('regards wishes sincerely yours thanks? help fun luck ideas? from');
/** Words that would keep a phrase from being read as a name, even if it had a time. */
const NOT_IN_A_NAME = pattern`${NOT_ONE_PERSON}|${PROSE}|${ABOUT_THE_PUZZLE}|${anyOf('is was whats the$')}`;
const IS_COURTESY = pattern`${COURTESY}`;
/** What may stand between a name and its time. */
const SIGN = / ?[:=(]| [-–—→]>?| (?=(?:tb[acd]|unknown|\?)$)/i;
/** A placeholder, or a sign other than a colon with nothing after it. */
const DANGLING = /(?:\btb[acd]|\bunknown|[-–=>(]| \?)\)?$/i;
const BULLET = /^(?:\s|[-*•–] |\d+[.)] )/;
const SIGN_OFF = /^(?:\w+ )?(?:thanks|cheers|regards|wishes|sincerely),?$/i;

const wordsIn = (text: string): number => text.split(' ').length;
export const isCapitalised = (text: string): boolean =>
	text.length <= LONGEST_PIECE && ONLY_WORDS.test(text) && CAPITALISED.test(text);
/** The end of a notice about skipped text, if the text is short enough to be a name. */
export const ifAPerson = (text: string, isTitle: boolean): string =>
	isCapitalised(text) || (!isTitle && wordsIn(text) <= 3) ? ' If it is a person, give their time.' : '';
/** A line's indentation and signs, with an x for its words: "x:" for "Slow walkers:". */
const markOf = (line: string): string => line.replace(/\p{L}[\p{L}\p{M}' ]*/gu, 'x').trimEnd();
const hasCase = (text: string): boolean => text.toLowerCase() !== text.toUpperCase();
const isPlural = (text: string): boolean => isGroupWord(text) || /s\W?$/.test(text);

/** The nearest line with anything in it, going up (-1) or down (1). */
function neighbour({content}: Lines, line: number, step: -1 | 1): string {
	let place = line - 1 + step;
	while (content[place] === '') place += step;
	return content[place] ?? '';
}

/** A heading stands above people, and is set off by a blank line or marked like one of the list's `openings`. */
function isHeading(
	lines: Lines,
	line: number,
	openings: readonly string[],
	peopleHaveColons: boolean,
): boolean {
	const text = lines.content[line - 1];
	const mark = markOf(text);
	const [above, below] = [neighbour(lines, line, -1), neighbour(lines, line, 1)];
	if (!below || markOf(below) === mark || markOf(above) === mark) return false;
	const isMarked = mark.trim() !== 'x';
	const alike = openings.filter((opening) => markOf(opening) === mark);
	if (!lines.written[line - 2].trim() && lines.written[line].trim()) return isMarked || alike.length > 0;
	// Among people such as "Ida: 2", the opening "Hikers:" makes a heading of "Guides:" but not of "Kit:".
	const isSibling = (opening: string): boolean =>
		wordsIn(opening) < 4 && (isPlural(text) || !isPlural(opening));
	return isMarked && alike.some((opening) => !peopleHaveColons || isSibling(opening));
}

/** Returns the test for the list that has these people. In a list of bare times, their names are empty. */
export function lacksTimeAmong(people: readonly (Placed & {name: string})[], lines: Lines): LacksTime {
	const {written, content} = lines;
	const [first, last] = [people[0].line, people[people.length - 1].line];
	const theirLines = [...new Set(people.map(({line}) => content[line - 1]))];
	const haveBullets = theirLines.every((line) => BULLET.test(line));
	const haveColons = theirLines.some((line) => line.includes(':'));
	const openings = content
		.slice(0, first - 1)
		.filter((line) => line && line.length <= LONGEST_PIECE)
		.slice(-3);
	// If some names are in lower case, or in a script with no capitals, then text as short as they are is a name too.
	const plainNames = people.filter(({name}) => name && !/^["\p{Lu}]\S*$/u.test(name) && !isCapitalised(name));
	const mostWords = plainNames.reduce((most, {name}) => Math.max(most, wordsIn(name)), 0);
	const haveCase = people.some(({name}) => hasCase(name));
	const isLikeTheirs = (label: string): boolean =>
		wordsIn(label) <= mostWords &&
		(haveCase || !hasCase(label)) &&
		ONLY_WORDS.test(label) &&
		!/\p{Lo}{9}/u.test(label);
	const gapBefore = ({line, joint}: Placed): string => joint ?? (written[line - 2] ? 'line' : 'blank line');
	const theirGaps = new Set(people.slice(1).map(gapBefore));

	return (piece) => {
		const {text, line, isAlone} = piece;
		if (text.length > LONGEST_PIECE || CLOSING_LINE.test(text) || /[-=]{2}$/.test(text)) return false;
		const [label] = text.split(SIGN);
		const rest = text.slice(label.length).replace(SIGN, '').trim();
		const isBetween = first < line && line < last && people[0].name !== '';
		const isAfterList = line > last && isAlone && text === label;
		if (isGroupWord(label) || (isAfterList && SIGN_OFF.test(neighbour(lines, line, -1)))) return false;
		const isPlainName = isLikeTheirs(label) || (isBetween && DESCRIPTION.test(label));
		if (!isCapitalised(label) && !isPlainName) return false;

		if (DANGLING.test(text)) return true;
		const isPhrase = wordsIn(label) > 1;
		if (IS_COURTESY.test(label) || (isPhrase && (!haveCase || NOT_IN_A_NAME.test(label)))) return false;
		// After the last person, only a word such as "Kit" may be a person without following on as the others do.
		const standsApart = line >= last && text === label && !theirGaps.has(gapBefore(piece));
		if (standsApart && (isPhrase || !isCapitalised(label))) return false;
		if (isBetween && isAlone && text === `${label}:` && !haveColons) return false;
		// Between people, an excuse such as "Kit: not timed yet" may have a few words.
		const mayHaveExcuse = isBetween && isAlone && (haveColons || !text.includes(':'));
		if (rest || !isAlone) return line >= first && wordsIn(rest) <= (mayHaveExcuse ? 3 : 1);
		const whole = content[line - 1];
		if (whole.endsWith('!') || (haveBullets && !BULLET.test(whole))) return false;
		// A name above the list is its title, unless it has the people's bullet.
		if (line < first)
			return haveBullets && markOf(whole)[0] === markOf(theirLines[0])[0] && !text.endsWith(':');
		return !isHeading(lines, line, openings, haveColons);
	};
}

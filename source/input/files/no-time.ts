import type {Lines} from './lines.js';
import {CLOSING_LINE, isGroupWord} from './vocabulary.js';

// Decides whether text with no number, in a typed list or a table, is a person whose time was forgotten. If
// not, it is a heading or a remark. Text that could well be either counts as a person, so that the user is asked.

/** `isAlone` says whether the text has its line to itself. */
export type LacksTime = (piece: {text: string; line: number; isAlone: boolean}) => boolean;

const LONGEST_PIECE = 80;
const ONLY_WORDS = /^\p{L}[\p{L}\p{M}'. -]*$/u;
/** Words with capitals, and perhaps short ones between them, as in "Lars van Dam". */
const CAPITALISED = /^\p{Lu}\S*(?:(?: \p{Ll}{1,3}){0,2} \p{Lu}\S*){0,5}$/u;
/** Between two people, "kit" and "my little brother" are people too. */
const DESCRIPTION = /^(?:(?:[Tt]he|[Mm]y|[Oo]ur) (?:\p{Ll}+ )?)?\p{Ll}+$/u;
/** What may stand between a name and its time. */
const SIGN = / ?[:=(]| [-–—→]>?| (?=(?:tb[acd]|unknown|\?)$)/i;
const DANGLING = /(?:\btb[acd]|\bunknown|[-–=>(]| \?)\)?$/i;
const BULLET = /^(?:\s|[-*•–] |\d+[.)] )/;

const wordsIn = (text: string): number => text.split(' ').length;
export const isCapitalised = (text: string): boolean =>
	text.length <= LONGEST_PIECE && ONLY_WORDS.test(text) && CAPITALISED.test(text);
/** A line's indentation and signs with an x for its words: "x:" for "Slow walkers:". */
const markOf = (line: string): string => line.replace(/\p{L}[\p{L}\p{M}' ]*/gu, 'x').trimEnd();
const isPlural = (text: string): boolean => isGroupWord(text) || /s\W?$/.test(text);

/** Returns the test for the list that has these people. In a list of bare times, their names are empty. */
export function lacksTimeAmong(
	people: readonly {line: number; name: string}[],
	{written, content}: Lines,
): LacksTime {
	const [first, last] = [people[0].line, people[people.length - 1].line];
	const otherNames = people
		.map(({name}) => name)
		.filter((name) => name && !/^["\p{Lu}]\S*$/u.test(name) && !isCapitalised(name));
	const mostWords = otherNames.reduce((most, name) => Math.max(most, wordsIn(name)), 0);
	const ownLines = [...new Set(people.map(({line}) => content[line - 1]))];
	const haveBullets = ownLines.every((line) => BULLET.test(line));
	const haveColons = ownLines.some((line) => line.includes(':'));
	const openings = content
		.slice(0, first - 1)
		.filter((line) => line && line.length <= LONGEST_PIECE)
		.slice(-3);

	const neighbour = (line: number, step: number): string => {
		let place = line - 1 + step;
		while (content[place] === '') place += step;
		return content[place] ?? '';
	};
	const isHeading = (label: string, line: number): boolean => {
		const mark = markOf(content[line - 1]);
		const [above, below] = [neighbour(line, -1), neighbour(line, 1)];
		if (!below || markOf(below) === mark || markOf(above) === mark) return false;
		const alike = openings.filter((opening) => markOf(opening) === mark);
		const isSetOff = written[line - 2].trim() === '' && written[line].trim() !== '';
		if (isSetOff) return mark.trim() !== 'x' || alike.length > 0;
		// Among people such as "Ida: 2", the opening "Hikers:" makes a heading of "Guides:" but not of "Kit:".
		const isSibling = (opening: string): boolean =>
			wordsIn(opening) < 4 && (isPlural(label) || !isPlural(opening));
		return mark.trim() !== 'x' && alike.some((opening) => !haveColons || isSibling(opening));
	};

	return ({text, line, isAlone}) => {
		if (text.length > LONGEST_PIECE || CLOSING_LINE.test(text)) return false;
		const [label] = text.split(SIGN);
		const rest = text.slice(label.length).replace(SIGN, '').trim();
		const isBetween = first < line && line < last && people[0].name !== '';
		const isInList = line <= last || !isAlone || text !== label || written[line - 2].trim() !== '';
		const isLikeTheirs =
			isInList &&
			wordsIn(label) <= mostWords + Number(isBetween && mostWords > 0) &&
			!/\p{Lo}{9}/u.test(label);
		const isName =
			isCapitalised(label) ||
			(isLikeTheirs && ONLY_WORDS.test(label)) ||
			(isBetween && DESCRIPTION.test(label));
		if (!isName || isGroupWord(label)) return false;
		if (line > last && isAlone && /^(?:thanks|cheers|.*regards),$/i.test(neighbour(line, -1))) return false;
		if (DANGLING.test(text)) return true;
		if (rest)
			return (
				line >= first &&
				wordsIn(rest) <= (isBetween && isAlone && (haveColons || !text.includes(':')) ? 3 : 1)
			);
		if (!isAlone) return line >= first;
		const whole = content[line - 1];
		if (whole.endsWith('!') || (haveBullets && !BULLET.test(whole))) return false;
		return line < first
			? haveBullets && markOf(whole)[0] === markOf(ownLines[0])[0] && !text.endsWith(':')
			: !isHeading(label, line);
	};
}

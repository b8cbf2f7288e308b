import type {Lines} from '../files/lines.js';
import type {ClauseForm} from './forms.js';

type Person = ClauseForm & {text: string; line: number};

/** Beside times up to this, a number such as 2026 is a year. */
const USUAL_TIME = 200;

/**
 * Leaves out whoever reads as a title, such as "Summer camp 2026", and is written unlike everyone else: with no
 * sign before the number, with words after it, with a year for a time, or above the list's only blank line.
 */
export function withoutTitles<Clause extends Person>(people: Clause[], {content}: Lines): Clause[] {
	if (people.length < 2) return people;
	const [first, second] = people;
	const theOnly = (test: (person: Clause) => unknown): Clause | undefined => {
		const found = people.filter(test);
		return found.length === 1 ? found[0] : undefined;
	};
	const longest = theOnly(({time}) => Number.parseFloat(time) > USUAL_TIME);
	const year = /^(?:19|20)\d\d$/.test(longest?.time ?? '') ? longest : undefined;
	const isSetOff = theOnly((person) => person !== people.at(-1) && content[person.line] === '') === first;
	const unlike = [
		theOnly(({isBare}) => isBare),
		theOnly(({text}) => /\d ?[-–—]/.test(text)),
		year,
		isSetOff && first,
	];

	// "Bus 9" above "Ida: 2 min" has no unit, and stands where the fastest would.
	const isLabel =
		theOnly(({time}) => /\d$/.test(time)) === first && Number(first.time) > Number.parseFloat(second.time);
	const readsAsTitle = (person: Clause): boolean =>
		person === year || /^\p{Lu}.* \p{Ll}/u.test(person.name) || (person === first && isLabel);
	const titles = people.filter((person) => person.isBare && unlike.includes(person) && readsAsTitle(person));
	// "Times for 3 May 2026" is one title, although it has the form of two people.
	const isAboveList = titles.some(({line}) => line === first.line && line < people[people.length - 1].line);
	return people.filter((person) => !titles.includes(person) && !(isAboveList && person.line === first.line));
}

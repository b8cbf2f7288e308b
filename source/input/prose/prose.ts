import {InputError} from '../../puzzle/errors.js';
import {checkClauseCount} from '../../puzzle/limits.js';
import type {PuzzleDraft} from '../../puzzle/puzzle.js';
import {checkNoSpeed, isAmount, timesOf} from '../files/amounts.js';
import {commentsIn, type Lines} from '../files/lines.js';
import {type ListOptions, readList} from '../files/list.js';
import {type FileDraft, NO_TIMES, type Unread} from '../files/reading.js';
import {isTimeHeading} from '../files/vocabulary.js';
import {hasNumber} from '../unread.js';
import {cutLine} from './clauses.js';
import {recognise} from './forms.js';
import {lineAt, passagesOf} from './passages.js';
import {type Clause, type SortingOptions, sortOut} from './sorting.js';

// Reads prose: a list that someone typed, or the puzzle told in sentences. If any of it is in doubt, the result
// has both what was read and what was not, and every number of the text is in one or the other.

const NO_TIME = 'which may be a person with no time';

/** The clauses of the text, and the marks such as "1." that number its lines. */
function clausesOf(lines: readonly string[]): {clauses: Clause[]; numbering: Unread[]} {
	const [clauses, numbering]: [Clause[], Unread[]] = [[], []];
	let nextNumber = 1;
	for (const {line, parts} of passagesOf(lines)) {
		const passage = parts.join(' ');
		checkNoSpeed(passage, `Line ${line}`);
		// The "1." or "1)" that starts a line is not a time, so long as those numbers count up.
		const [mark = '', number] = /^\s*(\d+)(?:\)|\.(?=.*\p{L}))\s+/u.exec(passage) ?? [];
		const isNumbered = [1, nextNumber].includes(Number(number));
		if (isNumbered) {
			nextNumber = Number(number) + 1;
			numbering.push({line, text: mark.trim()});
		}
		let offset = 0;
		for (const text of cutLine(isNumbered ? passage.slice(mark.length) : passage)) {
			if (parts.length > 1) offset = Math.max(offset, passage.indexOf(text.split(' ')[0], offset));
			clauses.push(
				Object.assign(recognise(text), {line: lineAt({line, parts}, offset), passage: line, text}),
			);
			offset += text.length - 1;
		}
		checkClauseCount(clauses.length);
	}
	return {clauses, numbering};
}

function readPeople(people: readonly Clause[], lines: readonly string[], options: ListOptions): PuzzleDraft {
	if (people.length === 0) throw new InputError(NO_TIMES);
	const cells = people.map(({line, time}) => ({place: `Line ${line}`, time: time.trim()}));
	if (people[0].kind !== 'times')
		return {times: timesOf(cells, '.', options), names: people.map(({name}) => name.replaceAll('"', ''))};
	// Under a heading such as "Time", each line is one number, so "1,5" has a decimal comma.
	const heading = lines.slice(0, people[0].line - 1).findLast(Boolean) ?? '';
	const isColumn = cells.length > 1 && cells.every(({time}) => isAmount(time) && !/ \d|,$/.test(time));
	if (isColumn && isTimeHeading(heading)) return {times: timesOf(cells, '.', options)};
	const lists = lines.map(() => '');
	for (const {line, time} of people) lists[line - 1] += `${time} `;
	return readList(lists.join('\n'), options);
}

/** The rest of a clause that was read, if there is a number in it, as in "Four people take …". */
function leftOver({kind, line, text, name, time}: Clause): Unread[] {
	const numbers = time.match(/\d+/g) ?? [];
	const end = text.lastIndexOf(numbers.at(-1) ?? '') + (numbers.at(-1) ?? '').length;
	const start = numbers.reduceRight((from, number) => text.lastIndexOf(number, from - number.length), end);
	const rest = `${text.slice(0, start)}…${text.slice(end)}`;
	return hasNumber(kind === 'times' ? rest : rest.replace(name, '')) ? [{line, text: rest}] : [];
}

/** What was not read, with the clauses of one sentence put back together. */
function unreadAmong(clauses: readonly Clause[], used: ReadonlySet<Clause>): Unread[] {
	const unread: Unread[] = [];
	for (const [place, clause] of clauses.entries()) {
		const {line, text, passage, lacksTime} = clause;
		const [before, last] = [clauses[place - 1], unread.at(-1)];
		const followsOn =
			before?.passage === passage &&
			!used.has(before) &&
			!/^\p{Lu}|^\d+:/u.test(text) &&
			!/[?!]$/.test(before.text);
		const note = lacksTime ? NO_TIME : clause.note;
		if (used.has(clause)) unread.push(...leftOver(clause));
		else if (last && followsOn && !note) {
			last.text += `${last.text.endsWith(':') ? '' : ','} ${text}`;
			if (last.note === NO_TIME && hasNumber(text)) last.note = undefined;
		} else unread.push({line, text, note});
	}
	return unread;
}

export function readProse(lines: Lines, options: ListOptions & SortingOptions): FileDraft {
	const {clauses, numbering} = clausesOf(lines.content);
	const {people, settings, used, isInDoubt} = sortOut(clauses, options);
	if (!isInDoubt) return {...readPeople(people, lines.content, options), ...settings};

	let draft: PuzzleDraft = {times: []};
	try {
		if (people.length > 0) draft = readPeople(people, lines.content, options);
	} catch (error) {
		// The doubt may be the cause, so the people's clauses are shown as unread too.
		if (!(error instanceof InputError)) throw error;
		for (const person of people) used.delete(person);
		people[0].note = `because: ${error.message}`;
	}
	const marks = numbering.map(({text}) => text).join(' ');
	const unread = [
		...unreadAmong(clauses, used),
		...numbering
			.slice(0, 1)
			.map(({line}) => ({line, text: marks, note: 'which only number the lines from here on'})),
		...commentsIn(lines, hasNumber),
	];
	return {...draft, ...settings, unread: unread.sort((one, other) => one.line - other.line)};
}

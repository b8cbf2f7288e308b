import {InputError} from '../../puzzle/errors.js';
import {checkClauseCount} from '../../puzzle/limits.js';
import type {PuzzleDraft} from '../../puzzle/puzzle.js';
import {checkNoSpeed, isAmount, timesOf} from '../files/amounts.js';
import {hasOtherUnit} from '../files/file-unit.js';
import {commentsIn, type Lines} from '../files/lines.js';
import {type ListOptions, readList} from '../files/list.js';
import {type FileDraft, NO_TIMES, type Unread} from '../files/reading.js';
import {storeSetting} from '../files/settings.js';
import {isTimeHeading, mayNameUnit} from '../files/vocabulary.js';
import {describeHeadCount, hasNumber} from '../unread.js';
import {cutLine} from './clauses.js';
import {headCountIn, recognise} from './forms.js';
import {lineAt, passagesOf} from './passages.js';
import {type Clause, countOf, givesLimit, isAnswered, type SortingOptions, sortOut} from './sorting.js';

// Reads prose: a list that someone typed, or the puzzle told in sentences. If any of it is in doubt, the result
// has both what was read and what was not, and every number of the text is in one or the other.

/** The clauses of the text, and the marks such as "1." that number its lines. */
function clausesOf(lines: readonly string[]): {clauses: Clause[]; numbering: string[]} {
	const [clauses, numbering]: [Clause[], string[]] = [[], []];
	let nextNumber = 1;
	for (const {line, parts} of passagesOf(lines)) {
		const passage = {line, text: parts.join(' ').replaceAll('**', '')};
		checkNoSpeed(passage.text, `Line ${line}`);
		// The "1." or "1)" that starts a line is not a time, so long as those numbers count up.
		const [mark = '', number] = /^\s*(\d+)(?:\)|\.(?=.*\p{L}))\s+/u.exec(passage.text) ?? [];
		const isNumbered = [1, nextNumber].includes(Number(number));
		if (isNumbered) {
			nextNumber = Number(number) + 1;
			numbering.push(mark.trim());
		}
		let end = isNumbered ? mark.length : 0;
		for (const text of cutLine(passage.text.slice(end))) {
			// Cutting may drop or change the signs between words, so each word is looked for in turn.
			const words = text.match(/[^\s,:]+|:/g) ?? [];
			const first = Math.max(end, passage.text.indexOf(words[0] ?? '', end));
			const start = passage.text[first - 1] === '(' ? first - 1 : first;
			for (const word of words) end = Math.max(end, passage.text.indexOf(word, end) + word.length);
			clauses.push(
				Object.assign(recognise(text), {line: lineAt({line, parts}, start), passage, text, start, end}),
			);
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

/** Whether a clause that was read has another number in it, as in "Four people take 1, 2 and 5 minutes". */
function hasSpareNumber({kind, text, name, time}: Clause): boolean {
	const rest = kind === 'times' ? text : text.replace(name, '');
	return (
		hasNumber(rest.replace(/\d/g, '')) || rest.replace(/\D/g, '').length > time.replace(/\D/g, '').length
	);
}

/** What was not read, as it was written. The clauses of one sentence are quoted together. */
function unreadAmong(clauses: readonly Clause[], used: ReadonlySet<Clause>): Unread[] {
	const unread: Unread[] = [];
	let from = 0;
	for (const [place, clause] of clauses.entries()) {
		const {line, passage, start, end} = clause;
		if (used.has(clause) && !hasSpareNumber(clause)) continue;
		const note = used.has(clause) ? 'of which only the times were read' : clause.note;
		const before = clauses[place - 1];
		const followsOn = before?.passage === passage && !used.has(before) && !before.note && !note;
		const goesOn = followsOn && !/[.?!]/.test(passage.text.slice(before.end - 1, start));
		if (!goesOn) from = start;
		unread.push({line, note, ...(goesOn && unread.pop()), text: passage.text.slice(from, end)});
	}
	return unread;
}

export function readProse(lines: Lines, options: ListOptions & SortingOptions): FileDraft {
	const {clauses, numbering} = clausesOf(lines.content);
	const {people, settings, used, doubted} = sortOut(clauses, lines, options);
	for (const {kind, text, name} of clauses) {
		const words = kind === 'times' ? name : kind === 'remark' ? text : '';
		if (mayNameUnit(words)) options.units.headings.push(words);
	}
	// A word that follows every time, as in "500 ms", is their unit.
	if (people[0]?.habit && people[0].text.toLowerCase().endsWith(people[0].habit))
		options.units.headings.push(`in ${people[0].habit}`);
	const counts = clauses.flatMap(({text}) => headCountIn(text) ?? []);
	const headCount = [...counts, counts.reduce((sum, count) => sum + count, 0)].includes(countOf(people))
		? undefined
		: counts[0];
	if (doubted.length === 0) {
		if (headCount && headCount !== options.capacity)
			options.notice(describeHeadCount(headCount, countOf(people)));
		return {...readPeople(people, lines.content, options), ...settings};
	}

	const [aboutLimit, another] = doubted.filter(givesLimit);
	let draft: PuzzleDraft = {times: []};
	let fault: string | undefined;
	try {
		if (people.length > 0) draft = readPeople(people, lines.content, options);
		if (aboutLimit && !another && settings.limit === undefined && !hasOtherUnit(aboutLimit.text)) {
			storeSetting(settings, 'limit', {place: `Line ${aboutLimit.line}`, time: aboutLimit.time}, options);
			aboutLimit.note = 'which seems to give the limit';
		}
	} catch (error) {
		// The doubt may be the cause, so the people's clauses are shown as unread too.
		if (!(error instanceof InputError)) throw error;
		for (const person of people) used.delete(person);
		fault = error.message;
	}
	const unread = [...unreadAmong(clauses, used), ...commentsIn(lines, hasNumber)].sort(
		(one, other) => one.line - other.line,
	);
	const isAboutCapacity = (clause: Clause): boolean =>
		!/\?$|sec|hour|^limit/.test(clause.text) &&
		!givesLimit(clause) &&
		isAnswered(clause, {capacity: Number(clause.time)});
	// One flag cannot settle two different numbers, or a person who is missing.
	const isOneDoubt = !fault && !headCount && new Set(doubted.map(({time}) => time).filter(Boolean)).size < 2;
	const isOnlyCapacity = isOneDoubt && options.capacity === undefined && doubted.every(isAboutCapacity);
	return {...draft, ...settings, doubts: {unread, headCount, fault, isOnlyCapacity, numbering}};
}

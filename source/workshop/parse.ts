import {InputError} from '../puzzle/errors.js';
import {printable, quoted} from '../puzzle/text.js';
import {
	BRIDGES,
	type Condition,
	ENDS,
	MOST_LINES,
	type Rank,
	type Rule,
	type RuleLine,
	type Selection,
	SIGNS,
} from './rule.js';
import {Words} from './words.js';
import {writeBridge} from './write.js';

// Reads the text of a workshop rule, whose lines look like "If a guide waits north, send the 2 slowest."

function rank(words: Words): Rank {
	const place = words.takePlace() ?? 1;
	return {end: words.need(...ENDS), place};
}

function sum(words: Words): Rank[] {
	const ranks: Rank[] = [];
	do {
		words.skip('the');
		ranks.push(rank(words));
	} while (words.take('+'));
	return ranks;
}

function condition(words: Words): Condition {
	const article = words.take('a', 'no');
	if (article) {
		words.needPhrase('guide waits north');
		return {kind: 'guide', waits: article === 'a'};
	}
	const bound = words.take('at') && (`at ${words.need('most', 'least')}` as const);
	const count = words.takeCount();
	if (count) {
		words.needPhrase(words.need('people', 'person') === 'people' ? 'are left' : 'is left');
		return {kind: 'left', ...(bound && {bound}), count};
	}
	if (bound) words.fail();
	return {kind: 'times', left: sum(words), sign: words.need(...SIGNS), right: sum(words)};
}

/** Reads the words after "the" in a group, such as "2 fastest" (two people) or "2nd fastest" (one). */
function pick(words: Words): Selection {
	const count = words.takeCount();
	return count
		? {end: words.need(...ENDS), place: count, isSeveral: true}
		: {...rank(words), isSeveral: false};
}

function group(words: Words): Omit<RuleLine, 'conditions'> {
	words.need('the');
	const picks = [pick(words)];
	for (let joiner = words.take('and', ','); joiner; joiner = words.take('and', ',')) {
		if (joiner === ',') words.need('and');
		if (words.need('the', 'fill') === 'the') picks.push(pick(words));
		else {
			words.needPhrase('up with the');
			return {picks, fill: words.need(...ENDS)};
		}
	}
	return {picks};
}

const OPENERS = ['If', 'Otherwise', 'Send'] as const;

export function parseLine(
	text: string,
	lineNumber = 1,
	openers: readonly (typeof OPENERS)[number][] = OPENERS,
): RuleLine {
	const words = new Words(text, lineNumber);
	const opener = words.need(...openers);
	const conditions: Condition[] = [];
	if (opener === 'If') {
		do conditions.push(condition(words));
		while (words.take('and'));
	}
	if (opener !== 'Send') {
		words.take(',');
		words.need('send');
	}
	const line = {conditions, ...group(words)};
	words.needEnd();
	return line;
}

/**
 * Throws an InputError that gives the line number, the word that could not be read, and what was expected.
 */
export function parseRule(text: string): Rule {
	const rule: Rule = {heading: [], closing: [], lines: []};
	const isClosed = (): boolean => rule.lines.at(-1)?.conditions.length === 0;
	let lastNumber = 1;
	for (const [place, row] of text.split(/\r\n|[\r\n]/).entries()) {
		const [code, ...rest] = row.split('#');
		const comment = printable(rest.join('#')).trim();
		const capacity = BRIDGES.find((bridge) => comment === writeBridge(bridge));
		if (capacity) rule.capacity = capacity;
		// A comment on a row of its own is held in `closing` until the next line of the rule claims it.
		// Before the first line, a blank row turns the comments held so far into the heading.
		else if (comment && !code.trim()) rule.closing.push(comment);
		if (!row.trim() && rule.lines.length === 0) rule.heading.push(...rule.closing.splice(0));
		if (!code.trim()) continue;
		lastNumber = place + 1;
		const fault = `Line ${lastNumber}: cannot read ${quoted(code.trim().split(/[\s,]/)[0])}.`;
		if (rule.lines.length === MOST_LINES)
			throw new InputError(`${fault} A rule has at most ${MOST_LINES} lines.`);
		if (isClosed())
			throw new InputError(
				`${fault} Only comments may follow a line with no "If", since that line is the last.`,
			);
		const line = parseLine(code, lastNumber, rule.lines.length === 0 ? OPENERS : ['If', 'Otherwise']);
		rule.lines.push({...line, above: rule.closing.splice(0), beside: comment || undefined});
	}
	if (rule.lines.length === 0)
		throw new InputError('Line 1: the rule is empty. What may stand there: "If" or "Send".');
	if (!isClosed())
		throw new InputError(
			`Line ${lastNumber}: the rule ends on "If". Its last line must start "Otherwise, send".`,
		);
	return rule;
}

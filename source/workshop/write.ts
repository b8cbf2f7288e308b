import {ordinal} from '../puzzle/text.js';
import type {Condition, Rank, Rule, RuleLine, Selection} from './rule.js';

// Turns a workshop rule back into text, in the form that parse.ts reads.

export function writeRank({end, place}: Rank): string {
	return place === 1 ? end : `${ordinal(place)} ${end}`;
}

export function writePick(pick: Selection): string {
	return `the ${pick.isSeveral ? `${pick.place} ${pick.end}` : writeRank(pick)}`;
}

export function writeCondition(condition: Condition): string {
	switch (condition.kind) {
		case 'guide':
			return `${condition.waits ? 'a' : 'no'} guide waits north`;
		case 'left': {
			const {bound, count} = condition;
			return `${bound ? `${bound} ` : ''}${count} ${count === 1 ? 'person is' : 'people are'} left`;
		}
		case 'times':
			return [condition.left, condition.right]
				.map((sum) => sum.map(writeRank).join(' + '))
				.join(` ${condition.sign} `);
	}
}

/**
 * A line in two parts, such as "If a guide waits north, send" and "the 2 slowest." `isAlone` says that it is
 * the rule's only line, which starts with "Send" and not "Otherwise, send".
 */
export function writeHalves({conditions, picks, fill}: RuleLine, isAlone: boolean): [string, string] {
	const always = isAlone ? 'Send' : 'Otherwise, send';
	return [
		conditions.length > 0 ? `If ${conditions.map(writeCondition).join(' and ')}, send` : always,
		`${picks.map(writePick).join(' and ')}${fill ? `, and fill up with the ${fill}` : ''}.`,
	];
}

export function writeLines({lines}: Rule): string[] {
	return lines.map((line) => writeHalves(line, lines.length === 1).join(' '));
}

/**
 * The comment that records a rule's capacity in its file. It is a comment so that releases which do not know
 * about it can still read the file.
 */
export function writeBridge(capacity: number): string {
	return `Bridge holds ${capacity}`;
}

export function writeRule(rule: Rule): string {
	const comments = (texts: readonly string[] = []): string => texts.map((text) => `# ${text}\n`).join('');
	const heading = comments([...(rule.capacity ? [writeBridge(rule.capacity)] : []), ...rule.heading]);
	const lines = writeLines(rule).map((text, place) => {
		const {above, beside} = rule.lines[place];
		return `${comments(above)}${text}${beside ? `  # ${beside}` : ''}\n`;
	});
	return `${heading && `${heading}\n`}${lines.join('')}${comments(rule.closing)}`;
}

import {ENDS, type Rank, SIGNS} from './rule.js';
import {writeCondition, writePick, writeRank} from './write.js';

// The menus from which the workshop's editor builds a line of a rule, one phrase at a time. Each `LinePart`
// is one menu, and each phrase names the menu that follows it. Any series of choices that reaches 'done'
// makes a line that parses.

export type LinePart =
	| 'condition'
	| 'left-rank'
	| 'sign'
	| 'right-rank'
	| 'more-time'
	| 'bound'
	| 'count'
	| 'more-conditions'
	| 'group'
	| 'more-people'
	| 'done';

/**
 * One choice in a menu. `text` is added to the line. The menu shows `label` instead, where the text alone
 * would not be clear.
 */
export type Phrase = {text: string; next: LinePart; label?: string; detail?: string};

export const QUESTIONS: Record<Exclude<LinePart, 'done'>, string> = {
	condition:
		'When should this line apply? A guide is a quick walker who waits north to bring the torch back.',
	'left-rank': 'Whose time? Choose among the people still south.',
	sign: 'Compare that with another time, or add one to it.',
	'right-rank': 'Whose time? Choose among the people still south.',
	'more-time': 'Add to the condition, or go on to choose who crosses.',
	bound: 'How many are still south?',
	count: 'How many are still south?',
	'more-conditions': 'Add to the condition, or go on to choose who crosses.',
	group: 'Who crosses? Choose among the people still south.',
	'more-people': 'Should anyone else go on this trip? Filling up adds people until the bridge is full.',
};

const SIGN_WORDS = {'<': 'is less than', '<=': 'is at most', '>': 'is more than', '>=': 'is at least'};
/** The largest number offered for "… people are left". */
const MOST_LEFT = 12;

const upTo = (first: number, last: number): number[] =>
	Array.from({length: last - first + 1}, (_, step) => first + step);

function ranks(first: number, last: number): Rank[] {
	return upTo(first, last).flatMap((place) => ENDS.map((end) => ({end, place})));
}

export function phrasesAt(part: Exclude<LinePart, 'done'>, capacity: number): Phrase[] {
	const afterCondition: Phrase[] = [
		{text: ', send', next: 'group', label: 'send …', detail: 'That is the whole condition'},
		{text: ' and', next: 'condition', label: 'and …', detail: 'Add another condition'},
	];
	const plus = (next: LinePart): Phrase => ({text: ' +', next, detail: "Add someone's time"});
	const times = (next: LinePart): Phrase[] =>
		ranks(1, capacity + 1).map((rank) => ({text: ` ${writeRank(rank)}`, next}));
	switch (part) {
		case 'condition':
			return [
				...[true, false].map(
					(waits): Phrase => ({
						text: ` ${writeCondition({kind: 'guide', waits})}`,
						next: 'more-conditions',
						detail: waits ? 'They can bring the torch back' : undefined,
					}),
				),
				{
					text: '',
					next: 'left-rank',
					label: 'compare times …',
					detail: 'Of the people still south',
				},
				{text: '', next: 'bound', label: 'count who is left …'},
			];
		case 'left-rank':
			return times('sign');
		case 'sign':
			return [
				plus('left-rank'),
				...SIGNS.map((sign): Phrase => ({text: ` ${sign}`, next: 'right-rank', detail: SIGN_WORDS[sign]})),
			];
		case 'right-rank':
			return times('more-time');
		case 'more-time':
			return [...afterCondition, plus('right-rank')];
		case 'bound':
			return [
				{text: ' at least', next: 'count'},
				{text: ' at most', next: 'count'},
				{text: '', next: 'count', label: 'exactly'},
			];
		case 'count':
			return upTo(capacity + 1, MOST_LEFT).map((count) => ({
				text: ` ${writeCondition({kind: 'left', count})}`,
				next: 'more-conditions',
			}));
		case 'more-conditions':
			return afterCondition;
		case 'group':
			return [
				...ranks(1, capacity).map((rank) => ({...rank, isSeveral: rank.place > 1})),
				...ranks(2, capacity + 1).map((rank) => ({...rank, isSeveral: false})),
			].map((pick) => ({text: ` ${writePick(pick)}`, next: 'more-people'}));
		case 'more-people':
			return [
				{text: '.', next: 'done', label: 'done'},
				{text: ' and', next: 'group', label: 'and …'},
				...ENDS.toReversed().map(
					(end): Phrase => ({
						text: `, and fill up with the ${end}.`,
						next: 'done',
						label: `and fill up with the ${end}`,
					}),
				),
			];
	}
}

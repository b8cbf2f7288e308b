import type {Rule, RuleLine} from '../../../workshop/rule.js';
import {writeHalves} from '../../../workshop/write.js';
import type {Choice, Route} from '../../routes.js';

// What the rule editor can do to the selected line of a rule: change it, add one above, move it or delete it.

type Context = {
	rule: Rule;
	cursor: number;
	capacity: number;
	mostLines: number;
	open: (route: Route) => void;
	/** Called with the edited rule, and the index of the line that should be selected afterwards. */
	change: (rule: Rule, cursor: number) => void;
};

/** A menu choice that acts on a line. If it is not possible at the moment, `refusal` says why. */
export type LineAction = Choice & {refusal?: string};

const LAST_STAYS = 'The last line stays last: it is used when no other applies.';

export function lineActions({rule, cursor, capacity, mostLines, open, change}: Context): LineAction[] {
	const {lines} = rule;
	const line = lines[cursor];
	const {above = [], beside} = line;
	const last = lines.length - 1;
	const [opening, ending] = writeHalves(line, last === 0);
	const onlyIf = (holds: boolean, refusal: string): {refusal?: string} => (holds ? {} : {refusal});
	const rewrite = (changed: RuleLine): void =>
		change({...rule, lines: lines.with(cursor, {...changed, above, beside})}, cursor);
	const moveTo = (place: number): void =>
		change({...rule, lines: lines.toSpliced(cursor, 1).toSpliced(place, 0, line)}, place);
	const add = (added: RuleLine): void => change({...rule, lines: lines.toSpliced(cursor, 0, added)}, cursor);
	const remove = (): void => {
		// A rule's last line must have no condition, so whichever line ends up last loses any that it had.
		// Comments that the player wrote on the deleted line are kept, at the end of the rule's file.
		const kept = lines.toSpliced(cursor, 1);
		const closing = [...rule.closing, ...above, ...(beside ? [beside] : [])];
		const newLastLine = {...kept[last - 1], conditions: []};
		change({...rule, closing, lines: kept.with(-1, newLastLine)}, Math.min(cursor, last - 1));
	};
	const newCondition = {screen: 'line-builder', capacity, start: {text: 'If', next: 'condition'}} as const;
	return [
		{
			label: 'Change who is sent',
			hotkey: 's',
			choose: () =>
				open({screen: 'line-builder', capacity, start: {text: opening, next: 'group'}, onDone: rewrite}),
		},
		{
			label: 'Change the condition',
			hotkey: 'c',
			...onlyIf(cursor < last, 'The last line has no condition. Press a to add a line.'),
			choose: () => open({...newCondition, ending, onDone: rewrite}),
		},
		{
			label: 'Add a line above',
			hotkey: 'a',
			...onlyIf(
				lines.length < mostLines,
				`This rule may have ${mostLines} lines. Change one, or delete one.`,
			),
			choose: () => open({...newCondition, onDone: add}),
		},
		{
			label: 'Move it up',
			hotkey: '-',
			...onlyIf(cursor < last, LAST_STAYS),
			...onlyIf(cursor > 0, 'This line is already first.'),
			choose: () => moveTo(cursor - 1),
		},
		{
			label: 'Move it down',
			hotkey: '+',
			...onlyIf(cursor < last - 1, LAST_STAYS),
			choose: () => moveTo(cursor + 1),
		},
		{
			label: 'Delete it',
			hotkey: 'd',
			...onlyIf(last > 0, 'A rule needs one line.'),
			choose: remove,
		},
	];
}

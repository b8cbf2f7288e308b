import {Text} from 'ink';
import type {ReactElement} from 'react';
import {fit} from '../../output/columns.js';
import {duration} from '../../puzzle/phrases.js';
import type {Bank} from '../../puzzle/position.js';
import {fromTicks, type Group, type Person, type Puzzle, slowestOf} from '../../puzzle/puzzle.js';
import {colourOf, paint} from '../paint.js';
import {useShell} from '../shell.js';
import type {BoardLayout} from './layout.js';
import {isChild, noteOn, weightText} from './twist-lines.js';

type Props = {
	puzzle: Puzzle;
	bank: Bank;
	people: Group;
	hasTorch: boolean;
	picked: Group;
	/** The people who cannot join the picked group. */
	barred: Group;
	cursor?: Person;
	layout: BoardLayout;
};

const LONGEST_BAR = 14;

/** Describes a person for a screen reader, such as "A Ada, 1 min, weight 30, child". */
export function spokenPerson(puzzle: Puzzle, person: Person): string {
	const weight = weightText(puzzle, person);
	const facts = [
		duration(puzzle, person.time),
		weight && `weight ${weight}`,
		isChild(puzzle, person) && 'child',
	];
	return [`${person.id}${person.name === person.id ? '' : ` ${person.name}`}`, ...facts]
		.filter(Boolean)
		.join(', ');
}

function bankTitle(bank: Bank, hasTorch: boolean): string {
	return `${bank === 'south' ? 'South' : 'North'} bank${hasTorch ? ' (torch)' : ''}`;
}

export function spokenBank(puzzle: Puzzle, bank: Bank, people: Group, hasTorch: boolean): string {
	return `${bankTitle(bank, hasTorch)}: ${people.map((person) => spokenPerson(puzzle, person)).join('; ') || 'nobody'}.`;
}

/** One person's entry in the list: the cursor, a mark for picked or barred, their id, name and numbers. */
function cell({puzzle, hasTorch, picked, barred, cursor, layout: {grid}}: Props, person: Person): string {
	const isPicked = picked.includes(person);
	const pointer = person === cursor ? paint.chosen('❯') : ' ';
	const isBarred = barred.includes(person);
	const mark = isPicked ? paint.strong('●') : hasTorch ? paint.faint(isBarred ? '✗' : '○') : ' ';
	const id = colourOf(person)(person.id.padEnd(grid.idWidth));
	const name =
		grid.nameWidth > 0 ? `${fit(person.name === person.id ? '' : person.name, grid.nameWidth)} ` : '';
	const time = String(fromTicks(puzzle, person.time)).padStart(grid.timeWidth);
	const emphasis = isPicked ? paint.strong : isBarred ? paint.faint : paint.plain;
	const weight = weightText(puzzle, person);
	const note = grid.notes === 'none' ? '' : paint.accent(noteOn(puzzle, person, grid.notes === 'all'));
	if (!grid.isSpacious) {
		const numbers = weight ? `${time} w${weight.padEnd(grid.weightWidth)}` : time;
		return `${pointer}${mark} ${id} ${emphasis(name + numbers)} ${note}`.trimEnd();
	}

	const withUnit = time.replace(/\S+/, duration(puzzle, person.time));
	const words = ` ${name}${withUnit}${weight && `  wt ${weight.padStart(grid.weightWidth)}`}`;
	if (puzzle.twists) return ` ${pointer} ${mark} ${id}${emphasis(words)} ${note}`.trimEnd();
	const room = Math.min(LONGEST_BAR, grid.cellWidth - grid.idWidth - grid.nameWidth - grid.timeWidth - 14);
	const bar = room < 4 ? '' : '━'.repeat(Math.ceil((room * person.time) / slowestOf(puzzle.people).time));
	return ` ${pointer} ${mark} ${id}${emphasis(words)} ${colourOf(person)(bar)}`.trimEnd();
}

/** One bank's people in a box. A long list scrolls by columns, to keep the cursor or the group in view. */
export function BankPanel(props: Props): ReactElement {
	const {puzzle, bank, people, hasTorch, picked, cursor, layout} = props;
	if (useShell().settings.screenReader) return <Text>{spokenBank(puzzle, bank, people, hasTorch)}</Text>;
	const title = bankTitle(bank, hasTorch);

	const {rows, columns, cellWidth} = layout.grid;
	const inside = layout.panelWidth - 2;
	const focus = cursor ? people.indexOf(cursor) : people.findIndex((person) => picked.includes(person));
	const firstColumn = Math.max(0, Math.floor(focus / rows) - columns + 1);
	const first = rows * firstColumn;
	const after = people.length - first - rows * columns;
	const more = [first > 0 && `‹ ${first} more`, after > 0 && `${after} more ›`].filter(Boolean).join('  ');

	const edge = hasTorch ? paint.torch : paint.faint;
	const body = Array.from({length: rows}, (_, row) => {
		const inRow = Array.from({length: columns}, (_, column) => people[first + column * rows + row]);
		const cells = inRow.map((person) => fit(person ? cell(props, person) : '', cellWidth));
		return edge('│') + cells.join('') + ' '.repeat(inside - columns * cellWidth) + edge('│');
	});
	const heading = hasTorch ? paint.strong(title) : title;
	const lineAfterTitle = '─'.repeat(inside - title.length - 3);
	const top = `${edge('╭─')} ${heading} ${edge(`${lineAfterTitle}╮`)}`;
	const bottom = edge(`╰${(more && ` ${more} ─`).padStart(inside, '─')}╯`);
	return <Text>{[top, ...body, bottom].join('\n')}</Text>;
}

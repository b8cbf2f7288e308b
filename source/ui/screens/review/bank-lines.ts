import {clip} from '../../../output/columns.js';
import {duration, nameOf} from '../../../puzzle/phrases.js';
import {banksOf, type Position} from '../../../puzzle/position.js';
import {fromTicks, type Person, type Puzzle} from '../../../puzzle/puzzle.js';
import {weightText} from '../../board/twist-lines.js';
import {wrapped} from '../../components/prose.js';
import {colourOf, paint} from '../../paint.js';

// Lists who is on each bank as a few lines of text, for a screen that has no room to draw the banks.

/** A person's letter and time, such as "A=2". If the puzzle has weights, it is like "A=2/w100". */
function inShort(puzzle: Puzzle, person: Person): string {
	const weight = weightText(puzzle, person);
	return `${colourOf(person)(person.id)}=${fromTicks(puzzle, person.time)}${weight && `/w${weight}`}`;
}

/** Says how to read the lists of `bankLines`, with the first person as the example. */
export function bankLegend(puzzle: Puzzle): string {
	const [person] = puzzle.people;
	const weight = weightText(puzzle, person);
	const facts = `takes ${duration(puzzle, person.time)}${weight && ` and weighs ${weight}`}`;
	return `${inShort(puzzle, person)} means that ${nameOf(person)} ${facts}.`;
}

/** The south bank and then the north bank, in at most two lines each. A longer list is cut short. */
export function bankLines(puzzle: Puzzle, position: Position, width: number): string[] {
	const banks = banksOf(puzzle.people, position);
	return (['south', 'north'] as const).flatMap((bank) => {
		const label = `${bank === 'south' ? 'South' : 'North'}${position.torch === bank ? ' (torch)' : ''}:`;
		const people = banks[bank].slice(0, width / 2).map((person) => inShort(puzzle, person));
		const [first, ...rest] = wrapped(`${paint.strong(label)} ${people.join(' ') || 'nobody'}`, width);
		return rest.length === 0 ? [first] : [first, clip(rest.join(' '), width)];
	});
}

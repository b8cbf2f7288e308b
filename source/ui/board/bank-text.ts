import {clip, widthOf} from '../../output/columns.js';
import {duration, nameOf} from '../../puzzle/phrases.js';
import {banksOf, type Position} from '../../puzzle/position.js';
import {fromTicks, type Person, type Puzzle} from '../../puzzle/puzzle.js';
import {fillRows} from '../components/prose.js';
import {colourOf, paint} from '../paint.js';
import {weightText} from './twist-lines.js';

// Lists who is on each bank as a few lines of text, for a screen that has no room to draw the banks.

const LABELS = {south: 'South', north: 'North'};

/** For each bank, its label and then its people, as pieces between which a line may break. */
function piecesOf(
	puzzle: Puzzle,
	position: Position,
	describe: (person: Person, isLast: boolean) => string,
): string[][] {
	const banks = banksOf(puzzle.people, position);
	return (['south', 'north'] as const).map((bank) => {
		const label = paint.strong(`${LABELS[bank]}${position.torch === bank ? ' (torch)' : ''}:`);
		const people = banks[bank].map((person) => describe(person, person === banks[bank].at(-1)));
		return [label, ...(people.length > 0 ? people : ['nobody'])];
	});
}

/** Who is on each bank, in two lines of text if that is enough. A crowd goes by letters, and may be cut short. */
export function bankText(
	puzzle: Puzzle,
	position: Position,
	width: number,
	hasLetters: boolean,
	mostRows: number,
): string[] {
	const byName = (person: Person): string =>
		hasLetters && person.name !== person.id ? `${person.id} ${nameOf(person)}` : nameOf(person);
	const timeOf = ({time}: Person, isLast: boolean): string =>
		isLast ? duration(puzzle, time) : `${fromTicks(puzzle, time)},`;
	const [named, lettered] = [byName, ({id}: Person) => id].map((who) =>
		piecesOf(puzzle, position, (person, isLast) => `${who(person)} ${timeOf(person, isLast)}`),
	);
	const apart = named.map((pieces) => pieces.join(' '));
	if (apart.every((line) => widthOf(line) <= width)) return apart;
	const paragraphs = [named, lettered].map(([south, north]) =>
		fillRows([...south.with(-1, `${south.at(-1)}.`), ...north], width, ' '),
	);
	return (
		paragraphs.find(({length}) => length <= mostRows) ??
		lettered.map((pieces) => clip(pieces.join(' '), width))
	);
}

/** Who is on each bank, as "A=2" or with a weight as "A=2/w100", in at most two lines a bank, and a key to that. */
export function bankTextWithWeights(puzzle: Puzzle, position: Position, width: number): string[] {
	const inShort = (person: Person): string => {
		const weight = weightText(puzzle, person);
		return `${colourOf(person)(person.id)}=${fromTicks(puzzle, person.time)}${weight && `/w${weight}`}`;
	};
	const rows = piecesOf(puzzle, position, inShort).flatMap((pieces) => {
		const [first, ...rest] = fillRows(pieces.slice(0, width / 2), width, ' ');
		return rest.length === 0 ? [first] : [first, clip(rest.join(' '), width)];
	});
	const [example] = puzzle.people;
	const weight = weightText(puzzle, example);
	const facts = `takes ${duration(puzzle, example.time)}${weight && ` and weighs ${weight}`}`;
	return [...rows, paint.faint(clip(`${inShort(example)} means that ${nameOf(example)} ${facts}.`, width))];
}

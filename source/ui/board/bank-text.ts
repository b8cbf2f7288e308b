import {clip, widthOf} from '../../output/columns.js';
import {duration, nameOf} from '../../puzzle/phrases.js';
import {type Bank, banksOf} from '../../puzzle/position.js';
import {fromTicks, type Person} from '../../puzzle/puzzle.js';
import {positionOf, type Run} from '../../puzzle/run.js';
import {fillRows} from '../components/prose.js';
import {paint} from '../paint.js';

const LABELS = {south: 'South', north: 'North'};

/** A bank's label and then its people, as pieces between which a line may break. */
function piecesOf(run: Run, bank: Bank, who: (person: Person) => string): string[] {
	const {puzzle} = run;
	const position = positionOf(run);
	const people = banksOf(puzzle.people, position)[bank];
	const timeOf = (person: Person): string =>
		person === people.at(-1) ? duration(puzzle, person.time) : `${fromTicks(puzzle, person.time)},`;
	const label = paint.strong(`${LABELS[bank]}${position.torch === bank ? ' (torch)' : ''}:`);
	return [
		label,
		...(people.length > 0 ? people.map((person) => `${who(person)} ${timeOf(person)}`) : ['nobody']),
	];
}

/** Who is on each bank, in two lines of text if that is enough. A crowd goes by letters, and may be cut short. */
export function bankText(run: Run, width: number, hasLetters: boolean, mostRows: number): string[] {
	const byName = (person: Person): string =>
		hasLetters && person.name !== person.id ? `${person.id} ${nameOf(person)}` : nameOf(person);
	const [named, lettered] = [byName, ({id}: Person) => id].map((who) => [
		piecesOf(run, 'south', who),
		piecesOf(run, 'north', who),
	]);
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

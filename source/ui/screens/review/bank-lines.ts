import {clip} from '../../../output/columns.js';
import {banksOf, type Position} from '../../../puzzle/position.js';
import {type Person, type Puzzle, toMinutes} from '../../../puzzle/puzzle.js';
import {weightOf} from '../../board/twist-lines.js';
import {wrapped} from '../../components/prose.js';
import {coatOf, paint} from '../../paint.js';

/** Both banks in a row or two each, for screens whose room goes to a table. */
export function bankLines(puzzle: Puzzle, position: Position, width: number): string[] {
	const banks = banksOf(puzzle.people, position);
	const describe = (person: Person): string => {
		const weight = weightOf(puzzle, person);
		return `${coatOf(person)(person.id)}=${toMinutes(puzzle, person.time)}${weight && `/w${weight}`}`;
	};
	return (['south', 'north'] as const).flatMap((bank) => {
		const label = `${bank === 'south' ? 'South' : 'North'}${position.torch === bank ? ' (torch)' : ''}:`;
		const [first, ...rest] = wrapped(
			`${paint.strong(label)} ${
				banks[bank]
					.slice(0, width / 2)
					.map(describe)
					.join(' ') || 'nobody'
			}`,
			width,
		);
		return rest.length === 0 ? [first] : [first, clip(rest.join(' '), width)];
	});
}

import {InputError} from '../puzzle/errors.js';
import {type Group, type Person, type Puzzle, toMinutes} from '../puzzle/puzzle.js';
import {cleanName, quoted} from '../puzzle/text.js';
import {toNumber} from './numbers.js';

export const REFERENCES = ['id', 'name', 'time'] as const;
export type Reference = (typeof REFERENCES)[number];

function loose(text: string): string {
	return cleanName(text).toLowerCase().replaceAll('_', ' ');
}

function indexBy<Key>(people: Group, keyOf: (person: Person) => Key): Map<Key, Person[]> {
	const index = new Map<Key, Person[]>();
	for (const person of people) {
		const key = keyOf(person);
		const others = index.get(key);
		if (others) others.push(person);
		else index.set(key, [person]);
	}
	return index;
}

/**
 * Looks people up by id, name or time. A word stands for nobody, one person, or several of the same pace,
 * any of whom will do. A word that could mean people of different pace is refused.
 */
export function rosterOf(puzzle: Puzzle, only?: Reference): (word: string) => Group {
	const {people} = puzzle;
	const ids = indexBy(people, (person) => person.id);
	const names = indexBy(people, (person) => person.name);
	const looseNames = indexBy(people, (person) => loose(person.name));
	const times = indexBy(people, (person) => toMinutes(puzzle, person.time));

	return (word) => {
		// The exact spelling is tried first, so that the name Al never collides with the id AL.
		const attempts: Partial<Record<Reference, Group>>[] = [
			{id: ids.get(word), name: names.get(word), time: times.get(toNumber(word))},
			{id: ids.get(word.toUpperCase()), name: looseNames.get(loose(word))},
		];
		for (const found of attempts) {
			const kinds = REFERENCES.filter((kind) => found[kind] && (only ?? kind) === kind);
			const [first, ...rest] = kinds.map((kind) => found[kind] ?? []);
			if (!first) continue;
			if (rest.some((others) => !others.includes(first[0]))) {
				throw new InputError(
					`${quoted(word)} is one person's ${kinds[0]} and another's ${kinds[1]}. Say which with --by ${kinds[0]} or --by ${kinds[1]}.`,
				);
			}
			const other = kinds[0] === 'name' && first.find((person) => person.time !== first[0].time);
			if (other) {
				throw new InputError(
					`More than one person is called ${quoted(word)}. Use an id, such as ${first[0].id} or ${other.id}.`,
				);
			}
			return first;
		}
		return [];
	};
}

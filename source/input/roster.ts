import {InputError} from '../puzzle/errors.js';
import {idsOf} from '../puzzle/phrases.js';
import {fromTicks, type Group, type Person, type Puzzle} from '../puzzle/puzzle.js';
import {cleanName, quoted} from '../puzzle/text.js';
import {rivalsOf} from '../puzzle/twists.js';
import {toNumber} from './numbers.js';

// Works out which person a word such as "B", "Ben" or "2" refers to, in a plan, a flag or a file.

export const REFERENCES = ['id', 'name', 'time', 'position'] as const;
export type Reference = (typeof REFERENCES)[number];

function normalised(text: string): string {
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

function areAlike({twists}: Puzzle, one: Person, other: Person): boolean {
	if (!twists) return one.time === other.time;
	const {load, children} = twists;
	const traits = (person: Person): string =>
		[load?.weights[person.index], children.includes(person), idsOf(rivalsOf(twists, person))].join();
	return one.time === other.time && traits(one) === traits(other);
}

export function ambiguous(word: string, one: Person, other: Person): InputError {
	const shares = normalised(one.name) === normalised(word) ? 'is called' : 'has the time';
	return new InputError(
		`More than one person ${shares} ${quoted(word)}. Use an id, such as ${one.id} or ${other.id}.`,
	);
}

export function nobody(word: string, by?: Reference): string {
	return `Nobody in the puzzle has the ${by ?? 'id, name or time'} ${quoted(word)}.`;
}

/** Splits "A,B", "A+B" or "A B" into people. A name with a space in it stays whole. */
export function splitPeople(text: string, lookUp: (word: string) => Group): string[] {
	return text
		.split(/[,+]/)
		.map((word) => word.trim())
		.flatMap((word) => {
			const parts = word.split(/\s+/);
			return lookUp(word).length === 0 && parts.every((part) => lookUp(part).length > 0) ? parts : [word];
		})
		.filter(Boolean);
}

/**
 * Returns a function that finds people by id, name or time, or by `only` one of those. It gives nobody, one
 * person, or several who are interchangeable. It throws if the word could mean people who differ.
 */
export function rosterOf(puzzle: Puzzle, only?: Reference): (word: string) => Group {
	const {people} = puzzle;
	const ids = indexBy(people, (person) => person.id);
	const names = indexBy(people, (person) => person.name);
	const looseNames = indexBy(people, (person) => normalised(person.name));
	const times = indexBy(people, (person) => fromTicks(puzzle, person.time));

	// A number means a place in the list only with --by position. Otherwise it is a time.
	const atPlace = (word: string): Group | undefined => {
		const person = only === 'position' && people[toNumber(word) - 1];
		return person ? [person] : undefined;
	};

	const find = (word: string): Group => {
		// The exact spelling is tried first, so that the name Al never collides with the id AL.
		const attempts: Partial<Record<Reference, Group>>[] = [
			{id: ids.get(word), name: names.get(word), time: times.get(toNumber(word)), position: atPlace(word)},
			{id: ids.get(word.toUpperCase()), name: looseNames.get(normalised(word))},
		];
		for (const found of attempts) {
			const kinds = REFERENCES.filter((kind) => found[kind] && (only ?? kind) === kind);
			const [first, ...rest] = kinds.map((kind) => found[kind] ?? []);
			if (!first) continue;
			if (rest.some((others) => !others.includes(first[0]))) {
				throw new InputError(
					`${quoted(word)} is one person's ${kinds[0]} and another's ${kinds[1]}. Rename one of them, or name the person another way.`,
					`Or say which with --by ${kinds[0]} or --by ${kinds[1]}.`,
				);
			}
			const other =
				(kinds[0] === 'name' || puzzle.twists) && first.find((person) => !areAlike(puzzle, person, first[0]));
			if (other) throw ambiguous(word, first[0], other);
			return first;
		}
		return [];
	};
	// A long plan asks about the same few words again and again.
	const known = new Map<string, Group>();
	return (word) => {
		const people = known.get(word) ?? find(word);
		known.set(word, people);
		return people;
	};
}

/** Picks one person from each group of candidates, preferring one who is not yet picked and who `suits`. */
export function assign(candidates: readonly Group[], suits: (person: Person) => boolean): Person[] {
	const taken = new Set(candidates.filter((people) => people.length === 1).flat());
	return candidates.map((people) => {
		const isFree = (one: Person): boolean => !taken.has(one);
		const person = people.find((one) => isFree(one) && suits(one)) ?? people.find(isFree) ?? people[0];
		taken.add(person);
		return person;
	});
}

import {describeFact, FACT_KINDS, type FactKind} from '../../coach/facts.js';
import type {Clue} from '../../progress/help.js';
import {idsOf, namesOf} from '../../puzzle/phrases.js';
import {fillRows} from '../components/prose.js';

const HEADINGS: Record<FactKind, string> = {
	together: 'Together',
	apart: 'Apart',
	'walks-back': 'Walks back',
	stays: 'Never back',
	alone: 'Alone',
};

export function describeClue(clue: Clue): string {
	if ('fact' in clue) return describeFact(clue.fact);
	return `Try ${clue.try} first lost time at move ${clue.move + 1}, sending ${namesOf(clue.group)}.`;
}

/** "Together: C+D E+F", "Never back: B". */
function inBrief(clues: readonly Clue[]): string[] {
	const facts = clues.flatMap((clue) => ('fact' in clue ? clue.fact : []));
	const moves = clues.flatMap((clue) => ('move' in clue ? `${clue.move + 1}.${idsOf(clue.group)}` : []));
	const lists: [string, string[]][] = [
		...FACT_KINDS.map((kind): [string, string[]] => [
			HEADINGS[kind],
			facts.filter((fact) => fact.kind === kind).map(({people}) => idsOf(people)),
		]),
		['Lost time', [...new Set(moves)]],
	];
	return lists
		.filter(([, items]) => items.length > 0)
		.map(([heading, items]) => `${heading}: ${items.join(' ')}.`);
}

/** The clues as sentences if they fit in `rows`, and otherwise by their letters. */
export function clueLines(clues: readonly Clue[], width: number, rows: number): string[] {
	if (clues.length === 0) return [];
	const titled = ([first, ...rest]: string[]): string[] =>
		fillRows([`${clues.length > 1 ? 'Clues' : 'Clue'}: ${first}`, ...rest], width, ' ');
	const sentences = titled(clues.map(describeClue));
	return sentences.length <= rows ? sentences : titled(inBrief(clues));
}

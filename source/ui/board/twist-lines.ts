import type {ForbiddenPairs, Twist} from '../../coach/claims.js';
import {idsOf, nameOf, namesOf} from '../../puzzle/phrases.js';
import type {Group, Person, Puzzle} from '../../puzzle/puzzle.js';
import {listed} from '../../puzzle/text.js';
import {type Load, loadOf, rivalsOf, type TwistRules, toWeight} from '../../puzzle/twists.js';
import {fillRows} from '../components/prose.js';
import {paint} from '../paint.js';

// Describes a puzzle's twists (a weight limit, rivals who never cross together, and children who need an
// adult). The text goes above the banks, so that a player never has to open the help to see them.

const GAUGE_CELLS = 10;
const GAP = '   ';
const ROWS_WANTED = 2;

/**
 * A gauge of the picked group's weight. Its width does not depend on who is picked, so the text after it does
 * not move.
 */
function loadGauge(load: Load, picked: Group): string {
	const carried = loadOf(load, picked);
	const most = String(toWeight(load.most));
	const width = Math.max(most.length, ...load.weights.map((weight) => String(toWeight(weight)).length));
	const filled = Math.min(GAUGE_CELLS, Math.ceil((GAUGE_CELLS * carried) / load.most));
	const gauge = paint.accent('━'.repeat(filled)) + paint.faint('─'.repeat(GAUGE_CELLS - filled));
	return `Weight ${gauge} ${paint.strong(String(toWeight(carried)).padStart(width))} of ${most}`;
}

/** Lists pairs of rivals briefly, since there can be over a hundred. A+B and A+C become "A+B/C". */
function packedPairs({rivals}: TwistRules): string {
	const firsts = [...new Set(rivals.map(([one]) => one))];
	const othersOf = (first: Person): string[] =>
		rivals.filter(([one]) => one === first).map(([, other]) => other.id);
	return firsts.map((first) => `${first.id}+${othersOf(first).join('/')}`).join(' ');
}

/** Three ways to word the rivals and the children, from the longest to the shortest. */
function wordings(twists: TwistRules): {rivals: string; children: string}[] {
	const {rivals, children} = twists;
	const childNames = children.map(nameOf).join(', ');
	const childIds = children.map(({id}) => id).join(' ');
	const pairNames = rivals.map((pair) => pair.map(nameOf).join('+')).join(', ');
	return [
		{rivals: `Never together: ${pairNames}`, children: `Children (need an adult): ${childNames}`},
		{
			rivals: `Never together: ${rivals.map(idsOf).join(' ')}`,
			children: `Children (need an adult): ${childIds}`,
		},
		{rivals: `Never together: ${packedPairs(twists)}`, children: `Children: ${childIds}`},
	];
}

export function twistLines({twists}: Puzzle, picked: Group, width: number): string[] {
	if (!twists) return [];
	const layouts = wordings(twists).map(({rivals, children}) => {
		const parts = [
			twists.load && loadGauge(twists.load, picked),
			twists.rivals.length > 0 && rivals,
			twists.children.length > 0 && children,
		];
		return fillRows(
			parts.filter((part) => typeof part === 'string'),
			width,
			GAP,
		);
	});
	return layouts.find((rows) => rows.length <= ROWS_WANTED) ?? layouts[layouts.length - 1];
}

/**
 * The twists as text, for a screen with no room for the board. If they do not all fit in the `spareRows`, it
 * gives only the rules behind the `forbidden` pairs.
 */
export function ruleLines(
	puzzle: Puzzle,
	forbidden: ForbiddenPairs | undefined,
	width: number,
	spareRows: number,
): string[] {
	const {people, twists} = puzzle;
	if (!twists) return [];
	const rulesFor = (group: Group, isWanted: (twist: Twist) => boolean): string[] => {
		const {load} = twists;
		const rivals = twists.rivals.filter((pair) => pair.every((person) => group.includes(person)));
		const children = twists.children.filter((child) => group.includes(child));
		const [words] = wordings({...twists, rivals, children});
		const weights = group.map((person) => `${nameOf(person)} ${weightText(puzzle, person)}`);
		const parts = [
			load && isWanted('weight') && `Weight limit ${toWeight(load.most)}: ${weights.join(', ')}`,
			rivals.length > 0 && isWanted('rivals') && words.rivals,
			children.length > 0 && isWanted('children') && words.children,
		];
		return fillRows(
			parts.filter((part) => typeof part === 'string'),
			width,
			GAP,
		);
	};
	const all = rulesFor(people, () => true);
	if (all.length <= spareRows) return all;
	if (!forbidden)
		return [rulesFor(people, (twist) => twist !== 'weight')].find(({length}) => length <= spareRows) ?? [];
	const {person, from} = forbidden;
	return rulesFor([person, ...from.map(({other}) => other)], (wanted) =>
		from.some(({twist}) => twist === wanted),
	).slice(0, ROWS_WANTED);
}

export function spokenTwists({twists}: Puzzle, picked: Group): string[] {
	if (!twists) return [];
	const {load, rivals, children} = twists;
	const sentences = [
		load && `The group weighs ${toWeight(loadOf(load, picked))}; the bridge bears ${toWeight(load.most)}.`,
		rivals.length > 0 &&
			`Rivals, who never cross together: ${rivals.map((pair) => namesOf(pair)).join('; ')}.`,
		children.length > 0 && `Children, who need an adult: ${listed(children.map(nameOf))}.`,
	];
	return sentences.filter((sentence) => typeof sentence === 'string');
}

export function weightText({twists}: Puzzle, person: Person): string {
	return twists?.load ? String(toWeight(twists.load.weights[person.index])) : '';
}

export function isChild({twists}: Puzzle, person: Person): boolean {
	return twists?.children.includes(person) ?? false;
}

/** A reminder beside a person, where there is room: "child", "not B,D". */
export function noteOn(puzzle: Puzzle, person: Person, withRivals: boolean): string {
	const rivals = puzzle.twists && withRivals ? rivalsOf(puzzle.twists, person) : [];
	const notes = [isChild(puzzle, person) && 'child', rivals.length > 0 && `not ${rivals.map(({id}) => id)}`];
	return notes.filter(Boolean).join(' ');
}

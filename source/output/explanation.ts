import {duration, idList} from '../puzzle/phrases.js';
import {OPENING} from '../puzzle/position.js';
import {fromTicks, slowestOf} from '../puzzle/puzzle.js';
import {counted, withCommas} from '../puzzle/text.js';
import type {Decision, SubsetDp} from '../solver/index.js';
import {everyone, membersOf, type Subset, sizeOf} from '../solver/index.js';
import {puzzleReport} from './reports.js';
import {alignRows, formatPlan, formatPuzzle} from './tables.js';

// The output of the explain command, which shows the table of the dynamic program from Sniedovich's tutorial.
// `KEY` below defines the notation. The text and the JSON are both yielded in pieces, because the whole can
// run to hundreds of megabytes.

const DECISIONS_SHOWN = 8;

const KEY = `S      the people on the south bank, with the torch
f(S)   the least time to get all of S across
D(S)   the groups G that are tried from S (this D means decisions, not a person)
D*(S)  the best of those groups, marked * in the tables
t(G)   the time that G takes to cross
next   the people on the south bank after a crossing and its walk back

If all of S can cross together, f(S) is the slowest person's time. Otherwise
a group G crosses, the fastest person p on the north bank returns, and
  f(S) = min over G in D(S) of  t(G) + t(p) + f(next)`;

/**
 * Every set of people, in the order that the tutorial works them out: by size, and then alphabetically by id.
 */
function* setsBySize({puzzle}: SubsetDp): Generator<Subset> {
	const bits = puzzle.people.map((person) => 1 << puzzle.byPace.indexOf(person));
	function* extend(set: Subset, from: number, missing: number): Generator<Subset> {
		if (missing === 0) yield set;
		else
			for (let next = from; next <= bits.length - missing; next++)
				yield* extend(set | bits[next], next + 1, missing - 1);
	}
	for (let size = 0; size <= bits.length; size++) yield* extend(0, 0, size);
}

/**
 * Returns a function that lists the ids in a set. It caches them, because the same sets come up many times.
 */
function idsOfSet(dp: SubsetDp): (set: Subset) => string[] {
	const known = new Map<Subset, string[]>();
	return (set) => {
		const ids = known.get(set) ?? idList(membersOf(dp.puzzle, set));
		known.set(set, ids);
		return ids;
	};
}

export function* explanationJson(dp: SubsetDp): Generator<string> {
	const {puzzle, values} = dp;
	const ids = idsOfSet(dp);
	const head = {...puzzleReport(puzzle, OPENING), optimum: fromTicks(puzzle, values[everyone(puzzle)])};
	yield `${JSON.stringify(head).slice(0, -1)},"states":[`;
	for (const south of setsBySize(dp)) {
		const decisions = dp.decisions(south);
		const state = {
			south: ids(south),
			value: fromTicks(puzzle, values[south]),
			best: decisions.filter(({value}) => value === values[south]).map(({group}) => ids(group)),
			decisions: decisions.map(({group, returner, next, value}) => ({
				group: ids(group),
				...(returner > 0 && {returner: ids(returner)[0], next: ids(next)}),
				value: fromTicks(puzzle, value),
			})),
		};
		yield `${south === 0 ? '' : ','}\n${JSON.stringify(state)}`;
	}
	yield '\n]}\n';
}

export function* explanationText(dp: SubsetDp, showsAll: boolean): Generator<string> {
	const {puzzle, values} = dp;
	const ids = idsOfSet(dp);
	const show = (set: Subset): string => `{${ids(set).join(',')}}`;
	const time = (ticks: number): string => String(fromTicks(puzzle, ticks));
	const pace = (set: Subset): string => time(slowestOf(membersOf(puzzle, set)).time);
	const all = everyone(puzzle);
	const path = dp.path(all);
	const visited = [all, ...path.slice(0, -1).map(({next}) => next)];

	const printState = (south: Subset): string => {
		const decisions = dp.decisions(south);
		const isBest = ({value}: Decision): boolean => value === values[south];
		const shown = showsAll
			? decisions
			: decisions.toSorted((one, other) => one.value - other.value).slice(0, DECISIONS_SHOWN);
		const best = shown.filter(isBest).map(({group}) => show(group));
		if (best.length < decisions.filter(isBest).length) best.push('...');
		const heading = `f(${show(south)}) = ${time(values[south])}   D* = {${best.join(', ')}}\n`;
		if (sizeOf(south) <= puzzle.capacity) return heading;

		const rows = shown.map((decision) => {
			const {group, returner, next, value} = decision;
			const mark = isBest(decision) ? ' *' : '';
			return [
				mark,
				show(group),
				ids(returner)[0],
				show(next),
				pace(group),
				pace(returner),
				time(values[next]),
				time(value),
			];
		});
		const table = alignRows([['', 'G', 'p', 'next', 't(G)', 't(p)', 'f(next)', 'sum'], ...rows], 'llllrrrr');
		const hidden = decisions.length - shown.length;
		if (hidden > 0) table.push(`    and ${withCommas(hidden)} more, none of them better`);
		return `\n${heading}${table.join('\n')}\n`;
	};

	yield `${formatPuzzle(puzzle, OPENING)}\n\n${KEY}\n\n`;
	if (!showsAll)
		yield `Of ${counted(values.length, 'state')}, these lie on one optimal path. Use --all for every state.\n\n`;
	for (const south of showsAll ? setsBySize(dp) : visited.toReversed()) yield printState(south);

	const steps = path.map(({group, returner, next}, place) => {
		const rest = returner ? `${ids(returner)[0]} returns, leaving ${show(next)}` : 'everyone is across';
		return `  ${place + 1}. At ${show(visited[place])} send ${show(group)}; ${rest}.\n`;
	});
	const moves = path.flatMap(({group, returner}) =>
		[group, returner].filter(Boolean).map((set) => membersOf(puzzle, set)),
	);
	yield `\nTo get the plan, start with everyone south and send a group from D* each time:\n${steps.join('')}`;
	yield `\nPlan: ${formatPlan(moves)}\nOptimum ${duration(puzzle, values[all])}\n`;
}

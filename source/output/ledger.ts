import {type Ledger, type PacedCrossing, sumOf} from '../coach/ledger.js';
import {minutes, nameOf} from '../puzzle/phrases.js';
import {type Puzzle, toMinutes} from '../puzzle/puzzle.js';
import {widthOf} from './columns.js';

// Formats a "ledger", which shows where a move lost time. It compares the best plan that starts with the move
// with the best plan overall, and lists the crossings that only one of them has. Each crossing is named after
// its "pacer", the slowest person in it.

type Wording = (entry: PacedCrossing) => string;

const inFull: Wording = ({pacer, from}) =>
	`${nameOf(pacer)}'s ${from === 'south' ? 'crossing' : 'walk back'}`;
const inBrief: Wording = ({pacer, from}) => `${nameOf(pacer)} ${from === 'south' ? 'over' : 'back'}`;
const byId: Wording = ({pacer, from}) => `${pacer.id} ${from === 'south' ? 'over' : 'back'}`;

const MOST_TERMS = 5;
/** The crossings listed come from the whole plan and not just from the move, so the heading says that. */
const HEADING = 'Compared with a best plan, a whole plan with this mistake';
export const LEDGER_LABELS = {played: 'adds: ', best: 'and saves: '};

/**
 * Writes crossings as a sum, such as "Cleo's crossing 11 + Ada's walk back 2 = 13". If that is wider than
 * `width`, it tries "Cleo over 11", then "C over 11", and then merges the shortest crossings into "the rest".
 */
export function formatSum(puzzle: Puzzle, entries: readonly PacedCrossing[], width: number): string {
	if (entries.length === 0) return 'nothing';
	const amount = (part: readonly PacedCrossing[]): number => toMinutes(puzzle, sumOf(part));
	const spell = (wording: Wording, count: number): string => {
		const terms = entries.slice(0, count).map((entry) => `${wording(entry)} ${amount([entry])}`);
		if (count < entries.length) terms.push(`the rest ${amount(entries.slice(count))}`);
		return terms.length > 1 ? `${terms.join(' + ')} = ${amount(entries)}` : terms[0];
	};
	const most = Math.min(entries.length, MOST_TERMS);
	const shortened = Array.from({length: most}, (_, dropped) =>
		[inBrief, byId].map((wording) => spell(wording, most - dropped)),
	);
	const versions = [spell(inFull, most), ...shortened.flat()];
	return versions.find((text) => widthOf(text) <= width) ?? versions[versions.length - 1];
}

/** A heading, then the crossings that a move adds to the whole plan, and those that it saves. */
export function ledgerLines(puzzle: Puzzle, ledger: Ledger, width: number): string[] {
	const sums = (['played', 'best'] as const).map((side) => {
		const label = LEDGER_LABELS[side];
		const unit = ledger[side].length > 0 ? ' min' : '';
		return label + formatSum(puzzle, ledger[side], width - label.length - unit.length) + unit;
	});
	return [HEADING, ...sums];
}

/** The time lost and how it adds up, such as "5 min (13 - 8)". If nothing was saved, it is just "5 min". */
export function formatLoss(puzzle: Puzzle, {played, best}: Ledger): string {
	const [costs, saves] = [sumOf(played), sumOf(best)];
	const working = saves > 0 ? ` (${toMinutes(puzzle, costs)} - ${toMinutes(puzzle, saves)})` : '';
	return minutes(puzzle, costs - saves) + working;
}

import {Text} from 'ink';
import type {ReactElement} from 'react';
import {type Ledger, type PacedCrossing, sumOf} from '../../coach/ledger.js';
import {totalOf} from '../../coach/outline.js';
import type {Diagnosis} from '../../coach/reasons.js';
import {type Puzzle, toMinutes} from '../../puzzle/puzzle.js';
import {Timelines} from '../components/timelines.js';
import {paint} from '../paint.js';
import {useShell} from '../shell.js';

/** A mistake to draw. With `hidesMoves`, only the two totals are drawn, so the player can go on looking. */
export type Comparison = {diagnosis: Diagnosis; hidesMoves?: boolean};

/** The rows that the two timelines take. */
export function rowsOf({hidesMoves}: Comparison): number {
	return hidesMoves ? 2 : 4;
}

const HEADING = 'Two ways to finish from here, each as fast as it can be:';

const KEY = 'In the bars, ─ and █ go north, and · and ░ walk back.';

/** Adds up the crossings in brackets, term by term if that fits the width. */
function gapLine(puzzle: Puzzle, {played, best}: Ledger, width: number): string {
	const inAll = (side: readonly PacedCrossing[]): string => String(toMinutes(puzzle, sumOf(side)));
	const byTerms = (side: readonly PacedCrossing[]): string => {
		const terms = side.toSorted((one, other) => one.move - other.move).map((crossing) => inAll([crossing]));
		return terms.length > 1 ? `${terms.join(' + ')} = ${inAll(side)}` : inAll(side);
	};
	const [long, short] = [byTerms, inAll].map((sum) =>
		best.length > 0
			? `The gap is in [ ]: ${sum(played)} min against ${sum(best)} min.`
			: `The times in [ ] are wasted: ${sum(played)} min.`,
	);
	return long.length <= width ? long : short;
}

type Props = Comparison & {puzzle: Puzzle; noteRows: number};

/**
 * Draws the fastest finish after a mistake above the fastest finish after the better move. As `noteRows`
 * allows, it adds the sum below them, then their heading, and then a key to the bars.
 */
export function TwoPlans({puzzle, diagnosis: {outlines, ledger}, hidesMoves, noteRows}: Props): ReactElement {
	const {width} = useShell();
	const [played, better] = [outlines.played, outlines.best].map((plan) =>
		hidesMoves ? totalOf(plan) : plan,
	);
	const hasSum = !hidesMoves && noteRows > 0;
	const above = [HEADING, ...(hidesMoves ? [] : [KEY])].slice(0, noteRows - Number(hasSum));
	return (
		<>
			{above.length > 0 && <Text>{paint.faint(above.join('\n'))}</Text>}
			<Timelines
				puzzle={puzzle}
				isComparison
				timelines={[
					{label: 'Mistake', plan: played},
					{label: 'Better', plan: better},
				]}
			/>
			{hasSum && <Text>{paint.faint(gapLine(puzzle, ledger, width))}</Text>}
		</>
	);
}

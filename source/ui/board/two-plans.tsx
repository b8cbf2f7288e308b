import {Text} from 'ink';
import type {ReactElement} from 'react';
import {totalOf} from '../../coach/outline.js';
import type {Diagnosis} from '../../coach/reasons.js';
import type {Puzzle} from '../../puzzle/puzzle.js';
import {Timelines} from '../components/timelines.js';
import {paint} from '../paint.js';

/** A mistake to draw. With `hidesMoves`, only the two totals are drawn, so the player can go on looking. */
export type Comparison = {diagnosis: Diagnosis; hidesMoves?: boolean};

/** The rows that a comparison needs, without its heading. */
export function rowsOf({hidesMoves}: Comparison): number {
	return hidesMoves ? 2 : 4;
}

type Props = Comparison & {puzzle: Puzzle; headingRows: number};

/** Draws the fastest finish after a mistake above the fastest finish after the better move. */
export function TwoPlans({puzzle, diagnosis: {outlines}, hidesMoves, headingRows}: Props): ReactElement {
	const [played, better] = [outlines.played, outlines.best].map((plan) =>
		hidesMoves ? totalOf(plan) : plan,
	);
	const heading = `The fastest finish after each move.${hidesMoves ? '' : ' Times in [ ] differ.'}`;
	return (
		<>
			{headingRows > 0 && <Text>{'\n'.repeat(headingRows - 1) + paint.faint(heading)}</Text>}
			<Timelines
				puzzle={puzzle}
				isComparison
				timelines={[
					{label: 'Played', plan: played},
					{label: 'Better', plan: better},
				]}
			/>
		</>
	);
}

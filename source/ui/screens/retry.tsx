import {type ReactElement, useMemo, useState} from 'react';
import {lossesOf} from '../../coach/time-lost.js';
import {minutes, namesOf} from '../../puzzle/phrases.js';
import {type Run, rewind} from '../../puzzle/run.js';
import {Challenge} from '../board/challenge.js';
import {approved} from '../board/messages.js';
import {Notice} from '../components/notice.js';

/** Puts the player back before each of their mistakes in turn. */
export function RetryScreen({run}: {run: Run}): ReactElement {
	const losses = useMemo(() => lossesOf(run), [run]);
	const mistakes = losses.flatMap((lost, index) => (lost > 0 ? [index] : []));
	const [mended, setMended] = useState(0);
	const move = mistakes.at(mended);
	if (move === undefined) {
		const which = mended === 1 ? 'your mistake' : `all ${mended} of your mistakes`;
		return <Notice title="Retry" text={approved(`You found a better move for ${which}.`)} />;
	}
	const sent = `At move ${move + 1} you sent ${namesOf(run.steps[move].group)}`;
	return (
		<Challenge
			key={move}
			title={`Retry ${mended + 1} of ${mistakes.length}`}
			run={rewind(run, move)}
			prompt={`${sent}, which lost ${minutes(run.puzzle, losses[move])}. Find a move that loses nothing.`}
			hasSecondChances
			onDone={() => setMended(mended + 1)}
		/>
	);
}

import {type ReactElement, useMemo} from 'react';
import {minutes} from '../../../puzzle/phrases.js';
import {clockOf, type Run} from '../../../puzzle/run.js';
import {finishBest} from '../../../solver/index.js';
import {approved} from '../../board/messages.js';
import {Replay} from '../../board/replay.js';

/** The best finish after `run`. As a detour from a review it starts by itself. */
export function WatchScreen({run, isDetour}: {run: Run; isDetour?: boolean}): ReactElement {
	const finished = useMemo(() => finishBest(run), [run]);
	const from = run.steps.length;
	const total = minutes(run.puzzle, clockOf(finished));
	return (
		<Replay
			title={isDetour ? `The best line from move ${from + 1}` : 'An optimal plan'}
			run={finished}
			from={from}
			autoplay={isDetour}
			comment={isDetour ? () => `This line ends at ${total}. Esc returns to the review.` : undefined}
			ending={approved(
				`Everyone is across in ${total}. ${from > 0 ? 'From there, no' : 'No'} plan is faster.`,
			)}
		/>
	);
}

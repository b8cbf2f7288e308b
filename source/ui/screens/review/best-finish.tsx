import {type ReactElement, useMemo} from 'react';
import {duration} from '../../../puzzle/phrases.js';
import {clockOf} from '../../../puzzle/run.js';
import {finishBest} from '../../../solver/index.js';
import {approved} from '../../board/messages.js';
import {Replay} from '../../board/replay.js';
import type {ScreenProps} from '../../routes.js';
import {useShell} from '../../shell.js';

/**
 * Plays back the fastest way to finish from the end of `run`, the moves made so far. It has three uses. With
 * `onAccept`, it is the solution to a game in progress, which the player may accept as their own ending. With
 * `isDetour`, the player is reviewing a finished game, and asked for the best plan from one of its moves. With
 * neither, it is simply an optimal plan to watch.
 */
export function BestFinishScreen({run, onAccept, isDetour}: ScreenProps<'best-finish'>): ReactElement {
	const {back, today} = useShell();
	const finished = useMemo(() => finishBest(run), [run]);
	const from = run.steps.length;
	const total = duration(run.puzzle, clockOf(finished));
	const across = `Everyone is across in ${total}.`;
	if (onAccept) {
		const accept = (): void => {
			back();
			onAccept(finished, today);
		};
		return (
			<Replay
				title="Solution from here"
				run={finished}
				from={from}
				autoplay
				comment={() => `This is a fastest way to finish. It ends at ${total}.`}
				ending={`${approved(across)}\nPress Enter to end your run this way, or Esc to play it yourself.`}
				onEnter={{action: 'finish this way', act: accept}}
			/>
		);
	}
	return (
		<Replay
			title={isDetour ? `Best plan from move ${from + 1}` : 'An optimal plan'}
			run={finished}
			from={from}
			autoplay
			comment={isDetour ? () => `This plan ends at ${total}. Esc returns to the review.` : undefined}
			ending={approved(`${across} ${from > 0 ? 'From there, no' : 'No'} plan is faster.`)}
		/>
	);
}

import {type ReactElement, useMemo} from 'react';
import {reviewRun} from '../../../coach/review.js';
import {whyStuck} from '../../../heuristics/play-out.js';
import {duration} from '../../../puzzle/phrases.js';
import {clockOf, isComplete, rewind} from '../../../puzzle/run.js';
import {counted} from '../../../puzzle/text.js';
import {approved, refused} from '../../board/messages.js';
import {Replay} from '../../board/replay.js';
import type {ScreenProps} from '../../routes.js';
import {useShell} from '../../shell.js';

/**
 * Steps through a run, and says whether each move lost time. The run may be unfinished, if it was played by a
 * heuristic that got stuck.
 */
export function ReviewScreen({title, run, autoplay}: ScreenProps<'review'>): ReactElement {
	const {open} = useShell();
	const {puzzle} = run;
	const review = useMemo(() => reviewRun(run), [run]);
	const losses = review.map((diagnosis) => diagnosis?.lost ?? 0);
	const gap = losses.reduce((sum, lost) => sum + lost, 0);
	const across = `Everyone is across in ${duration(puzzle, clockOf(run))}`;
	const blame = `${counted(losses.filter(Boolean).length, 'move')} lost ${duration(puzzle, gap)} in all`;
	const finish = gap === 0 ? approved(`${across}, and no move lost any time.`) : `${across}. ${blame}.`;
	const stuck = refused(`Stuck: ${whyStuck(run)}.`);
	return (
		<Replay
			title={title}
			run={run}
			opensAt={autoplay ? 0 : Math.max(0, review.findIndex(Boolean))}
			autoplay={autoplay}
			comment={(move) =>
				approved(
					`This move lost no time${review.slice(0, move).some(Boolean) ? ', given the moves before it' : ''}.`,
				)
			}
			losses={losses}
			review={review}
			detours={[
				{
					hint: ['w', 'best plan'],
					act: (index) => open({screen: 'best-finish', run: rewind(run, index), isDetour: true}),
				},
				{
					hint: ['x', 'explore', 'spare'],
					act: (index) => open({screen: 'explorer', run: rewind(run, index), played: run.steps[index].group}),
				},
			]}
			ending={isComplete(run) ? finish : stuck}
		/>
	);
}

import {type ReactElement, useMemo} from 'react';
import {minutes} from '../../../puzzle/phrases.js';
import {clockOf} from '../../../puzzle/run.js';
import {finishBest} from '../../../solver/index.js';
import {approved} from '../../board/messages.js';
import {Replay} from '../../board/replay.js';
import type {ScreenProps} from '../../routes.js';
import {useShell} from '../../shell.js';

/** The best finish from where the player stands. They can take it, or go back and play on. */
export function SolutionScreen({run, onAccept}: ScreenProps<'solution'>): ReactElement {
	const {back, today} = useShell();
	const {puzzle} = run;
	const finished = useMemo(() => finishBest(run), [run]);
	const total = minutes(puzzle, clockOf(finished));
	const accept = (): void => {
		back();
		onAccept(finished, today);
	};
	return (
		<Replay
			title="Solution from here"
			run={finished}
			from={run.steps.length}
			autoplay
			comment={() => `This finish ends at ${total}.`}
			ending={`${approved(`Everyone is across in ${total}.`)}\nPress Enter to end your run this way, or Esc to play it yourself.`}
			onEnter={{action: 'take this finish', act: accept}}
		/>
	);
}

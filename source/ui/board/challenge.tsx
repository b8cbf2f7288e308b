import {type ReactElement, useState} from 'react';
import {type Diagnosis, diagnose} from '../../coach/reasons.js';
import {describeMove, minutes} from '../../puzzle/phrases.js';
import {nextStep, positionOf, type Run, type Step} from '../../puzzle/run.js';
import {BACK, Frame, HELP, type Hint, QUIT} from '../components/frame.js';
import {useKeys} from '../hooks/use-keys.js';
import {useWalk} from '../hooks/use-walk.js';
import {useShell} from '../shell.js';
import {Board, boardStatus} from './board.js';
import {COACH_ROWS, layOutBoard} from './layout.js';
import {approved, lines, refused, tipText, verdictOn} from './messages.js';
import {freshPicker, type Picker, pickHint, pickWithKey, preview} from './picker.js';

type Props = {
	title: string;
	/** The decision is the next move of this run. */
	run: Run;
	prompt: string;
	/** With second chances, a costly move is sent back without the answer, and tips are on offer. */
	hasSecondChances: boolean;
	onDone: (mistake: Diagnosis | undefined) => void;
};

type State =
	| {stage: 'deciding'; picker: Picker; tips: number; refusal?: string}
	| {stage: 'judged'; step: Step; mistake: Diagnosis | undefined};

/** One position and one decision. Any move that loses nothing is right. */
export function Challenge({title, run, prompt, hasSecondChances, onDone}: Props): ReactElement {
	const shell = useShell();
	const {puzzle} = run;
	const fresh = freshPicker(puzzle, positionOf(run));
	const [state, setState] = useState<State>({stage: 'deciding', picker: fresh, tips: 0});
	const [walk, showWalk] = useWalk(puzzle);

	useKeys((key) => {
		showWalk();
		if (state.stage === 'judged') return key === 'enter' && onDone(state.mistake);
		if (key === 't' && hasSecondChances)
			return setState({...state, tips: state.tips + 1, refusal: undefined});
		if (key !== 'enter') {
			const picking = pickWithKey(run, state.picker, key, layOutBoard(puzzle, shell, COACH_ROWS).grid);
			return setState({...state, refusal: undefined, ...picking});
		}

		const step = nextStep(run, state.picker.picked);
		if ('rule' in step) return setState({...state, refusal: step.reason});
		const mistake = diagnose(puzzle, step);
		if (mistake && hasSecondChances) {
			return setState({
				...state,
				picker: fresh,
				refusal: `That loses ${minutes(puzzle, mistake.lost)}. Try another move.`,
			});
		}
		setState({stage: 'judged', step, mistake});
		showWalk(step);
	});

	if (state.stage === 'judged') {
		const {step, mistake} = state;
		const after = {...run, steps: [...run.steps, step]};
		const praise = approved(`Right. ${describeMove(step.group, step.before.torch)}, and no time is lost.`);
		return (
			<Frame title={title} status={boardStatus(after)} hints={[['enter', 'next'], BACK, QUIT]}>
				<Board
					run={after}
					walk={walk}
					messageRows={COACH_ROWS}
					message={mistake ? verdictOn(puzzle, mistake) : praise}
				/>
			</Frame>
		);
	}

	const {picker, tips, refusal} = state;
	const hints: Hint[] = [
		pickHint(puzzle),
		['enter', 'cross'],
		...(hasSecondChances ? [['t', 'tip'] as const] : []),
		HELP,
		BACK,
		QUIT,
	];
	return (
		<Frame title={title} status={boardStatus(run)} hints={hints}>
			<Board
				run={run}
				{...picker}
				messageRows={COACH_ROWS}
				message={lines(
					tipText(run, tips) ?? prompt,
					preview(run, picker.picked),
					refusal && refused(refusal),
				)}
			/>
		</Frame>
	);
}

import {type ReactElement, useState} from 'react';
import {type Diagnosis, diagnose} from '../../coach/reasons.js';
import {formatLoss} from '../../output/ledger.js';
import {describeMove} from '../../puzzle/phrases.js';
import {nextStep, positionOf, type Run, type Step} from '../../puzzle/run.js';
import {BACK, Frame, HELP, type Hint, QUIT} from '../components/frame.js';
import {useKeys} from '../hooks/use-keys.js';
import {useWalk} from '../hooks/use-walk.js';
import {useShell} from '../shell.js';
import {Board, boardStatus} from './board.js';
import {layOutBoard, QUIZ_ROWS} from './layout.js';
import {account, approved, halfVerdictOn, lines, refused, tipText, verdictOn} from './messages.js';
import {freshPicker, type Picker, pickHint, pickWithKey, preview} from './picker.js';

type Props = {
	title: string;
	/** The decision is the next move of this run. */
	run: Run;
	prompt: string;
	/** The mistake that is being retried. A costly move is then sent back without the answer, and tips are on offer. */
	retried?: Diagnosis;
	onDone: (step: Step, mistake: Diagnosis | undefined) => void;
};

type State =
	| {stage: 'deciding'; picker: Picker; tips: number; refusal?: string; miss?: Diagnosis}
	| {stage: 'judged'; step: Step; mistake: Diagnosis | undefined};

/** One position and one decision. Any move that loses nothing is right. */
export function Quiz({title, run, prompt, retried, onDone}: Props): ReactElement {
	const shell = useShell();
	const {puzzle} = run;
	const {width} = shell;
	const fresh = freshPicker(puzzle, positionOf(run));
	const [state, setState] = useState<State>({stage: 'deciding', picker: fresh, tips: 0});
	const [walk, showWalk] = useWalk(puzzle);

	useKeys((key) => {
		showWalk();
		if (state.stage === 'judged') return key === 'enter' && onDone(state.step, state.mistake);
		if (key === 't' && retried)
			return setState({stage: 'deciding', picker: state.picker, tips: state.tips + 1});
		if (key !== 'enter') {
			const picking = pickWithKey(run, state.picker, key, layOutBoard(puzzle, shell, QUIZ_ROWS).grid);
			return setState({...state, refusal: undefined, miss: undefined, ...picking});
		}

		const step = nextStep(run, state.picker.picked);
		if ('rule' in step) return setState({...state, refusal: step.reason, miss: undefined});
		const mistake = diagnose(puzzle, step);
		if (mistake && retried) return setState({...state, picker: fresh, refusal: undefined, miss: mistake});
		setState({stage: 'judged', step, mistake});
		showWalk(step);
	});

	if (state.stage === 'judged') {
		const {step, mistake} = state;
		const after = {...run, steps: [...run.steps, step]};
		const praise = approved(`Right. ${describeMove(step.group, step.before.torch)}, and no time is lost.`);
		const lesson =
			retried &&
			lines(
				`The move you first made lost ${formatLoss(puzzle, retried.ledger)}.`,
				account(puzzle, retried, width),
			);
		return (
			<Frame title={title} status={boardStatus(after)} hints={[['enter', 'next'], BACK, QUIT]}>
				<Board
					run={after}
					walk={walk}
					messageRows={QUIZ_ROWS}
					message={mistake ? verdictOn(puzzle, mistake, width) : lines(praise, lesson)}
				/>
			</Frame>
		);
	}

	const {picker, tips, refusal, miss} = state;
	const tip: Hint[] = retried ? [['t', 'tip']] : [];
	const hints: Hint[] = [pickHint(puzzle), ['enter', 'cross'], ...tip, HELP, BACK, QUIT];
	return (
		<Frame title={title} status={boardStatus(run)} hints={hints}>
			<Board
				run={run}
				{...picker}
				messageRows={QUIZ_ROWS}
				message={lines(
					tipText(run, tips) ?? prompt,
					miss ? halfVerdictOn(puzzle, miss, width) : preview(run, picker.picked),
					refusal && refused(refusal),
				)}
			/>
		</Frame>
	);
}

import {type ReactElement, useState} from 'react';
import {type Diagnosis, diagnose} from '../../coach/reasons.js';
import {describeMove, minutes} from '../../puzzle/phrases.js';
import {nextStep, positionOf, type Run, type Step} from '../../puzzle/run.js';
import {BACK, Frame, HELP, type Hint, QUIT} from '../components/frame.js';
import {useKeys} from '../hooks/use-keys.js';
import {useRemembered} from '../hooks/use-remembered.js';
import {useWalk} from '../hooks/use-walk.js';
import {useShell} from '../shell.js';
import {Board, boardStatus} from './board.js';
import {layOutBoard, QUIZ_MESSAGE_ROWS} from './layout.js';
import {approved, explainLoss, lines, refused, tipText, verdictOn, verdictWithoutAnswer} from './messages.js';
import {freshPicker, type Picker, pickHint, pickWithKey, preview, whyRefused} from './picker.js';

type Props = {
	title: string;
	/** The moves made so far. The player has to find the next one. */
	run: Run;
	prompt: string;
	/**
	 * Given when the player is retrying a mistake from their own game. They can then ask for tips, and if their
	 * move loses time they try again without being told the best move.
	 */
	retried?: Diagnosis;
	/** Called as soon as a move is made and judged. A move that lost no time has no `mistake`. */
	onJudged?: (mistake: Diagnosis | undefined) => void;
	/** Called when the player has read the verdict and goes on. */
	onDone: (step: Step) => void;
	/** What Esc does instead of going back. `action` is its label in the key hints. */
	onEsc?: {action: string; act: () => void};
};

type State =
	| {stage: 'deciding'; picker: Picker; tips: number; refusal?: string; miss?: Diagnosis}
	| {stage: 'judged'; step: Step; mistake: Diagnosis | undefined};

/** The `useRemembered` name under which the `run` of the most recently answered quiz is kept. */
export const LAST_QUIZ = 'last quiz';

/** Asks the player for one move in a given position. Any move that loses no time is right. */
export function Quiz({title, run, prompt, retried, onJudged, onDone, onEsc}: Props): ReactElement {
	const shell = useShell();
	const {puzzle} = run;
	const {width} = shell;
	const [, rememberAnswered] = useRemembered<Run | undefined>(LAST_QUIZ, undefined);
	const fresh = freshPicker(puzzle, positionOf(run));
	const [state, setState] = useState<State>({stage: 'deciding', picker: fresh, tips: 0});
	const [walk, showWalk] = useWalk(puzzle);

	useKeys((key) => {
		showWalk();
		// While the crossing is being animated, Enter only ends the animation, so that the verdict is always
		// seen.
		if (state.stage === 'judged') return key === 'enter' && !walk && onDone(state.step);
		if (key === 't' && retried)
			return setState({stage: 'deciding', picker: state.picker, tips: state.tips + 1});
		if (key !== 'enter') {
			const picking = pickWithKey(run, state.picker, key, layOutBoard(puzzle, shell, QUIZ_MESSAGE_ROWS).grid);
			return setState({...state, refusal: undefined, miss: undefined, ...picking});
		}

		const step = nextStep(run, state.picker.picked);
		if ('rule' in step) return setState({...state, refusal: whyRefused(step), miss: undefined});
		const mistake = diagnose(puzzle, step);
		if (mistake && retried) return setState({...state, picker: fresh, refusal: undefined, miss: mistake});
		setState({stage: 'judged', step, mistake});
		showWalk(step);
		rememberAnswered(run);
		onJudged?.(mistake);
	});
	const escHint: Hint = onEsc ? ['esc', onEsc.action] : BACK;

	if (state.stage === 'judged') {
		const {step, mistake} = state;
		const after = {...run, steps: [...run.steps, step]};
		const praise = approved(`Right. ${describeMove(step.group, step.before.torch)}, and no time is lost.`);
		const lesson =
			retried &&
			lines(
				`Your earlier move lost ${minutes(puzzle, retried.lost)}. This is why:`,
				explainLoss(puzzle, retried, width),
			);
		return (
			<Frame
				title={title}
				status={boardStatus(after)}
				hints={[['enter', walk ? 'skip the walk' : 'next'], escHint, QUIT]}
				onBack={onEsc?.act}
			>
				<Board
					run={after}
					walk={walk}
					messageRows={QUIZ_MESSAGE_ROWS}
					message={mistake ? verdictOn(puzzle, mistake, width) : lines(praise, lesson)}
				/>
			</Frame>
		);
	}

	const {picker, tips, refusal, miss} = state;
	const tip: Hint[] = retried ? [['t', 'tip']] : [];
	const hints: Hint[] = [pickHint(puzzle), ['enter', 'cross'], ...tip, HELP, escHint, QUIT];
	return (
		<Frame title={title} status={boardStatus(run)} hints={hints} onBack={onEsc?.act}>
			<Board
				run={run}
				{...picker}
				messageRows={QUIZ_MESSAGE_ROWS}
				message={lines(
					tipText(run, tips) ?? prompt,
					miss ? verdictWithoutAnswer(puzzle, miss, width) : preview(run, picker.picked),
					refusal && refused(refusal),
				)}
			/>
		</Frame>
	);
}

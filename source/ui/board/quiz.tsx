import {type ReactElement, useState} from 'react';
import {totalOf} from '../../coach/outline.js';
import {type Diagnosis, diagnose} from '../../coach/reasons.js';
import {describeMove, duration, namesOf} from '../../puzzle/phrases.js';
import type {Person} from '../../puzzle/puzzle.js';
import {nextStep, positionOf, type Run, type Step} from '../../puzzle/run.js';
import {BACK, Frame, HELP, type Hint, QUIT} from '../components/frame.js';
import {useKeys} from '../hooks/use-keys.js';
import {useReadingPause} from '../hooks/use-reading-pause.js';
import {useRemembered} from '../hooks/use-remembered.js';
import {useWalk} from '../hooks/use-walk.js';
import {useShell} from '../shell.js';
import {Board, boardStatus} from './board.js';
import {layOutBoard, QUIZ_MESSAGE_ROWS} from './layout.js';
import {approved, lines, refused, tipText, verdictOn} from './messages.js';
import {MistakeBoard} from './mistake-board.js';
import {freshPicker, type Picker, pickHint, pickWithKey, preview, whyRefused} from './picker.js';

type Props = {
	title: string;
	/** The moves made so far. The player has to find the next one. */
	run: Run;
	prompt: string;
	/**
	 * The mistake from the player's own game, if they are retrying one. They can then ask for tips, and if their
	 * move loses time they try again without being told the best move.
	 */
	retried?: Step;
	/** Called as soon as a move is made and judged. A move that lost no time has no `mistake`. */
	onJudged?: (mistake: Diagnosis | undefined) => void;
	/** Called when the player has read the verdict and goes on. */
	onDone: (step: Step) => void;
	/** What Esc does instead of going back. `action` is its label in the key hints. */
	onEsc?: {action: string; act: () => void};
};

/** A move in a retry that lost time too. */
type Miss = {step: Step; diagnosis: Diagnosis};

type State =
	| {stage: 'deciding'; picker: Picker; tips: number; refusal?: string; refused?: Person; miss?: Miss}
	/** `mistake` is the one to explain: the move just made or, in a retry, the move that it corrects. */
	| {stage: 'judged'; step: Step; mistake: Diagnosis | undefined};

/** The `useRemembered` name under which the `run` of the most recently answered quiz is kept. */
export const LAST_QUIZ = 'last quiz';

const RETRY_TITLES = ['With your old move', 'With your new move'] as const;

/** Gives only the two totals, so that the player can go on looking. */
function describeMiss({puzzle}: Run, {step, diagnosis: {lost, outlines}}: Miss): string {
	const [slower, fastest] = [outlines.played, outlines.best].map((plan) => duration(puzzle, totalOf(plan)));
	return lines(
		refused(`Sending ${namesOf(step.group)} loses ${duration(puzzle, lost)}. Try another move.`),
		`From here, that way takes ${slower} at best. A better move finishes in ${fastest}.`,
	);
}

/** Asks the player for one move in a given position. Any move that loses no time is right. */
export function Quiz({title, run, prompt, retried, onJudged, onDone, onEsc}: Props): ReactElement {
	const shell = useShell();
	const {puzzle} = run;
	const [, rememberAnswered] = useRemembered<Run | undefined>(LAST_QUIZ, undefined);
	const fresh = freshPicker(puzzle, positionOf(run));
	const [state, setState] = useState<State>({stage: 'deciding', picker: fresh, tips: 0});
	const [walk, showWalk] = useWalk(puzzle);

	// A refused pick pauses too. A hurried Enter would send half of the group, and a quiz has no undo.
	useReadingPause(state.stage === 'judged' ? state : (state.miss ?? state.refused));
	useKeys((key) => {
		showWalk();
		if (state.stage === 'judged') return key === 'enter' && onDone(state.step);
		if (key === 't' && retried)
			return setState({stage: 'deciding', picker: state.picker, tips: state.tips + 1});
		if (key !== 'enter') {
			const picking = pickWithKey(run, state.picker, key, layOutBoard(puzzle, shell, QUIZ_MESSAGE_ROWS).grid);
			return setState({...state, refusal: undefined, refused: undefined, miss: undefined, ...picking});
		}

		const step = nextStep(run, state.picker.picked);
		if ('rule' in step) return state.miss || setState({...state, refusal: whyRefused(step)});
		const mistake = diagnose(puzzle, step);
		if (mistake && retried)
			return setState({...state, picker: fresh, refusal: undefined, miss: {step, diagnosis: mistake}});
		const explained = retried ? diagnose(puzzle, retried, step.group) : mistake;
		setState({stage: 'judged', step, mistake: explained});
		if (!explained) showWalk(step);
		rememberAnswered(run);
		onJudged?.(mistake);
	});
	const escHint: Hint = onEsc ? ['esc', onEsc.action] : BACK;

	if (state.stage === 'judged') {
		const {step, mistake} = state;
		const move = describeMove(step.group, step.before.torch);
		const praise = approved(`Right. ${move}, and no time is lost.`);
		const verdict = (diagnosis: Diagnosis): string =>
			retried
				? `${approved('Right.')} Here is why your old move lost ${duration(puzzle, diagnosis.lost)}:`
				: verdictOn(puzzle, 'That move', diagnosis);
		// The two plans start from the position before the move, so that is the board to show with them.
		const shown = mistake ? run : {...run, steps: [...run.steps, step]};
		return (
			<Frame
				title={title}
				status={boardStatus(shown)}
				hints={[['enter', 'next'], escHint, QUIT]}
				onBack={onEsc?.act}
			>
				{mistake ? (
					<MistakeBoard
						run={run}
						picked={step.group}
						diagnosis={mistake}
						verdict={verdict(mistake)}
						titles={retried && RETRY_TITLES}
					/>
				) : (
					<Board run={shown} walk={walk} messageRows={QUIZ_MESSAGE_ROWS} message={praise} />
				)}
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
					tipText(run, tips) ?? (!miss && prompt),
					miss ? describeMiss(run, miss) : preview(run, picker.picked),
					refusal && refused(refusal),
				)}
			/>
		</Frame>
	);
}

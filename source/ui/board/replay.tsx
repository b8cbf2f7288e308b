import {type ReactElement, useContext, useEffect, useState} from 'react';
import type {Review} from '../../coach/review.js';
import {describeMove, duration} from '../../puzzle/phrases.js';
import {type Run, rewind} from '../../puzzle/run.js';
import {BACK, Frame, type Hint, QUIT, SPARE_QUIT} from '../components/frame.js';
import {useKeys} from '../hooks/use-keys.js';
import {useWalk} from '../hooks/use-walk.js';
import {paint} from '../paint.js';
import {ActiveContext, useShell} from '../shell.js';
import {Board, boardStatus} from './board.js';
import {lines, verdictOn} from './messages.js';
import {MistakeBoard} from './mistake-board.js';

type Props = {
	title: string;
	run: Run;
	/** The message shown after the last move. */
	ending: string;
	/** The first move to show; earlier ones are already made. */
	from?: number;
	/** The move to open on, if it is not the first. */
	opensAt?: number;
	/** The time that each move lost, in ticks. */
	losses?: readonly number[];
	/** Extra text to show under the description of the move with this index. */
	comment?: (index: number) => string;
	/** What was wrong with each move. A mistake is shown in place of its description. */
	review?: Review;
	/** Plays by itself until a key is pressed, unless animation is off. */
	autoplay?: boolean;
	/** What Enter does instead of stepping to the next move. `action` is its label in the key hints. */
	onEnter?: {action: string; act: () => void};
	/**
	 * Keys that open another screen about the move in view. The replay is still at that move when the player
	 * comes back.
	 */
	detours?: readonly {hint: Hint; act: (index: number) => void}[];
};

/** A review that plays by itself is of a heuristic's moves, and not the player's. */
const WATCHED_TITLES = ['With its move', 'With the better move'] as const;
const PAUSE_MS = 700;
const PAUSE_ON_LOSS_MS = 5000;

/** Steps through a run. Each step shows the board before its move, with the group waiting on the bridge. */
export function Replay(props: Props): ReactElement {
	const {
		title,
		run,
		ending,
		from = 0,
		opensAt = from,
		losses,
		comment,
		review,
		autoplay,
		onEnter,
		detours = [],
	} = props;
	const {settings, back} = useShell();
	const isActive = useContext(ActiveContext);
	const {puzzle, steps} = run;
	const [index, setIndex] = useState(opensAt);
	const [isPlaying, setPlaying] = useState(Boolean(autoplay) && settings.animation);
	const [walk, showWalk] = useWalk(puzzle);
	// `index` has already advanced while a crossing is animated, so the move in view is then the one before.
	const current = walk ? index - 1 : index;
	const step = steps.at(current);

	const goTo = (wanted: number): void => {
		setIndex(Math.max(from, Math.min(wanted, steps.length)));
		showWalk();
	};

	useEffect(() => {
		if (!isPlaying || !isActive || walk || !step) return undefined;
		const cross = (): void => {
			setIndex(index + 1);
			showWalk(step);
		};
		const timer = setTimeout(cross, losses?.[index] ? PAUSE_ON_LOSS_MS : PAUSE_MS);
		return () => clearTimeout(timer);
	});

	useKeys((key) => {
		setPlaying(key === 'p' && !isPlaying);
		const detour = detours.find(({hint}) => hint[0] === key);
		if (detour && steps.length > 0) {
			// At the end of the replay no move is in view, so the last move is used.
			detour.act(Math.min(current, steps.length - 1));
			return goTo(current);
		}
		if (key === 'enter' && onEnter) return onEnter.act();
		if (key === 'enter' && !step) return back();
		if (key === 'n' && losses) {
			const later = losses.findIndex((lost, move) => lost > 0 && move > current);
			const first = losses.findIndex((lost) => lost > 0);
			return goTo(later >= 0 ? later : first >= 0 ? first : current);
		}
		if (['right', 'down', 'space', 'enter'].includes(key)) return goTo(current + 1);
		if (['left', 'up', 'erase', 'delete'].includes(key)) return goTo(current - 1);
		goTo(key === 'home' ? from : key === 'end' ? steps.length : current);
	});

	const describe = (move: number): string => {
		const {group, before, time} = steps[move];
		const count = paint.faint(`Move ${move + 1} of ${steps.length}:`);
		return lines(
			`${count} ${describeMove(group, before.torch)}, ${duration(puzzle, time)}.`,
			comment?.(move),
		);
	};
	const hints: (Hint | false | undefined)[] = [
		['←→', 'step'],
		losses?.some(Boolean) && ['n', 'next mistake'],
		...detours.map(({hint}) => hint),
		onEnter && ['enter', onEnter.action],
		['p', isPlaying && step ? 'pause' : 'autoplay', 'spare'],
		BACK,
		detours.length > 0 ? SPARE_QUIT : QUIT,
	];
	const shown = rewind(run, current);
	const diagnosis = review?.[current];
	const board = {run: shown, picked: step?.group ?? [], walk, moves: {run, current, losses}};
	return (
		<Frame title={title} status={boardStatus(shown)} hints={hints.filter((hint) => !!hint)}>
			{diagnosis ? (
				<MistakeBoard
					{...board}
					diagnosis={diagnosis}
					verdict={verdictOn(puzzle, `Move ${current + 1} of ${steps.length}`, diagnosis)}
					titles={autoplay ? WATCHED_TITLES : undefined}
				/>
			) : (
				<Board {...board} message={step ? describe(current) : ending} />
			)}
		</Frame>
	);
}

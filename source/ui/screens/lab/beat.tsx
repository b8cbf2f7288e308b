import type {ReactElement} from 'react';
import type {NamedHeuristic} from '../../../heuristics/heuristic.js';
import {findCounterexample, SEARCH_TRIALS} from '../../../heuristics/trials.js';
import {createGame} from '../../../levels/game.js';
import {describeDefeat} from '../../../output/comparison.js';
import {describePuzzle} from '../../../puzzle/phrases.js';
import type {Puzzle} from '../../../puzzle/puzzle.js';
import {lines, refused} from '../../board/messages.js';
import {Notice} from '../../components/notice.js';
import {useTasks} from '../../hooks/use-tasks.js';
import {paint} from '../../paint.js';
import {useShell} from '../../shell.js';

/**
 * The search starts on a bridge of at most this capacity. A wider one would need so many people that the
 * puzzle would be no fun to play.
 */
const WIDEST_FIRST_BRIDGE = 5;

/** Finds a small puzzle on which a heuristic misses the optimum, and invites the player to do better. */
export function BeatScreen({heuristic, puzzle}: {heuristic: NamedHeuristic; puzzle: Puzzle}): ReactElement {
	const {replace} = useShell();
	const first = Math.min(puzzle.capacity, WIDEST_FIRST_BRIDGE);
	const [outcome] = useTasks(() => [
		findCounterexample(heuristic, [first, first + 1], Boolean(puzzle.twists)),
	]);
	const title = `Beat ${heuristic.name}`;
	const noneFound = `On a bridge for ${first}, it found the best time on each of ${SEARCH_TRIALS} new random puzzles.`;
	if (outcome.state === 'running') return <Notice title={title} text="Looking for a puzzle that beats it…" />;
	if (outcome.state === 'failed') return <Notice title={title} text={refused(outcome.message)} />;
	const found = outcome.result;
	if (!found)
		return <Notice title={title} text={`${noneFound} It did the same on a bridge for ${first + 1}.`} />;

	const game = createGame(title, found);
	const challenge = `${describeDefeat(`The "${heuristic.name}" heuristic`, found)}${found.total === null ? '' : ' min'} here. You can do better.`;
	const text = lines(
		found.capacity > first && `${noneFound} But you can beat it on a wider bridge:\n`,
		`Times: ${paint.strong(describePuzzle(game.puzzle))}\n`,
		challenge,
	);
	return (
		<Notice
			title={title}
			text={text}
			onEnter={{action: 'play', act: () => replace({screen: 'play', game, greeting: challenge})}}
		/>
	);
}

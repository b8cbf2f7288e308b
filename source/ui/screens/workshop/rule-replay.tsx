import {type ReactElement, useMemo} from 'react';
import {lossesOf} from '../../../coach/time-lost.js';
import {playOut, whyStuck} from '../../../heuristics/play-out.js';
import {performNow} from '../../../heuristics/task.js';
import {duration} from '../../../puzzle/phrases.js';
import {clockOf, isComplete} from '../../../puzzle/run.js';
import {shorten} from '../../../puzzle/text.js';
import {bestFinish} from '../../../solver/index.js';
import {decide, ruleHeuristic} from '../../../workshop/follow.js';
import {writeLines} from '../../../workshop/write.js';
import {lines, refused} from '../../board/messages.js';
import {Replay} from '../../board/replay.js';
import {paint} from '../../paint.js';
import type {ScreenProps} from '../../routes.js';

const LONGEST_LINE = 150;

/**
 * Steps through a puzzle as the player's rule plays it, and shows which line of the rule chose each move. It
 * points out the first move that loses time, but leaves the player to find a better one.
 */
export function RuleReplayScreen({rule, game}: ScreenProps<'rule-replay'>): ReactElement {
	const {puzzle, start} = game;
	const run = useMemo(
		() => performNow(playOut(ruleHeuristic('', rule), puzzle, start)),
		[rule, puzzle, start],
	);
	const losses = lossesOf(run);
	const first = losses.findIndex((lost) => lost > 0);
	const comment = (move: number): string => {
		const {before} = run.steps[move];
		const line = decide(rule, puzzle, before)?.line;
		const habit =
			before.torch === 'north'
				? 'The fastest person north always walks back.'
				: 'Everyone left fits on the bridge.';
		return lines(
			line === undefined
				? paint.faint(`No line is needed. ${habit}`)
				: paint.accent(`❯ Line ${line + 1}: ${shorten(writeLines(rule)[line], LONGEST_LINE)}`),
			move === first &&
				refused(`This is the first move to lose time. It loses ${duration(puzzle, losses[move])}.`),
		);
	};
	const ending = isComplete(run)
		? `Your rule took ${duration(puzzle, clockOf(run))}, where ${duration(puzzle, bestFinish(puzzle, start).cost)} is possible.`
		: refused(`Your rule is stuck: ${whyStuck(run)}.`);
	return (
		<Replay
			title="Your rule plays"
			run={run}
			ending={ending}
			comment={comment}
			losses={losses.map((lost, move) => (move === first ? lost : 0))}
		/>
	);
}

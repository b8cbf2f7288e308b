import {useContext, useEffect, useState} from 'react';
import type {NamedHeuristic} from '../../../heuristics/heuristic.js';
import type {Shares} from '../../../heuristics/tally.js';
import {perform} from '../../../heuristics/task.js';
import {percent} from '../../../puzzle/phrases.js';
import type {Puzzle} from '../../../puzzle/puzzle.js';
import {BRIDGES} from '../../../workshop/rule.js';
import {scoreInSteps, VISIBLE_SET} from '../../../workshop/scoring.js';
import {afterKeys} from '../../hooks/use-tasks.js';
import {ActiveContext} from '../../shell.js';

function describe({optimalShare, meanGapPercent, stuckShare}: Shares): string {
	const rest =
		stuckShare > 0
			? `stuck on ${percent(100 * stuckShare)}`
			: `${percent(meanGapPercent ?? 0)} slower on average`;
	return `best time on ${percent(100 * optimalShare)}, and ${rest}.`;
}

/**
 * Says how a heuristic does on the workshop's random puzzles, on a bridge like this puzzle's. It plays them in the
 * background, so that the cursor need not wait. Pass no heuristic while it is busy with the Lab's own puzzle.
 */
export function useGeneralScore(heuristic: NamedHeuristic | undefined, puzzle: Puzzle): string {
	const capacity = Math.min(puzzle.capacity, Math.max(...BRIDGES));
	const isActive = useContext(ActiveContext);
	const [scores, setScores] = useState(new Map<NamedHeuristic, string>());
	const score = heuristic && scores.get(heuristic);
	useEffect(() => {
		if (!heuristic || score || !isActive) return undefined;
		const abort = new AbortController();
		Promise.resolve(perform(scoreInSteps(heuristic, capacity, afterKeys), abort.signal))
			.then(describe, () => 'it failed on one of them.')
			.then((words) => abort.signal.aborted || setScores((known) => new Map(known).set(heuristic, words)));
		return () => abort.abort();
	}, [heuristic, score, isActive, capacity]);
	const kind = puzzle.twists ? 'random puzzles without twists' : 'random puzzles';
	return `On ${VISIBLE_SET.size} ${kind} (bridge holds ${capacity}):\n${score ?? 'testing…'}`;
}

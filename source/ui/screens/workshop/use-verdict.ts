import {useEffect, useMemo, useRef, useState} from 'react';
import type {PlayedTrial} from '../../../heuristics/tally.js';
import type {Rule} from '../../../workshop/rule.js';
import {type RuleScore, scoreRule, testOnLargeSet} from '../../../workshop/scoring.js';

// Scores the rule in the editor. The rule first plays a small set of test puzzles, straight away. If it is
// optimal on all of those, it then plays a large set in the background.

export type Verdict = {
	/** The score on the small set. */
	score: RuleScore;
	/** The score before the last edit, unless that edit changed the bridge's capacity. */
	previous?: RuleScore;
	/** How the test on the large set is going. It is absent if the rule has already failed on the small set. */
	large?: 'running' | 'passed' | 'failed';
	/** The test puzzles on which the rule is known to miss the optimum. */
	defeats: PlayedTrial[];
};

/** The large set is played in batches of this size, so that key presses are handled between batches. */
const PUZZLES_BETWEEN_KEYS = 100;

export function useVerdict(rule: Rule, capacity: number): Verdict {
	const last = useRef<{score: RuleScore; capacity: number}>(undefined);
	const {score, previous} = useMemo(() => {
		const previous = last.current?.capacity === capacity ? last.current.score : undefined;
		return {score: scoreRule(rule, capacity), previous};
	}, [rule, capacity]);
	last.current = {score, capacity};

	const [tested, setTested] = useState<{score: RuleScore; defeat?: PlayedTrial}>();
	useEffect(() => {
		if (score.defeats.length > 0) return undefined;
		const test = testOnLargeSet(rule, capacity);
		const playSome = (): void => {
			for (let count = 0; count < PUZZLES_BETWEEN_KEYS; count++) {
				const step = test.next();
				if (!step.done) continue;
				setTested({score, defeat: step.value});
				return;
			}
			turn = setImmediate(playSome);
		};
		let turn = setImmediate(playSome);
		return () => clearImmediate(turn);
	}, [rule, capacity, score]);

	if (score.defeats.length > 0) return {score, previous, defeats: score.defeats};
	if (tested?.score !== score) return {score, previous, large: 'running', defeats: []};
	const defeats = tested.defeat ? [tested.defeat] : [];
	return {score, previous, large: tested.defeat ? 'failed' : 'passed', defeats};
}

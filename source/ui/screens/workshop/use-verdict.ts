import {useEffect, useMemo, useRef, useState} from 'react';
import type {PlayedTrial} from '../../../heuristics/tally.js';
import type {Rule} from '../../../workshop/rule.js';
import {type RuleScore, scoreRule, testAtLength} from '../../../workshop/scoring.js';

/** `large` is how the large set went. It is played only by a rule that the visible set cannot beat. */
export type Verdict = {
	score: RuleScore;
	/** The score before the last change. */
	previous?: RuleScore;
	large?: 'running' | 'passed' | 'failed';
	defeats: PlayedTrial[];
};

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
		const test = testAtLength(rule, capacity);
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

import fc from 'fast-check';
import {expect, test} from 'vitest';
import {BUILT_IN} from '../../source/heuristics/catalog.js';
import {builtInRuns} from '../../source/heuristics/ranking.js';
import {score} from '../../source/index.js';
import {comparisonReport, formatComparison} from '../../source/output/comparison.js';
import {bestFinish} from '../../source/solver/index.js';
import {ruleHeuristic} from '../../source/workshop/follow.js';
import {parseRule} from '../../source/workshop/parse.js';
import {anyPuzzle, anySolvable, withAnyStart} from '../support/puzzles.js';

const OFTEN_STUCK = ruleHeuristic('often-stuck', parseRule('Send the 4th slowest and the fastest.'));

test('every plan that compare gives, in JSON or as text, has the total that compare reported', () => {
	const seen = new Set();
	fc.assert(
		fc.property(withAnyStart(fc.oneof(anyPuzzle(6, 4, 2), anySolvable(6))), ({puzzle, start}) => {
			const runs = builtInRuns({puzzle, start}, [...BUILT_IN, OFTEN_STUCK]);
			const optimum = bestFinish(puzzle, start).cost;
			const {heuristics, optimum: _, ...input} = JSON.parse(JSON.stringify(comparisonReport(runs, optimum)));
			const text = formatComparison(runs, optimum, true);
			for (const {name, total, plan} of heuristics.filter(({plan}) => plan.length > 0 && plan.length <= 40)) {
				const written = new RegExp(`^ {2}${name} +([A-Z].*)`, 'm').exec(text)[1];
				for (const given of [plan, written])
					expect(score(input, given)).toMatchObject({
						finished: total !== null,
						total: total ?? plan.at(-1).elapsed,
					});
				seen.add(`${puzzle.twists ? 'twisted' : 'plain'}, ${total === null ? 'stuck' : 'finished'}`);
			}
		}),
		{numRuns: 60},
	);
	expect(seen.size).toBe(4);
});

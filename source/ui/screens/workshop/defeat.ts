import type {PlayedTrial} from '../../../heuristics/tally.js';
import {createGame} from '../../../levels/game.js';
import {describePuzzle} from '../../../puzzle/phrases.js';
import type {Rule} from '../../../workshop/rule.js';
import {smallestDefeat} from '../../../workshop/scoring.js';
import {paint} from '../../paint.js';
import type {Route} from '../../routes.js';
import type {Navigation} from '../../shell.js';

/**
 * The route to a screen that shows a small puzzle on which `rule` misses the optimum. The player can watch
 * the rule play it, or play it themselves. The puzzle is made by shrinking `defeats`, the test puzzles on
 * which the rule was too slow or got stuck.
 */
export function defeatRoute(rule: Rule, defeats: readonly PlayedTrial[], {open, back}: Navigation): Route {
	const found = smallestDefeat(rule, defeats);
	const game = createGame('Beat your rule', found);
	const outcome = `Your rule ${found.total === null ? 'gets stuck' : `takes ${found.total} min`}, where ${found.optimum} min is possible.`;
	return {
		screen: 'notice',
		topic: 'workshop',
		title: 'A small puzzle that beats your rule',
		text: `Times: ${paint.strong(describePuzzle(game.puzzle))}\n\n${outcome}`,
		choices: [
			{
				label: 'Watch your rule play it',
				hotkey: 'w',
				choose: () => open({screen: 'rule-replay', rule, game}),
			},
			{label: 'Play it yourself', hotkey: 'p', choose: () => open({screen: 'play', game, greeting: outcome})},
			{label: 'Back to your rule', choose: back},
		],
	};
}

import {useEffect} from 'react';
import {MOST_STARS} from '../../../levels/stars.js';
import {accessTo, isRuleHelped} from '../../../progress/answers.js';
import {type Challenge, challengeStars} from '../../../workshop/challenges.js';
import {wholeAnswerTo} from '../../answers.js';
import {useShell} from '../../shell.js';
import type {Draft} from './use-draft.js';
import type {Verdict} from './use-verdict.js';

// Works out the stars that the rule in the editor earns in a workshop challenge, and saves them if they are
// the player's best so far.

/**
 * `stars` is what the rule earns at the moment. If the third star is withheld because the player saw the
 * answer, `caveat` says so. `showPars` opens a screen that lists the "pars" (the score needed for each star)
 * and offers to show an answer.
 */
export type ChallengeState = {stars: number; caveat?: string; showPars: () => void};

const CAVEATS = {
	shown: 'You saw an answer today, so you can earn at most two stars until tomorrow.',
	unsolved: 'You last changed this rule with help. Make any change now, and it can earn the third star.',
	solved: undefined,
};

export function useChallenge(
	challenge: Challenge | undefined,
	{rule, changedOn}: Draft,
	{score, large}: Verdict,
): ChallengeState {
	const {store, today, open, replace, back, askFor} = useShell();
	const id = challenge?.id ?? '';
	const best = store.challenges.recordOf(id, today).stars;
	const {state} = accessTo(store, {challenge: id}, today);
	const earned = challenge
		? challengeStars(challenge, rule.lines.length, score.optimalShare, large === 'passed')
		: 0;
	const mostAllowed = isRuleHelped(store, id, today, changedOn) ? MOST_STARS - 1 : MOST_STARS;
	const stars = Math.min(earned, mostAllowed);
	useEffect(() => {
		if (stars > best) store.challenges.add(id, {stars});
	}, [store, id, stars, best]);

	const showPars = (): void => {
		if (!challenge) return;
		const needs = challenge.pars.map(
			(par, place) =>
				`${['One star', 'Two stars', 'Three stars'][place]}: the best time on ${par === 100 ? 'every test puzzle' : `${par}% of the test puzzles`}.`,
		);
		const answer = {screen: 'challenge-answer', challenge} as const;
		const show = (): void => askFor(wholeAnswerTo({challenge: id}), undefined, () => replace(answer));
		const choices = [
			{label: 'Back to your rule', choose: back},
			{label: 'Show an answer', choose: show},
		];
		open({
			screen: 'notice',
			topic: 'workshop',
			title: `${challenge.title}: how to earn stars`,
			text: needs.join('\n'),
			choices,
		});
	};
	return {stars, caveat: stars < earned ? CAVEATS[state] : undefined, showPars};
}

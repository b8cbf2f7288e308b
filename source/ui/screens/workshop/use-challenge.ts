import {useEffect, useState} from 'react';
import type {Rule} from '../../../heuristics/rules/rule.js';
import {challengeStars, type RuleChallenge} from '../../../levels/challenges.js';
import {MOST_STARS} from '../../../levels/stars.js';
import type {RuleShelf} from '../../../progress/rule-shelf.js';
import {useShell} from '../../shell.js';
import type {Verdict} from './use-verdict.js';

/** `stars` is what the rule earns as it stands. `showPars` opens them, and from there an answer. */
export type ChallengeState = {stars: number; showPars: () => void};

export function useChallenge(
	shelf: RuleShelf,
	challenge: RuleChallenge | undefined,
	rule: Rule,
	{score, large}: Verdict,
): ChallengeState {
	const {today, open, replace, back} = useShell();
	const [record, setRecord] = useState(() => shelf.recordOf(challenge?.id ?? '', today));
	const earned = challenge
		? challengeStars(challenge, rule.lines.length, score.optimal, large === 'passed')
		: 0;
	const stars = Math.min(earned, record.isShown ? Math.max(record.stars, MOST_STARS - 1) : MOST_STARS);
	useEffect(() => {
		if (!challenge || stars <= record.stars) return;
		shelf.note({challenge: challenge.id, stars});
		setRecord({...record, stars});
	}, [shelf, challenge, stars, record]);

	const showPars = (): void => {
		if (!challenge) return;
		const {id, title, pars, answer} = challenge;
		const goBack = {label: 'Back to your rule', choose: back};
		const showAnswer = (): void => {
			shelf.note({challenge: id, shownOn: today});
			setRecord({...record, isShown: true});
			replace({screen: 'question', title: `${title}: an answer`, text: answer.join('\n'), choices: [goBack]});
		};
		const needs = pars.map(
			(par, place) =>
				`${['One star', 'Two stars', 'Three stars'][place]}: ${par === 100 ? 'exact' : `${par}% optimal`}.`,
		);
		const detail = record.stars < MOST_STARS ? 'Then two stars at most today' : undefined;
		open({
			screen: 'question',
			title: `${title}: pars`,
			text: needs.join('\n'),
			choices: [goBack, {label: 'Show an answer', detail, choose: showAnswer}],
		});
	};
	return {stars, showPars};
}

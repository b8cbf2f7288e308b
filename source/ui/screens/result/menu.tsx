import {type ReactElement, useState} from 'react';
import {LESSON_LEVEL} from '../../../levels/backwards.js';
import {LEVELS, levelGame, levelOf} from '../../../levels/campaign.js';
import {shareText} from '../../../output/share.js';
import type {Access} from '../../../progress/answers.js';
import type {Result} from '../../../progress/run-log.js';
import {rewind} from '../../../puzzle/run.js';
import {Menu} from '../../components/menu.js';
import type {Choice, Route} from '../../routes.js';
import {useShell} from '../../shell.js';

/** Only a miss has a `clue`. */
type Props = {result: Result; access: Access; clue?: Choice};

/** Where a result leads. Each choice keeps its place and its key, whether or not the answer is in view. */
export function ResultMenu({result, access, clue}: Props): ReactElement {
	const {open, openAnswer, replace, home} = useShell();
	const {game, run} = result;
	const level = levelOf(game);
	const nextLevel = level && LEVELS.at(LEVELS.indexOf(level) + 1);
	const offer = (label: string, hotkey: string, route: Route, go: typeof openAnswer = open): Choice => ({
		label,
		hotkey,
		choose: (key) => go(route, key),
	});
	const section = (heading: string | undefined, ...choices: (Choice | false | undefined)[]): Choice[] =>
		choices
			.filter((choice) => !!choice)
			.map((choice, place) => (place === 0 && !access.isOpen ? {...choice, heading} : choice));

	const hasLesson = level?.id === LESSON_LEVEL && access.state !== 'unsolved';
	const choices = [
		...section(undefined, offer('Try again', 'r', {screen: 'play', game}, replace), clue),
		...section(
			'The answer',
			offer('Review your moves', 'v', {screen: 'review', title: 'Review', run}, openAnswer),
			clue && offer('Retry your mistakes', 't', {screen: 'retry', game, run}, openAnswer),
			offer('Watch an optimal plan', 'w', {screen: 'best-finish', run: rewind(run, 0)}, openAnswer),
		),
		...section(
			'',
			nextLevel && offer('Next level', 'n', {screen: 'chosen-game', game: levelGame(nextLevel)}, replace),
			offer('Share', 's', {screen: 'share', text: shareText(game, run, result)}),
			{label: 'Menu', hotkey: 'm', choose: home},
			hasLesson && offer('Working backwards', 'l', {screen: 'backwards'}),
		),
	];
	const first = access.state !== 'solved' ? 'r' : nextLevel ? 'n' : 'v';
	const [highlighted, setHighlighted] = useState(choices.findIndex(({hotkey}) => hotkey === first));
	return (
		<Menu
			choices={choices}
			initial={Math.min(highlighted, choices.length - 1)}
			onHighlight={setHighlighted}
		/>
	);
}

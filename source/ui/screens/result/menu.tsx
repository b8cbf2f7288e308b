import {type ReactElement, useState} from 'react';
import {LESSON_LEVEL} from '../../../levels/backwards.js';
import {LEVELS, levelGame, levelOf} from '../../../levels/campaign.js';
import {dailyGame, kindOf} from '../../../levels/daily.js';
import type {Game} from '../../../levels/game.js';
import {shareText} from '../../../output/share.js';
import type {Access} from '../../../progress/answers.js';
import {dailyStatus} from '../../../progress/dailies.js';
import type {Result} from '../../../progress/run-log.js';
import type {Store} from '../../../progress/store.js';
import {duration} from '../../../puzzle/phrases.js';
import {clockOf, rewind} from '../../../puzzle/run.js';
import {Menu} from '../../components/menu.js';
import type {Choice, Route} from '../../routes.js';
import {useShell} from '../../shell.js';

/** `clue` is the menu choice that leads to the next clue, if there is one. */
type Props = {result: Result; access: Access; isMiss: boolean; clue?: Choice};

/** What to play after this game: the next level, or the same day's other daily puzzle if that is unsolved. */
function nextAfter(game: Game, store: Store, today: string): {label: string; game: Game} | undefined {
	const {origin} = game;
	if (origin.kind === 'daily') {
		const other = kindOf(game.puzzle) === 'plain' ? 'twisted' : 'plain';
		if (dailyStatus(store.runs.summary(), other, origin.date) === 'solved') return undefined;
		return {label: `Play the ${other} daily`, game: dailyGame(origin.date, today, other)};
	}
	const level = levelOf(game);
	const nextLevel = level && LEVELS.at(LEVELS.indexOf(level) + 1);
	return nextLevel && {label: 'Next level', game: levelGame(nextLevel)};
}

/**
 * The menu on the result screen. While the answer is not on show (`access.isOpen` is false), a heading sets
 * apart the choices that would reveal it. The order of the choices and their keys are the same either way.
 */
export function ResultMenu({result, access, isMiss, clue}: Props): ReactElement {
	const {open, replace, home, store, today} = useShell();
	const {game, run} = result;
	const [next] = useState(() => nextAfter(game, store, today));
	const offer = (label: string, hotkey: string, route: Route, go: typeof open = open): Choice => ({
		label,
		hotkey,
		choose: (key) => go(route, key),
	});
	const section = (heading: string | undefined, ...choices: (Choice | false | undefined)[]): Choice[] =>
		choices
			.filter((choice) => !!choice)
			.map((choice, place) => (place === 0 && !access.isOpen ? {...choice, heading} : choice));

	const hasLesson = levelOf(game)?.id === LESSON_LEVEL && access.state !== 'unsolved';
	// A hurried Enter can choose "Try again" before the result has been read, so the new board repeats the time.
	const greeting = `Starting again. That run took ${duration(run.puzzle, clockOf(run))}.`;
	const choices = [
		...section(undefined, offer('Try again', 'r', {screen: 'play', game, greeting}, replace), clue),
		...section(
			'These show the answer',
			offer('Review your moves', 'v', {screen: 'review', title: 'Review', run}),
			isMiss && offer('Retry your mistakes', 't', {screen: 'retry', game, run}),
			offer('Watch an optimal plan', 'w', {screen: 'best-finish', run: rewind(run, 0)}),
		),
		...section(
			'',
			next && offer(next.label, 'n', {screen: 'chosen-game', game: next.game}, replace),
			offer('Ranking', 'h', {screen: 'ranking', result}),
			offer('Share', 's', {screen: 'share', text: shareText(game, run, result)}),
			{label: 'Menu', hotkey: 'm', choose: home},
			hasLesson && offer('Working backwards', 'l', {screen: 'backwards'}),
		),
	];
	// Trying again is suggested only while it can earn something today.
	const canEarnMore = access.state === 'unsolved' || (access.state === 'shown' && isMiss);
	const keyToMoveOn = next ? 'n' : game.origin.kind === 'daily' ? 's' : 'm';
	const suggestedKey = canEarnMore ? 'r' : keyToMoveOn;
	const [highlighted, setHighlighted] = useState(choices.findIndex(({hotkey}) => hotkey === suggestedKey));
	return (
		<Menu
			choices={choices}
			initial={Math.min(highlighted, choices.length - 1)}
			onHighlight={setHighlighted}
		/>
	);
}

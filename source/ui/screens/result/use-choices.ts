import {LEVELS, levelGame, levelOf} from '../../../levels/campaign.js';
import {shareText} from '../../../output/share.js';
import {clockOf, rewind} from '../../../puzzle/run.js';
import type {Choice} from '../../components/menu.js';
import {useShell} from '../../shell.js';
import type {Scored} from './heading.js';

type Choices = {again: Choice; answers: Choice[]; onward: Choice[]; leaving: Choice[]};

/** Where a result leads. Each choice has the same key whether or not the answer is in view. */
export function useChoices({result, optimum}: Scored): Choices {
	const {open, replace, home} = useShell();
	const {game, run} = result;
	const level = levelOf(game);
	const nextLevel = level && LEVELS.at(LEVELS.indexOf(level) + 1);
	const endsFirstChapter = level?.chapter === LEVELS[0].chapter && nextLevel?.chapter !== level.chapter;
	const offered = (...choices: (Choice | false | undefined)[]): Choice[] =>
		choices.filter((choice) => !!choice);
	return {
		again: {label: 'Try again', hotkey: 'r', choose: () => replace({screen: 'play', game})},
		answers: offered(
			{label: 'Review your moves', hotkey: 'v', choose: () => open({screen: 'review', title: 'Review', run})},
			clockOf(run) > optimum && {
				label: 'Retry your mistakes',
				hotkey: 't',
				choose: () => open({screen: 'retry', game, run}),
			},
			{
				label: 'Watch an optimal plan',
				hotkey: 'w',
				choose: () => open({screen: 'watch', run: rewind(run, 0)}),
			},
		),
		onward: offered(
			nextLevel && {
				label: 'Next level',
				hotkey: 'n',
				choose: () => replace({screen: 'play', game: levelGame(nextLevel)}),
			},
			endsFirstChapter && {
				label: 'Working backwards',
				hotkey: 'l',
				choose: () => open({screen: 'backwards'}),
			},
		),
		leaving: [
			{
				label: 'Share',
				hotkey: 's',
				choose: () => open({screen: 'share', text: shareText(game.title, run, result)}),
			},
			{label: 'Menu', hotkey: 'm', choose: home},
		],
	};
}

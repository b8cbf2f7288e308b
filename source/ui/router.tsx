import {type ComponentType, memo, type ReactElement, useEffect, useReducer} from 'react';
import {canFinish} from '../solver/index.js';
import {AnswerGate} from './components/answer-gate.js';
import {Notice} from './components/notice.js';
import type {Route, ScreenProps} from './routes.js';
import {BackwardsScreen} from './screens/backwards/lesson.js';
import {CampaignScreen} from './screens/campaign.js';
import {CalendarScreen} from './screens/daily/calendar.js';
import {DailyScreen} from './screens/daily/daily.js';
import {DrillsScreen} from './screens/drills.js';
import {HelpScreen} from './screens/help.js';
import {BeatScreen} from './screens/lab/beat.js';
import {LabScreen} from './screens/lab/lab.js';
import {MenuScreen} from './screens/menu.js';
import {ChosenGameScreen} from './screens/play/chosen-game.js';
import {CluesScreen} from './screens/play/clues.js';
import {PlayScreen} from './screens/play/play.js';
import {SavedGamesScreen} from './screens/play/saved-games.js';
import {HistoryScreen} from './screens/progress/history.js';
import {StatsScreen} from './screens/progress/stats.js';
import {PuzzlesScreen} from './screens/puzzles.js';
import {RankingScreen} from './screens/result/ranking.js';
import {ResultScreen} from './screens/result/result.js';
import {ShareScreen} from './screens/result/share.js';
import {BestFinishScreen} from './screens/review/best-finish.js';
import {ExplorerScreen} from './screens/review/explorer.js';
import {RetryScreen} from './screens/review/retry.js';
import {ReviewScreen} from './screens/review/review.js';
import {BuilderScreen} from './screens/workshop/builder.js';
import {ChallengeAnswerScreen} from './screens/workshop/challenge-answer.js';
import {EditorScreen} from './screens/workshop/editor.js';
import {WorkshopScreen} from './screens/workshop/home.js';
import {NameScreen} from './screens/workshop/name.js';
import {RuleReplayScreen} from './screens/workshop/rule-replay.js';

// Maps each route to the component that draws its screen.

/**
 * The play screen, or a notice if the puzzle is impossible, as it may be if a saved game's file was edited.
 */
function PlayIfPossible(props: ScreenProps<'play'>): ReactElement {
	if (canFinish(props.game.puzzle, props.game.start)) return <PlayScreen {...props} />;
	return <Notice title={props.game.title} text="This puzzle is impossible: no plan gets everyone across." />;
}

type Screens = {[Name in Route['screen']]: ComponentType<ScreenProps<Name>>};

/** The form brings every file reader with it, so it is left out until `useIsLoading` has loaded it. */
const SCREENS: Omit<Screens, 'own-puzzle'> & Partial<Screens> = {
	menu: MenuScreen,
	help: HelpScreen,
	campaign: CampaignScreen,
	puzzles: PuzzlesScreen,
	drills: DrillsScreen,
	daily: DailyScreen,
	calendar: CalendarScreen,
	play: PlayIfPossible,
	'chosen-game': ChosenGameScreen,
	'saved-games': SavedGamesScreen,
	clues: CluesScreen,
	result: ResultScreen,
	ranking: RankingScreen,
	share: ShareScreen,
	review: ReviewScreen,
	retry: RetryScreen,
	'best-finish': BestFinishScreen,
	explorer: ExplorerScreen,
	backwards: BackwardsScreen,
	lab: LabScreen,
	beat: BeatScreen,
	workshop: WorkshopScreen,
	'rule-editor': EditorScreen,
	'line-builder': BuilderScreen,
	'challenge-answer': ChallengeAnswerScreen,
	'rule-name': NameScreen,
	'rule-replay': RuleReplayScreen,
	stats: StatsScreen,
	history: HistoryScreen,
	notice: Notice,
};

/** Loads the screen's code if that has not been done yet, and returns true until it has arrived. */
export function useIsLoading({screen}: Route): boolean {
	const [, redraw] = useReducer((count) => count + 1, 0);
	const isLoading = SCREENS[screen] === undefined;
	useEffect(() => {
		if (!isLoading) return;
		import('./screens/own-puzzle/form.js').then(({OwnPuzzleScreen}) => {
			SCREENS['own-puzzle'] = OwnPuzzleScreen;
			redraw();
		});
	}, [isLoading]);
	return isLoading;
}

export const Router = memo(({route}: {route: Route}): ReactElement => {
	const Screen = SCREENS[route.screen] as ComponentType<Route>;
	return (
		<AnswerGate route={route}>
			<Screen {...route} />
		</AnswerGate>
	);
});

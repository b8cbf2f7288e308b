import {memo, type ReactElement} from 'react';
import {canFinish} from '../solver/index.js';
import {Notice} from './components/notice.js';
import type {FirstRoute} from './routes.js';
import {BackwardsScreen} from './screens/backwards/lesson.js';
import {CampaignScreen} from './screens/campaign.js';
import {DailyScreen} from './screens/daily/daily.js';
import {DrillsScreen} from './screens/drills.js';
import {HelpScreen} from './screens/help.js';
import {BeatScreen} from './screens/lab/beat.js';
import {LabScreen} from './screens/lab/lab.js';
import {MenuScreen} from './screens/menu.js';
import {OwnPuzzleScreen} from './screens/own-puzzle/form.js';
import {ChosenGameScreen} from './screens/play/chosen-game.js';
import {CluesScreen} from './screens/play/clues.js';
import {PlayScreen} from './screens/play/play.js';
import {SavedGamesScreen} from './screens/play/saved-games.js';
import {StatsScreen} from './screens/progress/stats.js';
import {PuzzlesScreen} from './screens/puzzles.js';
import {ResultScreen} from './screens/result/result.js';
import {ShareScreen} from './screens/result/share.js';
import {ExplorerScreen} from './screens/review/explorer.js';
import {RetryScreen} from './screens/review/retry.js';
import {ReviewScreen} from './screens/review/review.js';
import {SolutionScreen} from './screens/review/solution.js';
import {WatchScreen} from './screens/review/watch.js';

export const Screen = memo(({route}: {route: FirstRoute}): ReactElement => {
	switch (route.screen) {
		case 'menu':
			return <MenuScreen />;
		case 'puzzles':
			return <PuzzlesScreen {...route} />;
		case 'own-puzzle':
			return <OwnPuzzleScreen {...route} />;
		case 'help':
			return <HelpScreen />;
		case 'play':
			// A saved game may have been edited into one with no finish.
			if (!canFinish(route.game.puzzle, route.game.start))
				return (
					<Notice title={route.game.title} text="This puzzle is impossible: no plan gets everyone across." />
				);
			return <PlayScreen {...route} />;
		case 'result':
			return <ResultScreen {...route} />;
		case 'solution':
			return <SolutionScreen {...route} />;
		case 'review':
			return <ReviewScreen {...route} />;
		case 'retry':
			return <RetryScreen {...route} />;
		case 'lab':
			return <LabScreen {...route} />;
		case 'beat':
			return <BeatScreen {...route} />;
		case 'campaign':
			return <CampaignScreen />;
		case 'daily':
			return <DailyScreen {...route} />;
		case 'chosen-game':
			return <ChosenGameScreen {...route} />;
		case 'clues':
			return <CluesScreen {...route} />;
		case 'saved-games':
			return <SavedGamesScreen />;
		case 'drills':
			return <DrillsScreen />;
		case 'stats':
			return <StatsScreen />;
		case 'share':
			return <ShareScreen {...route} />;
		case 'explorer':
			return <ExplorerScreen {...route} />;
		case 'backwards':
			return <BackwardsScreen />;
		case 'watch':
			return <WatchScreen {...route} />;
	}
});

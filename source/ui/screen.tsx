import {memo, type ReactElement} from 'react';
import type {Route} from './routes.js';
import {HelpScreen} from './screens/help.js';
import {MenuScreen} from './screens/menu.js';
import {OwnPuzzleScreen} from './screens/own-puzzle.js';
import {PlayScreen} from './screens/play.js';
import {PuzzlesScreen} from './screens/puzzles.js';
import {ResultScreen} from './screens/result.js';
import {WatchScreen} from './screens/watch.js';

export const Screen = memo(({route}: {route: Route}): ReactElement => {
	switch (route.screen) {
		case 'menu':
			return <MenuScreen />;
		case 'puzzles':
			return <PuzzlesScreen />;
		case 'own-puzzle':
			return <OwnPuzzleScreen />;
		case 'help':
			return <HelpScreen />;
		case 'play':
			return <PlayScreen {...route} />;
		case 'result':
			return <ResultScreen {...route} />;
		case 'watch':
			return <WatchScreen {...route} />;
	}
});

import {memo, type ReactElement} from 'react';
import type {LaterRoute} from './routes.js';
import {CalendarScreen} from './screens/calendar.js';
import {HistoryScreen} from './screens/history.js';

export const LaterScreen = memo(({route}: {route: LaterRoute}): ReactElement => {
	switch (route.screen) {
		case 'history':
			return <HistoryScreen />;
		case 'calendar':
			return <CalendarScreen />;
	}
});

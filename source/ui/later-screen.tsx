import {memo, type ReactElement} from 'react';
import {printable} from '../puzzle/text.js';
import {refused} from './board/messages.js';
import {Notice} from './components/notice.js';
import type {LaterRoute} from './routes.js';
import {CalendarScreen} from './screens/daily/calendar.js';
import {HistoryScreen} from './screens/progress/history.js';
import {BuilderScreen} from './screens/workshop/builder.js';
import {EditorScreen} from './screens/workshop/editor.js';
import {WorkshopScreen} from './screens/workshop/home.js';
import {NameScreen} from './screens/workshop/name.js';
import {QuestionScreen} from './screens/workshop/question.js';
import {RuleReplayScreen} from './screens/workshop/rule-replay.js';

export const LaterScreen = memo(({route}: {route: LaterRoute}): ReactElement => {
	switch (route.screen) {
		case 'history':
			return <HistoryScreen />;
		case 'calendar':
			return <CalendarScreen />;
		case 'workshop':
			return <WorkshopScreen />;
		case 'rule-editor':
			return <EditorScreen {...route} />;
		case 'line-builder':
			return <BuilderScreen {...route} />;
		case 'rule-name':
			return <NameScreen {...route} />;
		case 'rule-replay':
			return <RuleReplayScreen {...route} />;
		case 'damaged-rule':
			return (
				<Notice
					title="A damaged rule"
					text={`${refused(route.fault)}\n\nThe file is left as it is. Mend it or move it away:\n${printable(route.path)}`}
				/>
			);
		case 'challenge-answer':
			return (
				<Notice title={`${route.challenge.title}: an answer`} text={route.challenge.answer.join('\n')} />
			);
		case 'question':
			return <QuestionScreen {...route} />;
	}
});

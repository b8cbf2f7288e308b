import {type ReactElement, useState} from 'react';
import type {Diagnosis} from '../../coach/reasons.js';
import {drillRound} from '../../levels/drills.js';
import {mistakeLines} from '../../output/statistics.js';
import {pastMistakes} from '../../progress/past-mistakes.js';
import {tallyKinds} from '../../progress/statistics.js';
import {lines} from '../board/messages.js';
import {Quiz} from '../board/quiz.js';
import {Notice} from '../components/notice.js';
import {paint} from '../paint.js';
import {useShell} from '../shell.js';

export function DrillsScreen(): ReactElement {
	const {store, today, random, replace, settings} = useShell();
	const [round] = useState(() => drillRound(random, pastMistakes(store, today), today));
	const [answers, setAnswers] = useState<(Diagnosis | undefined)[]>([]);

	const drill = round.at(answers.length);
	if (drill) {
		return (
			<Quiz
				key={answers.length}
				title={`Drill ${answers.length + 1} of ${round.length}`}
				run={drill.run}
				prompt={`${drill.isOwn ? 'You have been here before. ' : ''}Find a move that loses no time.`}
				onDone={(_step, mistake) => setAnswers([...answers, mistake])}
			/>
		);
	}

	const mistakes = answers.flatMap((answer) => (answer ? [answer.kind] : []));
	const text = lines(
		paint.strong(`${round.length - mistakes.length} of ${round.length} right`),
		!settings.screenReader && answers.map((answer) => (answer ? paint.bad('✗') : paint.good('✓'))).join(' '),
		mistakes.length > 0 ? `\n${paint.accent('To work on')}` : '\nA clean round.',
		...mistakeLines(tallyKinds(mistakes)).map((line) => `  ${line}`),
	);
	return (
		<Notice
			title="Drills"
			text={text}
			onEnter={{action: 'another round', act: () => replace({screen: 'drills'})}}
		/>
	);
}

import {type ReactElement, useState} from 'react';
import type {Diagnosis} from '../../coach/reasons.js';
import {drillRound} from '../../levels/drills.js';
import {mistakeLines} from '../../output/statistics.js';
import {pastMistakes} from '../../progress/past-mistakes.js';
import {tallyKinds} from '../../progress/statistics.js';
import type {Run} from '../../puzzle/run.js';
import {lines} from '../board/messages.js';
import {LAST_QUIZ, Quiz} from '../board/quiz.js';
import {Notice} from '../components/notice.js';
import {useReadingPause} from '../hooks/use-reading-pause.js';
import {useRemembered} from '../hooks/use-remembered.js';
import {paint} from '../paint.js';
import {useShell} from '../shell.js';

// A round of drills, and then its score. Each drill shows a position and asks for a best move from it.

export function DrillsScreen(): ReactElement {
	const {store, today, random, replace, settings} = useShell();
	const [justAnswered] = useRemembered<Run | undefined>(LAST_QUIZ, undefined);
	const [round] = useState(() =>
		drillRound(
			random,
			{mistakes: pastMistakes(store, today), widestBridge: store.runs.summary().widestBridge},
			today,
			justAnswered,
		),
	);
	const [place, setPlace] = useState(0);
	// One entry for each drill answered so far: the mistake that was made, or undefined for a right answer.
	const [answers, setAnswers] = useState<(Diagnosis | undefined)[]>([]);

	const mistakes = answers.flatMap((answer) => (answer ? [answer.kind] : []));
	const right = answers.length - mistakes.length;

	const drill = round.at(place);
	useReadingPause(drill ? undefined : round);
	if (drill) {
		return (
			<Quiz
				key={place}
				title={`Drill ${place + 1} of ${round.length}${answers.length > 0 ? ` · ${right} right` : ''}`}
				run={drill.run}
				prompt={`${drill.isOwn ? 'You once lost time here. ' : ''}Find a move that a fastest plan would make.`}
				onJudged={(mistake) => setAnswers([...answers, mistake])}
				onDone={() => setPlace(place + 1)}
				onEsc={answers.length > 0 ? {action: 'stop', act: () => setPlace(round.length)} : undefined}
			/>
		);
	}

	const text = lines(
		paint.strong(`${right} of ${answers.length} right`),
		!settings.screenReader && answers.map((answer) => (answer ? paint.bad('✗') : paint.good('✓'))).join(' '),
		mistakes.length > 0 ? `\n${paint.accent('To work on')}` : '\nNo mistakes.',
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

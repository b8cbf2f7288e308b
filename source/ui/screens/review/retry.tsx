import {type ReactElement, useMemo, useState} from 'react';
import {reviewRun} from '../../../coach/review.js';
import type {Game} from '../../../levels/game.js';
import {duration, namesOf} from '../../../puzzle/phrases.js';
import type {Group} from '../../../puzzle/puzzle.js';
import {type Run, rewind} from '../../../puzzle/run.js';
import {Quiz} from '../../board/quiz.js';
import {RetrySummary} from './retry-summary.js';

/** Goes back to the position before each move that lost time, and asks the player for a better move. */
export function RetryScreen({game, run}: {game: Game; run: Run}): ReactElement {
	const mistakes = useMemo(
		() => reviewRun(run).flatMap((diagnosis, move) => (diagnosis ? [{move, diagnosis}] : [])),
		[run],
	);
	const [found, setFound] = useState<Group[]>([]);
	const next = mistakes.at(found.length);
	if (!next) {
		const corrections = mistakes.map(({move, diagnosis}, place) => ({
			move,
			lost: diagnosis.lost,
			better: found[place],
		}));
		return <RetrySummary game={game} run={run} corrections={corrections} />;
	}
	const {move, diagnosis} = next;
	const sent = `At move ${move + 1} you sent ${namesOf(run.steps[move].group)}`;
	return (
		<Quiz
			key={move}
			title={`Retry ${found.length + 1} of ${mistakes.length}`}
			run={rewind(run, move)}
			prompt={`${sent}, which lost ${duration(run.puzzle, diagnosis.lost)}. Find a move that a fastest plan would make.`}
			retried={run.steps[move]}
			onDone={({group}) => setFound([...found, group])}
		/>
	);
}

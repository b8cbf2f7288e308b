import {Box} from 'ink';
import {type ReactElement, useMemo} from 'react';
import {levelOf} from '../../../levels/campaign.js';
import {bestRun} from '../../../solver/index.js';
import {Menu} from '../../components/menu.js';
import {Prose, wrapped} from '../../components/prose.js';
import {Ranking} from '../../components/ranking.js';
import {Timelines} from '../../components/timelines.js';
import {paint} from '../../paint.js';
import {useShell} from '../../shell.js';
import {Heading, remarksOn, type Scored} from './heading.js';
import {useChoices} from './use-choices.js';

/** A result with nothing held back, for a player who has met the optimum or opened the answer. */
export function FullResult(scored: Scored): ReactElement {
	const {width, isRoomy, settings} = useShell();
	const {game, run} = scored.result;
	const {again, answers, onward, leaving} = useChoices(scored);
	const best = useMemo(() => bestRun(game.puzzle, game.start), [game]);
	const level = levelOf(game);
	const remarks = remarksOn(scored);
	// In a small window, words take the rows that would be gaps.
	const isWordy = wrapped(remarks, width).length > 1;
	const isTight = !isRoomy && (Boolean(level) || isWordy);
	const menuWidth = Math.floor(width / 2);
	return (
		<Box flexDirection="column" gap={isTight ? 0 : 1}>
			<Heading {...scored} remarks={remarks} />
			{level && <Prose>{paint.accent(level.lesson)}</Prose>}
			<Timelines {...{run, best}} hasLegend={!isTight} />
			<Box
				flexDirection={settings.screenReader ? 'column' : 'row'}
				marginTop={isTight && !(level && isWordy) ? 1 : 0}
			>
				<Box width={menuWidth}>
					<Menu choices={[...onward, ...answers, again, ...leaving]} />
				</Box>
				<Ranking run={run} rivals={scored.rivals} width={width - menuWidth} />
			</Box>
		</Box>
	);
}

import {Box, Text} from 'ink';
import {type ReactElement, useState} from 'react';
import {describeFact} from '../../../coach/facts.js';
import {totalOf} from '../../../heuristics/play-out.js';
import type {Clue} from '../../../progress/help.js';
import {namesOf} from '../../../puzzle/phrases.js';
import {clockOf} from '../../../puzzle/run.js';
import {counted} from '../../../puzzle/text.js';
import {clueLines} from '../../board/clue-lines.js';
import {type Choice, Menu} from '../../components/menu.js';
import {wrapped} from '../../components/prose.js';
import {Timelines} from '../../components/timelines.js';
import {paint} from '../../paint.js';
import {useShell} from '../../shell.js';
import {Heading, remarksOn, type Scored} from './heading.js';
import {useChoices} from './use-choices.js';
import {useClues} from './use-clues.js';

const MENU_WIDTH = 29;
const PRICE = 'The answer counts as help on this puzzle until tomorrow.';

function describeRank({result, rivals}: Scored): string {
	const ahead = rivals.filter(({run}) => totalOf(run) < clockOf(result.run)).length;
	return `Rank ${ahead + 1} of ${rivals.length + 1}: ${ahead > 0 ? counted(ahead, 'heuristic') : 'no heuristic'} did better.`;
}

function announce(clue: Clue): string {
	if ('fact' in clue) return `In every best plan: ${paint.strong(describeFact(clue.fact))}`;
	return `${paint.strong(`Move ${clue.move + 1}`)} (${namesOf(clue.group)}) was the first to lose time.`;
}

function under(heading: string, [first, ...rest]: Choice[]): Choice[] {
	return [{...first, heading}, ...rest];
}

/** A miss, with the way to the optimum held back so that the player can still find it. */
export function MissedResult(scored: Scored): ReactElement {
	const {width, isRoomy, settings} = useShell();
	const {result, optimum} = scored;
	const {again, answers, onward, leaving} = useChoices(scored);
	const {earlier, earned, next} = useClues(result);
	const [highlighted, setHighlighted] = useState(0);
	const remarks = remarksOn(scored);

	const room = settings.screenReader ? Number.POSITIVE_INFINITY : width - MENU_WIDTH;
	const offer =
		earlier.length > 0 ? clueLines(earlier, room, isRoomy ? 5 : 3).join('\n') : 'A clue costs no star.';
	const paragraphs = [
		describeRank(scored),
		paint.accent(earned.length > 0 ? earned.map(announce).join('\n') : offer),
		!result.helped && paint.faint(PRICE),
	].filter((paragraph) => paragraph !== false);
	const isTight = !isRoomy && wrapped(remarks, width).length + onward.length > 2;
	return (
		<Box flexDirection="column" gap={isRoomy ? 1 : 0}>
			<Heading {...scored} remarks={remarks} />
			<Timelines run={result.run} best={optimum} hasLegend={isRoomy} />
			<Box flexDirection={settings.screenReader ? 'column' : 'row'} marginTop={isRoomy || isTight ? 0 : 1}>
				<Box width={settings.screenReader ? undefined : MENU_WIDTH} flexShrink={0}>
					<Menu
						choices={[again, next, ...under('The answer', answers), ...under('', [...onward, ...leaving])]}
						initial={highlighted}
						onHighlight={setHighlighted}
					/>
				</Box>
				<Text>{wrapped(paragraphs.join(isRoomy || earned.length < 2 ? '\n\n' : '\n'), room).join('\n')}</Text>
			</Box>
		</Box>
	);
}

import {Box} from 'ink';
import {type ReactElement, useMemo, useState} from 'react';
import {bestTrip, type Cell, createWorksheet, type RoundTrip} from '../../../levels/backwards.js';
import {OPENING} from '../../../puzzle/position.js';
import {Scene} from '../../board/scene.js';
import {BACK, Frame, type Hint, MENU_HINTS, QUIT} from '../../components/frame.js';
import {Menu} from '../../components/menu.js';
import {Prose} from '../../components/prose.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useReadingPause} from '../../hooks/use-reading-pause.js';
import {useShell} from '../../shell.js';
import {type Guess, scriptOf} from './script.js';
import {BackwardsTable} from './table.js';

const SCENE_ROWS = 6;
const TEXT_ROWS = 3;

/**
 * The lesson "Working backwards", which teaches dynamic programming. The player fills in a table of the least
 * time to finish from each position, and then reads the best plan out of it.
 */
export function BackwardsScreen(): ReactElement {
	const {back, open, isRoomy} = useShell();
	const sheet = useMemo(createWorksheet, []);
	const {puzzle, start} = sheet.game;
	const [picks, setPicks] = useState<ReadonlyMap<Cell, RoundTrip>>(new Map());
	const [place, setPlace] = useState(0);
	const [guess, setGuess] = useState<Guess>();
	const [highlighted, setHighlighted] = useState(0);

	const chosen = (cell: Cell): RoundTrip => picks.get(cell) ?? bestTrip(cell);
	const pages = scriptOf(sheet, chosen);
	const {text, known, filledAfterAnswer = known, cell, group, guesses} = pages[place];
	const isAsking = guesses !== undefined && !guess?.isRight;
	const isLast = place === pages.length - 1;

	const turnTo = (page: number): void => {
		setPlace(page);
		setGuess(undefined);
		setHighlighted(0);
	};
	const give = (given: Guess): void => {
		setGuess(given);
		if (given.isRight && given.trip && cell) setPicks(new Map(picks).set(cell, given.trip));
	};
	useReadingPause(guess);
	useKeys((key) => {
		if (key === 'enter' && !isAsking) return isLast ? back() : turnTo(place + 1);
		if (key === 'u' && place > 0) turnTo(place - 1);
		if (key === 'x' && isLast) open({screen: 'explorer', run: {puzzle, start, steps: []}});
	});

	const considered = isAsking ? guesses[highlighted] : guess;
	const hints: Hint[] = isAsking ? [...MENU_HINTS] : [['enter', isLast ? 'done' : 'next']];
	if (isLast) hints.push(['x', 'explore']);
	if (place > 0) hints.push(['u', 'step back', 'spare']);
	return (
		<Frame
			title="Working backwards"
			status={puzzle.people.map(({name, time}) => `${name} ${time}`).join(' · ')}
			hints={[...hints, BACK, QUIT]}
		>
			{isRoomy && (
				<Scene
					puzzle={puzzle}
					position={cell?.position ?? OPENING}
					picked={considered?.group ?? group ?? []}
					height={SCENE_ROWS}
				/>
			)}
			<BackwardsTable
				cells={sheet.cells}
				known={isAsking ? known : filledAfterAnswer}
				chosen={chosen}
				current={cell}
				lookedUp={considered?.trip?.walkBack?.next}
			/>
			<Box marginY={1} minHeight={TEXT_ROWS}>
				<Prose>{guess?.reply ?? text}</Prose>
			</Box>
			{isAsking && (
				<Menu
					key={place}
					choices={guesses.map((one) => ({label: one.label, figure: one.detail, choose: () => give(one)}))}
					onHighlight={setHighlighted}
				/>
			)}
		</Frame>
	);
}

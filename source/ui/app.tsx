import {Box, Text, useInput} from 'ink';
import {type ReactElement, useEffect, useMemo, useState} from 'react';
import {BUILT_IN, type Contestant} from '../heuristics/contestants.js';
import {MAX_SEED, seeded} from '../puzzle/random.js';
import {Layer} from './components/layer.js';
import {useStack} from './hooks/use-stack.js';
import type {Route} from './routes.js';
import {Screen} from './screen.js';
import {type Host, type Settings, type Shell, ShellContext, type Size} from './shell.js';

const SMALLEST: Size = {columns: 60, rows: 18};
const LARGEST: Size = {columns: 110, rows: 34};
const ROOMY_ROWS = 23;

type Props = {
	host: Host;
	settings: Settings;
	route?: Route /** Heuristics from the command line, which head the Lab's list. */;
	named?: readonly Contestant[];
	seed?: number;
};

export function App({host, settings, route, named, seed}: Props): ReactElement {
	const [stack, navigation] = useStack(route);
	const [random] = useState(() => seeded(seed ?? Math.random() * MAX_SEED));
	const [contestants] = useState(() => [
		...(named ?? []),
		...BUILT_IN.filter(({name}) => !named?.some((other) => other.name === name)),
	]);
	const [size, setSize] = useState(host.size);
	useEffect(() => {
		host.onResize(() => setSize(host.size()));
	}, [host]);
	const fits = settings.screenReader || (size.columns >= SMALLEST.columns && size.rows >= SMALLEST.rows);

	// Every key renders the root, whose effects run last: by then each screen is listening afresh.
	const [keysSeen, setKeysSeen] = useState(0);
	useInput((input) => {
		if (!fits && input === 'q') host.quit();
		setKeysSeen((count) => count + 1);
	});
	useEffect(() => {
		host.readyForKey();
	}, [host, keysSeen]);

	const shell = useMemo((): Shell => {
		const within = (side: keyof Size): number =>
			Math.max(SMALLEST[side], Math.min(size[side], LARGEST[side]));
		const height = within('rows');
		return {
			...navigation,
			host,
			settings,
			random,
			contestants,
			width: within('columns') - 2,
			height,
			isRoomy: height >= ROOMY_ROWS,
		};
	}, [navigation, host, settings, random, contestants, size]);

	return (
		<ShellContext.Provider value={shell}>
			<Box
				flexDirection="column"
				paddingLeft={fits ? Math.max(0, Math.floor((size.columns - shell.width) / 2)) : 0}
			>
				{!fits && (
					<Text>
						More room, please: the game needs {SMALLEST.columns}x{SMALLEST.rows} and this window is{' '}
						{size.columns}x{size.rows}. Your game is kept. Press q to quit.
					</Text>
				)}
				{stack.map((entry, place) => (
					<Layer key={entry.key} isActive={fits && place === stack.length - 1}>
						<Screen route={entry.route} />
					</Layer>
				))}
			</Box>
		</ShellContext.Provider>
	);
}

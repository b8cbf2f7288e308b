import {Box, Text, useInput} from 'ink';
import {type ReactElement, useEffect, useMemo, useState} from 'react';
import type {NamedHeuristic} from '../heuristics/heuristic.js';
import type {Store} from '../progress/store.js';
import {MAX_SEED, seeded} from '../puzzle/random.js';
import {answerOn} from './answers.js';
import {refused} from './board/messages.js';
import {Layer} from './components/layer.js';
import {wrapped} from './components/prose.js';
import {useQuestion} from './hooks/use-question.js';
import {useStack} from './hooks/use-stack.js';
import {useToday} from './hooks/use-today.js';
import {useWarning} from './hooks/use-warning.js';
import {ReadingPause} from './reading-pause.js';
import {Router, useIsLoading} from './router.js';
import type {Route} from './routes.js';
import {type DisplaySettings, type Host, type Shell, ShellContext, type Size} from './shell.js';

// The root component. It holds the stack of open screens and the state that they all share (the `Shell`).

const SMALLEST: Size = {columns: 60, rows: 18};
const LARGEST: Size = {columns: 110, rows: 34};
/** From this height up, screens use their more spacious layouts. */
const ROOMY_ROWS = 23;
const NO_HEURISTICS: NamedHeuristic[] = [];

type Props = {
	host: Host;
	store: Store;
	settings: DisplaySettings;
	route?: Route;
	named?: readonly NamedHeuristic[];
	seed?: number;
};

function tooSmallMessage({columns, rows}: Size): string {
	return `More room, please: the game needs ${SMALLEST.columns}x${SMALLEST.rows} and this window is ${columns}x${rows}. Your game is kept. Press q to quit.`;
}

export function App({host, store, settings, route, named = NO_HEURISTICS, seed}: Props): ReactElement {
	const [opened, navigation] = useStack(route);
	// While a screen's code is loading, the screen beneath it stays in view and the keys wait.
	const isLoading = useIsLoading(opened[opened.length - 1].route);
	const stack = isLoading ? opened.slice(0, -1) : opened;
	const today = useToday(host);
	const [random] = useState(() => seeded(seed ?? Math.random() * MAX_SEED));
	const [size, setSize] = useState(host.size);
	useEffect(() => {
		host.onResize(() => setSize(host.size()));
	}, [host]);
	const fits = settings.screenReader || (size.columns >= SMALLEST.columns && size.rows >= SMALLEST.rows);

	const warning = useWarning(store, stack[stack.length - 1].key);

	// The host delivers one key at a time, and waits for `readyForKey` before it sends the next.
	// Counting keys makes this component render after every key. React runs a parent's effects after its
	// children's, so when the effect below asks for the next key, every screen's new key handler is in place.
	const [keysSeen, setKeysSeen] = useState(0);
	useInput((input) => {
		if (!fits && input === 'q') host.quit();
		setKeysSeen((count) => count + 1);
	});
	useEffect(() => {
		if (!isLoading) host.readyForKey();
	}, [host, keysSeen, size, isLoading]);

	const [memory] = useState(() => new Map<string, unknown>());
	const [readingPause] = useState(() => new ReadingPause(host.now));
	const {question, askFor} = useQuestion(store, today, keysSeen);
	const shell = useMemo((): Shell => {
		const within = (side: keyof Size): number =>
			Math.max(SMALLEST[side], Math.min(size[side], LARGEST[side]));
		const height = within('rows') - (warning ? 1 : 0);
		return {
			...navigation,
			host,
			store,
			settings,
			random,
			today,
			named,
			memory,
			question,
			readingPause,
			askFor,
			open(route, letter) {
				const answer = answerOn(route);
				if (answer) askFor(answer, letter, () => navigation.open(route));
				else navigation.open(route);
			},
			width: within('columns') - 2,
			height,
			isRoomy: height >= ROOMY_ROWS,
		};
	}, [
		navigation,
		host,
		store,
		settings,
		random,
		today,
		named,
		memory,
		question,
		readingPause,
		askFor,
		size,
		warning,
	]);

	return (
		<ShellContext.Provider value={shell}>
			<Box
				flexDirection="column"
				paddingLeft={fits ? Math.max(0, Math.floor((size.columns - shell.width) / 2)) : 0}
			>
				{!fits && <Text>{wrapped(tooSmallMessage(size), size.columns).join('\n')}</Text>}
				{stack.map((entry, place) => (
					<Layer key={entry.key} isActive={fits && place === stack.length - 1}>
						<Router route={entry.route} />
					</Layer>
				))}
				{fits && warning && <Text wrap="truncate">{refused(`${warning} Play on.`)}</Text>}
			</Box>
		</ShellContext.Provider>
	);
}

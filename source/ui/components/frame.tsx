import {Box, Text} from 'ink';
import {type ReactElement, type ReactNode, useContext, useEffect} from 'react';
import {clip, fit, widthOf} from '../../output/columns.js';
import {useEveryKey, useKeys} from '../hooks/use-keys.js';
import {paint} from '../paint.js';
import type {HelpTopic} from '../routes.js';
import {ActiveContext, RoomContext, useShell} from '../shell.js';
import {wrapped} from './prose.js';

/** A key and what it does. A `spare` hint is left out when the line is too short for it. */
export type Hint = readonly [key: string, action: string, spare?: 'spare'];

export const MENU_HINTS: Hint[] = [
	['↑↓', 'move'],
	['enter', 'choose'],
];
export const BACK: Hint = ['esc', 'back'];
export const HELP: Hint = ['?', 'keys', 'spare'];
export const QUIT: Hint = ['q', 'quit'];
export const SPARE_QUIT: Hint = ['q', 'quit', 'spare'];

/** The rows that a frame takes for its title and its key hints. */
export const FRAME_ROWS = 2;

type Props = {
	title: string;
	status?: string;
	/** The key hints on the bottom row. The default is the hints for a menu. */
	hints?: readonly Hint[];
	/**
	 * Paragraphs to show above and below the children. An empty string gives a blank row. The children can read
	 * from `RoomContext` how many rows are left for them.
	 */
	above?: readonly string[];
	below?: readonly string[];
	/** Set while the player is typing text. Esc still goes back, but `q` and `?` are ordinary characters. */
	isTyping?: boolean;
	onBack?: () => void;
	onHelp?: () => void;
	/** The page of help that `?` opens, if it is not the first. */
	topic?: HelpTopic;
	children?: ReactNode;
};

function hintsThatFit(hints: readonly Hint[], width: number): readonly Hint[] {
	const needed = hints.map(([key, action]) => `${key} ${action}`).join(' · ').length;
	const spare = hints.findLastIndex((hint) => hint[2]);
	return needed <= width || spare < 0 ? hints : hintsThatFit(hints.toSpliced(spare, 1), width);
}

/**
 * Surrounds a screen with its title and key hints, and handles the keys that mean the same on every screen:
 * Esc, `q`, `?`, and the letter that confirms "Show the answer?".
 */
export function Frame(props: Props): ReactElement {
	const {title, status = '', hints = [...MENU_HINTS, BACK, QUIT], isTyping, onBack, onHelp, topic} = props;
	const {width, height, settings, host, back, open, question} = useShell();
	const takesText = useContext(ActiveContext) && isTyping && !question;
	useEffect(() => {
		if (!takesText) return undefined;
		host.setTyping(true);
		return () => host.setTyping(false);
	}, [host, takesText]);
	useEveryKey((key) => {
		if (key === question?.letter) question.confirm();
	});
	useKeys((key) => {
		if (key === 'esc') (onBack ?? back)();
		if (isTyping) return;
		if (key === 'q') host.quit();
		if (key === '?') (onHelp ?? (() => open({screen: 'help', topic})))();
	});

	const [above, below] = [props.above, props.below].map((paragraphs = []) =>
		settings.screenReader ? paragraphs : paragraphs.flatMap((paragraph) => wrapped(paragraph, width)),
	);
	const keyLine = hintsThatFit(hints, width).map(([key, action]) => `${paint.accent(key)} ${action}`);
	const questionRows = question?.paragraphs.flatMap((paragraph) => wrapped(paragraph, width));
	const footer = questionRows?.map((row) => paint.solid(fit(row, width))) ?? [
		clip(keyLine.join(paint.faint(' · ')), width),
	];
	// A question such as "Show the answer?" replaces the key hints and covers the last rows of the body. The
	// children get less room then, so that a menu's cursor stays in view.
	const covered = Math.max(below.length, footer.length - 1);
	const body = (
		<RoomContext.Provider value={height - FRAME_ROWS - above.length - covered}>
			{above.length > 0 && <Text>{above.join('\n') || ' '}</Text>}
			{props.children}
			{below.length > 0 && <Text>{below.join('\n')}</Text>}
		</RoomContext.Provider>
	);

	if (settings.screenReader) {
		const spoken = hints.map(
			([key, action]) => `${key.replace('↑↓', 'up, down').replace('←→', 'left, right')}: ${action}`,
		);
		return (
			<Box flexDirection="column">
				<Text>{title}</Text>
				<Text>{status.replaceAll(' · ', '. ')}</Text>
				{body}
				<Text>Keys. {spoken.join('; ')}.</Text>
				<Text>{question?.paragraphs.join(' ')}</Text>
			</Box>
		);
	}

	return (
		<Box flexDirection="column" width={width} height={height}>
			<Text>{`${paint.strong(fit(title, width - widthOf(status) - 1))} ${status}`}</Text>
			<Box flexDirection="column" height={height - 1 - footer.length} overflowY="hidden">
				<Box flexDirection="column" flexShrink={0} minHeight={height - FRAME_ROWS}>
					{body}
				</Box>
			</Box>
			<Text>{footer.join('\n')}</Text>
		</Box>
	);
}

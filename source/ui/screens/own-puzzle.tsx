import {Box, Text} from 'ink';
import {Fragment, type ReactElement, useState} from 'react';
import {createGame} from '../../levels/game.js';
import {refused} from '../board/messages.js';
import {BACK, Frame} from '../components/frame.js';
import {Prose} from '../components/prose.js';
import {TextField} from '../components/text-field.js';
import {useKeys} from '../hooks/use-keys.js';
import {paint} from '../paint.js';
import type {Purpose} from '../routes.js';
import {useShell} from '../shell.js';
import {FIELDS, FIRST_TWIST, readFields} from './own-puzzle-fields.js';

export function OwnPuzzleScreen({purpose}: {purpose: Purpose}): ReactElement {
	const {open} = useShell();
	const [texts, setTexts] = useState(FIELDS.map(() => ''));
	const [focus, setFocus] = useState(0);
	const [error, setError] = useState<string>();

	const focusOn = (field: number, message?: string): void => {
		setFocus((field + FIELDS.length) % FIELDS.length);
		setError(message);
	};

	// Enter starts the game from the last plain field, so only someone who goes down to the twists meets them.
	const startsGame = focus === FIRST_TWIST - 1 || focus === FIELDS.length - 1;
	const submit = (): void => {
		const reading = readFields(texts, startsGame ? FIELDS.length : focus + 1);
		if ('error' in reading) focusOn(reading.field, reading.error);
		else if (startsGame) open({screen: purpose, game: createGame('Your puzzle', reading.draft)});
		else focusOn(focus + 1);
	};

	useKeys((key) => {
		if (key === 'enter') submit();
		if (key === 'down' || key === 'tab') focusOn(focus + 1);
		if (key === 'up') focusOn(focus - 1);
	});

	return (
		<Frame
			title="Your own puzzle"
			isTyping
			hints={[['enter', startsGame ? 'start' : 'next'], ['↑↓', 'move'], BACK]}
		>
			<Box flexDirection="column" marginY={1}>
				{FIELDS.map(({label}, field) => (
					<Fragment key={label}>
						{field === FIRST_TWIST && <Text>{paint.faint('\n  Twists, if you want any')}</Text>}
						<TextField
							label={label}
							value={texts[field]}
							isFocused={field === focus}
							onChange={(text) => {
								setTexts(texts.with(field, text));
								setError(undefined);
							}}
						/>
					</Fragment>
				))}
			</Box>
			<Prose>{error ? refused(error) : paint.accent(FIELDS[focus].advice)}</Prose>
		</Frame>
	);
}

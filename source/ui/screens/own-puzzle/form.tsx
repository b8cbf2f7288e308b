import {Text} from 'ink';
import {Fragment, type ReactElement} from 'react';
import {createGame} from '../../../levels/game.js';
import {refused} from '../../board/messages.js';
import {BACK, Frame} from '../../components/frame.js';
import {edit, lineOf, textOf} from '../../components/line-editing.js';
import {TextField} from '../../components/text-field.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useRemembered} from '../../hooks/use-remembered.js';
import {paint} from '../../paint.js';
import type {Purpose} from '../../routes.js';
import {PASTED, useShell} from '../../shell.js';
import {FIELDS, FIRST_TWIST, readFields} from './fields.js';
import {type Form, withPaste} from './paste.js';

// The form in which the player types or pastes a puzzle of their own.

export function OwnPuzzleScreen({purpose}: {purpose: Purpose}): ReactElement {
	const {open} = useShell();
	const [form, setForm] = useRemembered<Form>('own puzzle', {lines: FIELDS.map(() => lineOf('')), focus: 0});
	const {lines, focus, news} = form;

	const focusOn = (field: number, message?: string): void =>
		setForm({lines, focus: (field + FIELDS.length) % FIELDS.length, news: message});

	// The fields for twists (extra rules, such as a weight limit) are optional. So Enter starts the game from
	// the field just above them, as well as from the last field of all.
	const startsGame = focus === FIRST_TWIST - 1 || focus === FIELDS.length - 1;
	const submit = (): void => {
		const reading = readFields(lines.map(textOf), startsGame ? FIELDS.length : focus + 1);
		if ('error' in reading) focusOn(reading.field, reading.error);
		else if (startsGame) open({screen: purpose, game: createGame('Your puzzle', reading.draft)});
		else focusOn(focus + 1);
	};

	useKeys((key, text) => {
		if (text.startsWith(PASTED)) return setForm(withPaste(form, text.slice(PASTED.length)));
		if (key === 'enter') return submit();
		if (key === 'down' || key === 'tab') return focusOn(focus + 1);
		if (key === 'up') return focusOn(focus - 1);
		const edited = edit(lines[focus], key, text);
		if (edited) setForm({lines: lines.with(focus, edited), focus});
	});

	return (
		<Frame
			title="Your own puzzle"
			isTyping
			hints={[['enter', startsGame ? 'start' : 'next'], ['↑↓', 'move'], BACK]}
			above={['']}
			below={['', news ? refused(news) : paint.accent(FIELDS[focus].advice)]}
		>
			{FIELDS.map(({label}, field) => (
				<Fragment key={label}>
					{field === FIRST_TWIST && <Text>{paint.faint('\n  Twists, if you want any')}</Text>}
					<TextField label={label} line={lines[field]} isFocused={field === focus} />
				</Fragment>
			))}
		</Frame>
	);
}

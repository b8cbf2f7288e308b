import {Text} from 'ink';
import {Fragment, type ReactElement, useState} from 'react';
import {createGame} from '../../../levels/game.js';
import {refused} from '../../board/messages.js';
import {BACK, FRAME_ROWS, Frame} from '../../components/frame.js';
import {edit, lineOf, textOf} from '../../components/line-editing.js';
import {wrapped} from '../../components/prose.js';
import {rowsOfField, TextField} from '../../components/text-field.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useRemembered} from '../../hooks/use-remembered.js';
import {paint} from '../../paint.js';
import type {Purpose} from '../../routes.js';
import {PASTED, useShell} from '../../shell.js';
import {FIELDS, FIRST_TWIST, readFields} from './fields.js';
import {type Form, withPaste} from './paste.js';

// The form in which the player types or pastes a puzzle of their own.

/** The frame, the fields but for the focused one, the heading of the twists, and that of the doubts. */
const ROWS_BESIDE_DOUBTS = FRAME_ROWS + FIELDS.length + 1;

export function OwnPuzzleScreen({purpose}: {purpose: Purpose}): ReactElement {
	const {open, width, height, isRoomy} = useShell();
	const [form, setForm] = useRemembered<Form>('own puzzle', {lines: FIELDS.map(() => lineOf('')), focus: 0});
	const {lines, focus, news, doubts} = form;
	const unit = textOf(lines[0]).trim() ? form.unit : undefined;
	const [page, setPage] = useState(0);

	const focusOn = (field: number, message?: string): void =>
		setForm({lines, doubts, unit, focus: (field + FIELDS.length) % FIELDS.length, news: message});

	// The fields for twists are optional. So Enter starts the game from the field just above them, as well as
	// from the last field of all.
	const startsGame = focus === FIRST_TWIST - 1 || focus === FIELDS.length - 1;
	const submit = (): void => {
		const reading = readFields(lines.map(textOf), startsGame ? FIELDS.length : focus + 1);
		if ('error' in reading) focusOn(reading.field, reading.error);
		else if (startsGame) open({screen: purpose, game: createGame('Your puzzle', {...reading.draft, unit})});
		else focusOn(focus + 1);
	};

	const advice = news ? refused(news) : paint.accent(FIELDS[focus].advice);
	const doubtRows = (doubts?.items ?? []).flatMap((item) =>
		wrapped(item, width - 2).map((row, place) => `${place === 0 ? '-' : ' '} ${row}`),
	);
	const room = Math.max(
		1,
		height -
			ROWS_BESIDE_DOUBTS -
			rowsOfField(lines[focus], width) -
			wrapped(advice, width).length -
			(isRoomy ? 3 : 0),
	);
	const pages = Math.ceil(doubtRows.length / room);
	const first = (page % pages) * room;
	const more =
		pages > 1
			? `(page ${(page % pages) + 1} of ${pages}; Page Down for more):`
			: '(type in whatever matters):';
	const doubtLines = doubts
		? [refused(`${doubts.heading} ${more}`), ...doubtRows.slice(first, first + room)]
		: [];
	// In a small window the list takes the blank rows.
	const gap = doubts && !isRoomy ? [] : [''];

	useKeys((key, text) => {
		if (text.startsWith(PASTED)) {
			setPage(0);
			return setForm(withPaste({...form, unit}, text.slice(PASTED.length)));
		}
		if (key === 'pagedown' || key === 'pageup') return setPage(page + (key === 'pageup' ? pages - 1 : 1));
		if (key === 'enter') return submit();
		if (key === 'down' || key === 'tab') return focusOn(focus + 1);
		if (key === 'up') return focusOn(focus - 1);
		const edited = edit(lines[focus], key, text);
		if (edited) setForm({lines: lines.with(focus, edited), focus, doubts, unit});
	});

	return (
		<Frame
			title="Your own puzzle"
			status={`Times in ${unit ?? 'minutes'}`}
			isTyping
			hints={[['enter', startsGame ? 'start' : 'next'], ['↑↓', 'move'], BACK]}
			above={gap}
			below={[...gap, advice, ...doubtLines]}
		>
			{FIELDS.map(({label}, field) => (
				<Fragment key={label}>
					{field === FIRST_TWIST && (
						<Text>{paint.faint([...gap, '  Twists, if you want any'].join('\n'))}</Text>
					)}
					<TextField label={label} line={lines[field]} isFocused={field === focus} />
				</Fragment>
			))}
		</Frame>
	);
}

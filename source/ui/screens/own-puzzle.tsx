import {type ReactElement, useState} from 'react';
import {parseWords} from '../../input/arguments.js';
import {parseCapacity, parseTime} from '../../input/numbers.js';
import {createGame} from '../../levels/game.js';
import {InputError} from '../../puzzle/errors.js';
import {checkHeadcount, MAX_PEOPLE} from '../../puzzle/limits.js';
import {createPuzzle, type PuzzleDraft} from '../../puzzle/puzzle.js';
import {BACK, Frame} from '../components/frame.js';
import {TextField} from '../components/text-field.js';
import {useKeys} from '../hooks/use-keys.js';
import type {Purpose} from '../routes.js';
import {useShell} from '../shell.js';

type Field = {label: string; advice: string; read: (text: string) => Partial<PuzzleDraft>};

function readTimes(text: string): PuzzleDraft {
	const draft = parseWords([text]);
	checkHeadcount(draft.times.length, MAX_PEOPLE.play, 'in play');
	createPuzzle(draft);
	return draft;
}

const FIELDS: Field[] = [
	{label: 'Times', advice: 'Minutes each: 1 2 5 10, or Ada=1 Ben=2.5', read: readTimes},
	{
		label: 'Capacity',
		advice: 'How many the bridge holds; empty for 2',
		read: (text) => (text ? {capacity: parseCapacity(text)} : {}),
	},
	{
		label: 'Torch',
		advice: 'Minutes it burns; empty for no limit',
		read: (text) => (text ? {limit: parseTime(text, 'The torch limit')} : {}),
	},
];

export function OwnPuzzleScreen({purpose}: {purpose: Purpose}): ReactElement {
	const {open} = useShell();
	const [texts, setTexts] = useState(FIELDS.map(() => ''));
	const [focus, setFocus] = useState(0);
	const [error, setError] = useState<string>();

	const focusOn = (field: number, message?: string): void => {
		setFocus((field + FIELDS.length) % FIELDS.length);
		setError(message);
	};

	/** Checks the fields up to the focused one, then moves on or starts the game. */
	const submit = (): void => {
		const draft: PuzzleDraft = {times: []};
		let field = 0;
		try {
			for (; field <= focus; field++) Object.assign(draft, FIELDS[field].read(texts[field].trim()));
			if (field < FIELDS.length) focusOn(field);
			else open({screen: purpose, game: createGame('Your puzzle', draft)});
		} catch (fault) {
			if (!(fault instanceof InputError)) throw fault;
			focusOn(Math.min(field, focus), fault.message);
		}
	};

	useKeys((key) => {
		if (key === 'enter') submit();
		if (key === 'down' || key === 'tab') focusOn(focus + 1);
		if (key === 'up') focusOn(focus - 1);
	});

	const isLast = focus === FIELDS.length - 1;
	return (
		<Frame
			title="Your own puzzle"
			isTyping
			hints={[['enter', isLast ? 'start' : 'next'], ['↑↓', 'move'], BACK]}
		>
			{FIELDS.map(({label, advice}, field) => (
				<TextField
					key={label}
					{...{label, advice}}
					value={texts[field]}
					error={field === focus ? error : undefined}
					isFocused={field === focus}
					onChange={(text) => {
						setTexts(texts.with(field, text));
						setError(undefined);
					}}
				/>
			))}
		</Frame>
	);
}

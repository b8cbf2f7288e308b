import {type ReactElement, useState} from 'react';
import type {SavedGame} from '../../../progress/saved-games.js';
import {describePuzzle} from '../../../puzzle/phrases.js';
import {counted} from '../../../puzzle/text.js';
import {BACK, Frame, type Hint, QUIT} from '../../components/frame.js';
import {Menu} from '../../components/menu.js';
import {useKeys} from '../../hooks/use-keys.js';
import {useWhenShown} from '../../hooks/use-when-shown.js';
import {paint} from '../../paint.js';
import {useShell} from '../../shell.js';

// The "Continue" screen, which lists unfinished games for the player to resume or discard.

const MOST_LISTED = 12;

export function describeSaved({run}: SavedGame): string {
	return `${counted(run.steps.length, 'move')} made`;
}

export function SavedGamesScreen(): ReactElement {
	const {store, replace, host} = useShell();
	const [changes, setChanges] = useState(0);
	const games = useWhenShown(() => store.games.latest(MOST_LISTED), changes);
	// Another window may change the list, so the cursor is remembered by its game and not by its row.
	const [highlightedSlot, setHighlightedSlot] = useState<string>();
	const highlighted = Math.max(
		0,
		games.findIndex(({slot}) => slot === highlightedSlot),
	);
	const [discarded, setDiscarded] = useState<SavedGame[]>([]);

	const changed = (stillDiscarded: SavedGame[]): void => {
		setDiscarded(stillDiscarded);
		setChanges(changes + 1);
	};
	useKeys((key) => {
		if (key === 'd' && games.length > 0) {
			store.games.drop(games[highlighted].slot);
			changed([games[highlighted], ...discarded]);
		} else if (key === 'u' && discarded.length > 0) {
			store.games.save(discarded[0], host.now());
			changed(discarded.slice(1));
		}
	});

	const hints: Hint[] = [['↑↓', 'move', 'spare'], ['enter', 'continue'], ['d', 'discard'], BACK, QUIT];
	const choices = games.map((saved) => ({
		label: saved.game.title,
		detail: `${describeSaved(saved)} · ${describePuzzle(saved.game.puzzle)}`,
		choose: () => replace({screen: 'play', game: saved.game, saved}),
	}));
	const below = discarded.length > 0 ? ['', paint.accent('Discarded. Press u to undo.')] : [];
	return (
		<Frame
			title="Continue"
			hints={hints}
			above={games.length > 0 ? [''] : ['', 'No unfinished games.']}
			below={below}
		>
			{games.length > 0 && (
				<Menu
					key={games.map(({slot}) => slot).join()}
					choices={choices}
					initial={highlighted}
					onHighlight={(row) => setHighlightedSlot(games[row].slot)}
				/>
			)}
		</Frame>
	);
}

import type {FlagName, Invocation} from './flags.js';

export type Command = {
	name: string;
	usage: string;
	summary: string;
	flags: readonly FlagName[];
	examples: readonly string[];
	/** Commands load on demand, so that only the interactive ones pay for Ink. */
	load: () => Promise<{run: (invocation: Invocation) => void | Promise<void>}>;
};

const DISPLAY: FlagName[] = ['ascii', 'no-animation', 'no-color', 'screen-reader'];

export const MENU: Command = {
	name: '',
	usage: '',
	summary: 'Open the menu',
	flags: DISPLAY,
	examples: ['', 'play 1 2 5 10 --limit 17'],
	load: () => import('./menu.js'),
};

export const PLAY: Command = {
	name: 'play',
	usage: 'PUZZLE',
	summary: 'Play a puzzle at once (the word "play" is optional)',
	flags: ['capacity', 'limit', ...DISPLAY],
	examples: ['play 1 2 5 10 --limit 17', 'play Ada=1 Ben=2.5 Cleo=4 Dev=9 Eli=10 -c 3'],
	load: () => import('./play.js'),
};

export const COMMANDS: readonly Command[] = [PLAY];

import {FILE_FLAGS, type FlagName, type Invocation} from './flags.js';

export type Command = {
	name: string;
	usage: string;
	summary: string;
	flags: readonly FlagName[];
	examples: readonly string[];
	/** Commands load on demand, so that only the interactive ones pay for Ink. */
	load: () => Promise<{run: (invocation: Invocation) => void | Promise<void>}>;
};

const POSITION: FlagName[] = ['north', 'torch', 'by'];
export const DISPLAY: FlagName[] = ['ascii', 'no-animation', 'no-color', 'screen-reader'];

export const MENU: Command = {
	name: '',
	usage: '',
	summary: 'Open the menu',
	flags: DISPLAY,
	examples: ['', 'play 1 2 5 10 --limit 17', 'solve Ada=1 Ben=2 Cleo=5 Dev=10'],
	load: () => import('./menu.js'),
};

export const PLAY: Command = {
	name: 'play',
	usage: 'PUZZLE',
	summary: 'Play a puzzle at once; the word play is optional',
	flags: ['capacity', 'limit', ...POSITION, ...DISPLAY, ...FILE_FLAGS],
	examples: [
		'play 1 2 5 10 --limit 17',
		'play Ada=1 Ben=2.5 Cleo=4 Dev=9 Eli=10 -c 3',
		'play --file class.csv',
	],
	load: () => import('./play.js'),
};

export const COMMANDS: readonly Command[] = [
	PLAY,
	{
		name: 'solve',
		usage: 'PUZZLE',
		summary: 'Print the optimum and a plan',
		flags: ['capacity', 'method', ...POSITION, 'json', ...FILE_FLAGS],
		examples: [
			'solve 1 2 5 10',
			'solve 1 2 5 10 --north A,D --torch north',
			'solve --file class.csv -c 3 --json',
			'solve --format uva < input.txt',
		],
		load: () => import('./solve.js'),
	},
	{
		name: 'score',
		usage: 'PUZZLE --plan PLAN',
		summary: 'Check a plan and show the time each move lost',
		flags: ['plan', 'plan-file', 'capacity', ...POSITION, 'json', ...FILE_FLAGS],
		examples: ['score 1 2 5 10 --plan "A+D A A+C A A+B"', 'score 1 2 5 10 --plan "1+2 1 5+10 2 1+2"'],
		load: () => import('./score.js'),
	},
	{
		name: 'explain',
		usage: 'PUZZLE',
		summary: 'Work through the dynamic programme, state by state',
		flags: ['capacity', 'all', 'json', ...FILE_FLAGS],
		examples: ['explain 1 2 10 11', 'explain 1 2 4 6 8 9 -c 3 --all'],
		load: () => import('./explain.js'),
	},
];

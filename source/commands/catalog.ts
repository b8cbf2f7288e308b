import {FILE_FLAGS, type FlagName, type Invocation, SETUP_FLAGS, TRIAL_FLAGS, TWIST_FLAGS} from './flags.js';

// Lists the commands. The help text, and the check that a flag goes with its command, are both built from
// this.

export type Command = {
	name: string;
	usage: string;
	summary: string;
	flags: readonly FlagName[];
	/**
	 * Flags that the command does not support, but is given anyway so that it can explain why in its own
	 * error.
	 */
	refuses?: readonly FlagName[];
	examples: readonly string[];
	/** Commands load on demand, so that only the interactive ones spend time loading Ink, the UI library. */
	load: () => Promise<{run: (invocation: Invocation) => Promise<void>}>;
};

/** The flags that change how things are drawn. */
export const DISPLAY: FlagName[] = ['ascii', 'no-animation', 'no-color', 'screen-reader'];

export const MENU: Command = {
	name: '',
	usage: '',
	summary: 'Open the menu',
	flags: ['heuristic', ...DISPLAY],
	examples: ['', 'play 1 2 5 10 --limit 17', 'solve Ada=1 Ben=2 Cleo=5 Dev=10', '--heuristic mine.mjs'],
	load: () => import('./menu.js'),
};

export const PLAY: Command = {
	name: 'play',
	usage: 'PUZZLE',
	summary: 'Play a puzzle, skipping the menu; "play" is optional',
	flags: ['capacity', 'limit', 'unit', ...SETUP_FLAGS, ...DISPLAY, ...FILE_FLAGS],
	examples: [
		'play 1 2 5 10 --limit 17',
		'play Ada=1 Ben=2.5 Cleo=4 Dev=9 Eli=10 -c 3',
		'play 1 2 5 10 --weights 60+90+50+80 --max-weight 140',
		'play --file class.csv',
	],
	load: () => import('./play.js'),
};

export const COMMANDS: readonly Command[] = [
	PLAY,
	{
		name: 'solve',
		usage: 'PUZZLE',
		summary: 'Print the least possible time, and a plan that takes it',
		flags: ['capacity', 'limit', 'unit', 'method', ...SETUP_FLAGS, 'json', ...FILE_FLAGS],
		examples: [
			'solve 1 2 5 10',
			'solve 1 3 6 8 12 --limit 30 --unit seconds',
			'solve 1 2 5 10 --north A+D --torch north',
			'solve 1 2 5 10 --apart A+B --children C',
			'solve --file class.csv -c 3 --json',
			'solve --format uva < input.txt',
		],
		load: () => import('./solve.js'),
	},
	{
		name: 'score',
		usage: 'PUZZLE --plan PLAN',
		summary: 'Check a plan and show the time each move lost',
		flags: ['plan', 'plan-file', 'clue', 'capacity', 'limit', 'unit', ...SETUP_FLAGS, 'json', ...FILE_FLAGS],
		examples: [
			'score 1 2 5 10 --plan "A+D A A+C A A+B"',
			'score 1 2 5 10 --plan "1+2 1 5+10 2 1+2"',
			'score 1 2 5 10 --plan "A+D A A+C A A+B" --clue',
		],
		load: () => import('./score.js'),
	},
	{
		name: 'explain',
		usage: 'PUZZLE',
		summary: 'Show step by step how the least time is worked out',
		flags: ['capacity', 'unit', 'all', 'json', ...FILE_FLAGS],
		refuses: TWIST_FLAGS,
		examples: ['explain 1 2 10 11', 'explain 1 2 4 6 8 9 -c 3 --all'],
		load: () => import('./explain.js'),
	},
	{
		name: 'compare',
		usage: '[PUZZLE]',
		summary: 'Test heuristics (rules of thumb) on one puzzle or many',
		flags: ['heuristic', ...TRIAL_FLAGS, 'capacity', 'unit', ...SETUP_FLAGS, 'json', 'ascii', ...FILE_FLAGS],
		examples: [
			'compare 1 2 5 10',
			'compare --trials 1000 --people 10 -c 3 --seed 7',
			'compare --trials 200 --twisted',
			'compare --heuristic mine.rule --heuristic best-of-two',
		],
		load: () => import('./compare.js'),
	},
	{
		name: 'daily',
		usage: '',
		summary: "Play today's puzzle, the same for everyone",
		flags: ['twisted', 'date', 'json', ...DISPLAY],
		examples: ['daily', 'daily --twisted', 'daily --date 2027-01-01 --json'],
		load: () => import('./daily.js'),
	},
	{
		name: 'drill',
		usage: '',
		summary: 'Answer ten quick questions: find the best move',
		flags: DISPLAY,
		examples: ['drill'],
		load: () => import('./drill.js'),
	},
	{
		name: 'stats',
		usage: '',
		summary: 'Print your progress',
		flags: ['json', 'ascii', 'screen-reader'],
		examples: ['stats', 'stats --json'],
		load: () => import('./stats.js'),
	},
];

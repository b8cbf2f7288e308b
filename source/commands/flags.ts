/**
 * `value` is the placeholder that help shows, as in `--capacity N`. A flag that `repeats` may be given more
 * than once. One that `listsPeople` takes a list such as A+B.
 */
type FlagSpec = {help: string; value?: string; short?: string; repeats?: true; listsPeople?: true};

/** Every flag of every command. One with a `value` takes text; the others are switches. */
export const FLAGS = {
	capacity: {
		short: 'c',
		value: 'N',
		help: 'How many people the bridge holds (default 2, unless the file says otherwise)',
	},
	file: {short: 'f', value: 'FILE', help: 'Read the puzzle from a file, or standard input (-)'},
	format: {
		value: 'FORMAT',
		help: 'How the file is laid out: list (just times), lines (one person per line), csv, json or yaml; or icpc, uva or poj for the input of those programming contests',
	},
	encoding: {value: 'NAME', help: "The file's encoding, such as windows-1250"},
	decimal: {value: 'MARK', help: "The file's decimal mark: point or comma"},
	'first-number': {
		value: 'KIND',
		help: "Is the first number in a list the number of people (count), or a person's time (time)?",
	},
	settings: {
		value: 'yes|no',
		help: 'Read the unclear parts of the file as people (no), or as settings or remarks (yes), without asking. Check the notices and the list of people',
	},
	'time-column': {value: 'COLUMN', help: 'Which column or JSON key holds the times, by name or number'},
	'name-column': {value: 'COLUMN', help: 'The column of names, by name or number'},
	puzzle: {value: 'N', help: 'Which of several puzzles in the file, by number or name'},
	weights: {
		value: '60+90',
		help: 'One weight for each person, joined by +, in the order that you listed the people',
	},
	'max-weight': {value: 'W', help: 'The most that a group may weigh'},
	apart: {
		value: 'A+B',
		repeats: true,
		listsPeople: true,
		help: 'Rivals who never cross together; may be repeated',
	},
	children: {
		value: 'A+B',
		repeats: true,
		listsPeople: true,
		help: 'People who cannot cross without an adult',
	},
	twisted: {help: 'Use puzzles with twists: extra rules on who may cross together'},
	north: {value: 'A+B', listsPeople: true, help: 'Start with these people on the north bank'},
	torch: {value: 'BANK', help: 'Start with the torch south (default) or north'},
	by: {
		value: 'KIND',
		help: 'How you refer to people in other flags: by id (A, B and so on), name, time, or position (1 is the first listed)',
	},
	method: {
		value: 'METHOD',
		help: 'How to find the least time: auto (default), dp (dynamic programming) or dijkstra (shortest path). All give the same time',
	},
	plan: {
		value: 'PLAN',
		help: 'The moves, separated by spaces, as in "A+B A A+C". A is the first person, and + joins people who cross together. Names or times work too',
	},
	'plan-file': {
		value: 'FILE',
		help: 'Read the plan from a file, which may be the saved output of solve --json',
	},
	clue: {help: 'Show your total, the best time and one clue, but no better moves'},
	all: {help: 'Show all the working, which is otherwise shortened for a large puzzle'},
	heuristic: {
		value: 'NAME|FILE',
		repeats: true,
		help: 'A rule of thumb to test: a built-in one (compare --help lists them), the name of a rule that you saved in the workshop, a .rule file, a JavaScript file, or all (every saved rule, and the built-in ones that suit the puzzle). May be repeated. With no command, it is shown in the Lab, a screen of the game',
	},
	trials: {value: 'N', help: 'How many random puzzles (default 1000)'},
	people: {value: 'N', help: 'How many people in each (default 8)'},
	seed: {value: 'S', help: 'The same seed gives the same puzzles (default 1)'},
	date: {value: 'YYYY-MM-DD', help: "Play another day's puzzle"},
	json: {help: 'Print data as JSON, for another program to read'},
	limit: {value: 'T', help: 'How long the torch burns, in the same unit as the times'},
	unit: {
		value: 'UNIT',
		help: 'What the times are in: minutes (default), seconds or hours. Nothing is converted',
	},
	ascii: {help: 'Draw with ASCII characters only'},
	'no-animation': {help: 'Skip the animation of people walking'},
	'no-color': {help: 'Use no colour (or set NO_COLOR=1)'},
	'screen-reader': {help: 'Describe each screen in words, with no drawings (or set INK_SCREEN_READER=true)'},
	help: {short: 'h', help: 'Show this help'},
	version: {short: 'v', help: 'Show the version'},
} as const satisfies Record<string, FlagSpec>;

// Re-exported for scripts/npm-flags.js, which looks for format names, such as csv, on the command line.
export {FORMATS} from '../input/files/reading.js';

export type FlagName = keyof typeof FLAGS;

export const FILE_FLAGS: readonly FlagName[] = [
	'file',
	'format',
	'encoding',
	'decimal',
	'first-number',
	'settings',
	'time-column',
	'name-column',
	'puzzle',
];

/** The flags that add twists. */
export const TWIST_FLAGS: readonly FlagName[] = ['weights', 'max-weight', 'apart', 'children'];

/** The flags that add twists or set the starting position, and --by, which says how they refer to people. */
export const SETUP_FLAGS: readonly FlagName[] = [...TWIST_FLAGS, 'north', 'torch', 'by'];

/** The flags that describe the random puzzles ("trials") of the compare command. */
export const TRIAL_FLAGS: readonly FlagName[] = ['trials', 'people', 'seed', 'twisted'];

type ValueOf<Spec> = Spec extends {repeats: true} ? string[] : Spec extends {value: string} ? string : true;
export type Flags = {[Name in FlagName]?: ValueOf<(typeof FLAGS)[Name]>};

/** A command line, split into the flags and the other words. */
export type Arguments = {words: string[]; flags: Flags};

/** What a command is given. `words` leaves out the command's own name. */
export type Invocation = Arguments & {command: {name: string; flags: readonly FlagName[]}};

export function specOf(name: FlagName): FlagSpec {
	return FLAGS[name];
}

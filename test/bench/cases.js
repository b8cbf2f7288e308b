import {CSV_FILE, HUNDRED_TIMES, LIST_FILE, twistedFile, withLongHistory, withLongRule} from './inputs.js';
import {timeCommand, timeFirstFrame, timeKey} from './measure.js';

// What the benchmark times. Each case has a name, and a function that times it once on the build that it is given.

/** A case that runs a command to its end. Its peak memory is reported too. */
const command = (name, args) => ({name, args, time: (cli) => timeCommand(cli, args)});

const histories = new Map();

/** Each build gets its own copy of the long history, because builds may keep different caches beside it. */
function historyFor(cli) {
	if (!histories.has(cli)) histories.set(cli, withLongHistory());
	return histories.get(cli);
}

const askForTip = (game) => game.press('t', 'Press t again');

/** The digits choose the Lab from the main menu, and then the saved rule from the workshop's list. */
const openLongRule = (game) => game.press('5w8', '8 of 8 lines');

export const CASES = [
	{name: 'First frame: the menu', time: (cli) => timeFirstFrame(cli, [])},
	{name: 'First frame: a puzzle', time: (cli) => timeFirstFrame(cli, 'play 1 2 5 10')},
	{name: 'First frame: the menu, 10,000 saved runs', time: (cli) => timeFirstFrame(cli, [], historyFor(cli))},
	{name: 'Picking a person, 100 people', time: (cli) => timeKey(cli, {args: HUNDRED_TIMES, key: ' '})},
	{
		name: 'A tip, 100 people',
		time: (cli) => timeKey(cli, {args: HUNDRED_TIMES, prepare: askForTip, key: 't'}),
	},
	{
		name: 'Changing a rule of eight lines',
		time: (cli) => timeKey(cli, {env: withLongRule(), prepare: openLongRule, key: '+'}),
	},
	command('solve, 10,000 people', ['solve', '--file', LIST_FILE]),
	command('solve --json, 10,000 people', ['solve', '--json', '--file', LIST_FILE]),
	command('solve --json, 10,000 people, capacity 10', ['solve', '--json', '-c', '10', '--file', LIST_FILE]),
	command('solve --json, 10,000 named people in CSV', ['solve', '--json', '--file', CSV_FILE]),
	command('solve, 16 people with twists, capacity 4', ['solve', '--file', twistedFile(4)]),
	command('Making a hard twisted daily', 'daily --twisted --date 2027-01-03 --json'),
	command('compare, 1,000 trials of 10 people', 'compare --trials 1000 --people 10'),
	{name: 'stats, 10,000 saved runs', time: (cli) => timeCommand(cli, 'stats', historyFor(cli))},
];

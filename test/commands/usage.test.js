import {expect, test} from 'vitest';
import manifest from '../../package.json';
import {COMMANDS} from '../../source/commands/catalog.js';
import {call} from '../support/call.js';
import {command} from '../support/command.js';

test('--version', () => {
	expect(command('--version')).toEqual({status: 0, stdout: `${manifest.version}\n`, stderr: ''});
});

test.each(['', ...COMMANDS.map(({name}) => name)])(
	'%s --help gives examples within 80 columns',
	async (name) => {
		const {status, stdout} = await call(`${name} --help`);
		expect(status).toBe(0);
		expect(stdout).toContain(`Examples\n  bridge-and-torch ${name}`.trimEnd());
		expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
	},
);

test.each([
	['', /needs a terminal.*solve or score/],
	['1 2 5 10', /needs a terminal/],
	['play', /no people|No puzzle/],
	['play 1 two', /"two" must be a number/],
	['play 1 -5', /"-5" must be above 0/],
	['play 1 0x10', /"0x10" must be a number/],
	['play 1,5 2,5', /"1,5" could be one time or two/],
	['play 1 2 -c 1', /capacity must be a whole number, 2 or more/],
	['play 1 2 -c', /--capacity needs a value/],
	['play 1 2 -c 2 -c 3', /--capacity is given twice/],
	['play 1 2 --limit soon', /torch limit "soon" must be a number/],
	['play 1 2 --ascii=no', /--ascii takes no value/],
	['play 1 2 --fast', /Unknown flag "--fast"/],
	['play 1 2 --\u001b[2J', /Unknown flag "--\ufffd\[2J"/],
	['--limit 3', /--limit does not go with the menu/],
	['sovle 1 2', /Unknown command "sovle"/],
	[`play ${'1 '.repeat(101)}`, /101 people; the limit in play is 100/],
])('exits 2 and names the cause (%#)', async (args, cause) => {
	const {status, stdout, stderr} = await call(args);
	expect([status, stdout]).toEqual([2, '']);
	expect(stderr).toMatch(cause);
	expect(stderr.trim().split('\n')).toHaveLength(1);
});

import {cpSync} from 'node:fs';
import {expect, test} from 'vitest';
import {command, tempFile, tempFolder} from '../support/command.js';

function played() {
	const home = tempFolder();
	cpSync('test/fixtures/version-1', home, {recursive: true});
	return {BRIDGE_AND_TORCH_HOME: home};
}

test.each([{INK_SCREEN_READER: 'true'}, {TERM: 'dumb'}])('stats speaks in sentences under %j', (env) => {
	const {stdout} = command('stats', {env: {...played(), ...env}});
	expect(stdout).toContain('On average, from the oldest runs to the newest');
	expect(stdout).not.toMatch(/[│·]/);
});

test.each(['stats', 'compare 1 2 5 10'])('%s draws in ASCII under another character set', (args) => {
	const draws = (LANG) => /[\u0080-\uffff]/.test(command(args, {env: {...played(), LANG}}).stdout);
	expect([draws('en_US.UTF-8'), draws('en_US.ISO-8859-1')]).toEqual([true, false]);
});

test('a user with no home folder needs only BRIDGE_AND_TORCH_HOME, and is told so', () => {
	const homeless = tempFile('homeless.cjs', "require('os').homedir = () => { throw new Error('ENOENT'); };");
	const NODE_OPTIONS = `-r ${homeless}`;
	expect(command('stats', {env: {NODE_OPTIONS}})).toMatchObject({status: 0, stderr: ''});
	expect(command('stats', {env: {NODE_OPTIONS, BRIDGE_AND_TORCH_HOME: ''}})).toMatchObject({
		status: 2,
		stderr: expect.stringContaining('Set BRIDGE_AND_TORCH_HOME'),
	});
});

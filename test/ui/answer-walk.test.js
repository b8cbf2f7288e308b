import fc from 'fast-check';
import {expect, test} from 'vitest';
import {LEVELS, levelGame} from '../../source/levels/campaign.js';
import {classicGames} from '../../source/levels/classics.js';
import {dailyGame} from '../../source/levels/daily.js';
import {openApp} from '../support/app.jsx';
import {tempFolder} from '../support/command.js';
import {DOWN, ENTER, ESC, keysOf} from '../support/keys.js';
import {Subject} from '../support/player-model.js';
import {everyBestPlan, typedAs} from '../support/search.js';
import {build, writeFerry} from '../support/workshop.js';

// A player wanders through the real screens. `stack` is where the model thinks they are.

const ANSWER =
	/Tip:|Best move|Best: |Saves:|Best +[█░]|Solution from here|Move \d of|Explorer|Retry \d|the optimum +░|ABCD|: an answer|\d\. You /;
const PRICE = 'counts as help until tomorrow';
/** A key that no screen has a use for. */
const IDLE = '~';
const starsOf = (count) => '★'.repeat(count).padEnd(3, '☆');

function puzzleOf(calendar, game, path, lesson) {
	const [steps] = everyBestPlan(typedAs(game.puzzle, {capacity: game.puzzle.capacity}), game.start);
	const miss = keysOf({steps: [steps[0], steps[0], ...steps]});
	const [first] = keysOf({steps}).split(ENTER);
	return new Subject(calendar, {game, path, lesson, miss, first, solve: keysOf({steps})});
}

class Walk {
	day = 21;
	home = tempFolder();
	runs = [];
	levels = LEVELS.slice(1, 3).map((level) =>
		puzzleOf(this, levelGame(level), ['Campaign', level.title], level.lesson),
	);
	textbook = puzzleOf(this, classicGames()[1], ['Free play', 'The textbook four']);
	dailies = {};
	challenge = new Subject(this, {});

	constructor(pick, seen) {
		Object.assign(this, {pick, seen});
	}

	get puzzles() {
		const date = `2026-12-${this.day}`;
		this.dailies[date] ??= puzzleOf(this, dailyGame(date, date), ['Daily puzzle', 'Plain']);
		return [...this.levels, this.textbook, this.dailies[date]];
	}

	get top() {
		return this.stack.at(-1);
	}

	async restart() {
		this.app?.close();
		const now = () => new Date(2026, 11, this.day, 12, this.runs.length);
		this.app = await openApp(undefined, {columns: 60, rows: 18, home: this.home, now});
		this.stack = [{screen: 'menu', subjects: []}];
	}

	async toMenu() {
		while (!this.app.text().includes('how far you have come')) await this.app.press(ESC);
		this.stack.length = 1;
	}

	/** Presses a key for an answer. In an unsolved puzzle the first press only gives the price, and may be a slip. */
	async ask(key, subjects, extent, screen) {
		if (subjects.some(({state}) => state === 'unsolved')) {
			expect(await this.app.press(key)).toMatch(new RegExp(`Press ${key} again .*${PRICE}`));
			this.check();
			if (this.pick([true, false, false]))
				return expect(await this.app.press(IDLE)).not.toContain('again to');
		}
		this.show(subjects, extent, screen);
		expect(await this.app.press(key)).toMatch(ANSWER);
	}

	show(subjects, extent, screen) {
		for (const subject of subjects) subject.show(extent);
		if (screen) this.stack.push({screen, subjects, extent, isAnswer: true});
	}

	finish(subject, isOptimal) {
		const run = subject.finish(isOptimal);
		this.runs.push(run);
		subject.isBegun = false;
		if (isOptimal && !run.isHelped) subject.solvingRun ??= run;
		this.stack.splice(-1, 1, {screen: 'result', subjects: [subject], run});
	}

	actions() {
		const {app, stack, top} = this;
		const [subject] = top.subjects;
		const back = async () => {
			await app.press(ESC);
			stack.pop();
			if (stack.length === 1) await this.toMenu();
		};
		if (top.isAnswer && top.subjects.some(({state}) => state === 'unsolved')) {
			const confirm = async () => {
				this.show(top.subjects, top.extent);
				expect(await app.press(ENTER)).toMatch(ANSWER);
			};
			return [back, confirm];
		}
		return [top.screen !== 'menu' && back, ...(this[top.screen]?.(subject) ?? [])].filter(Boolean);
	}

	menu() {
		const {app, stack, textbook, challenge} = this;
		const play = async () => {
			const subject = this.pick(this.puzzles);
			await app.choose(subject.path[0]);
			if (subject.lesson) expect(app.text()).toContain(`${subject.path[1]} ${starsOf(subject.stars)}`);
			else if (subject !== textbook) expect(app.text().includes('Plain ✓ solved')).toBe(subject.isSolved);
			expect((await app.choose(subject.path[1])).includes('Resumed')).toBe(Boolean(subject.isBegun));
			const run = subject.game.origin.kind === 'daily' && !subject.isBegun && subject.solvingRun;
			stack.push({screen: run ? 'result' : 'board', subjects: [subject], run});
		};
		const reopen = async () => {
			const run = this.pick(this.runs);
			await app.choose('History');
			await app.press(DOWN.repeat(this.runs.length - 1 - this.runs.indexOf(run)));
			expect(app.frame()).toMatch(new RegExp(`❯ .* ${run.mark}`));
			await app.press(ENTER);
			stack.push({screen: 'result', subjects: [run.subject], run});
		};
		const lab = async () => {
			expect(await app.choose('Lab')).toContain(PRICE);
			this.show([textbook], 'part', 'lab');
			await app.choose('The textbook four');
		};
		const lesson = async () => {
			await app.choose('How to play');
			await this.ask('l', [textbook, this.levels[1]], 'whole', 'lesson');
			if (stack.length === 1) await this.toMenu();
		};
		const workshop = async () => {
			await app.choose('Lab', 'Workshop', 'Beat the escort');
			stack.push({screen: 'editor', subjects: [challenge]});
		};
		const drill = async () => {
			await app.choose('Drills');
			const secrets = [...this.levels, textbook, ...Object.values(this.dailies)].filter(
				({isOpen}) => !isOpen,
			);
			for (let count = 0; count < 10; count++) {
				const people = [...app.frame().matchAll(/([A-I]) [A-Z][a-z]+ +(\d+) min/g)].map(
					([, id, time]) => id + time,
				);
				for (const {game} of secrets)
					expect(people.sort()).not.toEqual(game.puzzle.people.map(({id, time}) => id + time));
				await app.press(` ${ENTER}${ENTER}`);
			}
			await this.toMenu();
		};
		return [
			play,
			play,
			play,
			play,
			lab,
			lesson,
			workshop,
			...(this.runs.length > 0 ? [reopen, reopen, reopen, drill] : []),
		];
	}

	board(subject) {
		const finish = (isOptimal) => async () => {
			await this.app.press(`r${isOptimal ? subject.solve : subject.miss}`);
			this.finish(subject, isOptimal);
		};
		const begin = async () => {
			await this.app.press(`r${subject.first}${ENTER}`);
			subject.isBegun = true;
		};
		return [
			...[true, false, false].map(finish),
			begin,
			() => this.ask('t', [subject], 'part'),
			() => this.ask('s', [subject], 'whole', 'solution'),
			() => this.ask('x', [subject], 'whole', 'explorer'),
		];
	}

	solution(subject) {
		const take = async () => {
			await this.app.press(ENTER);
			this.stack.pop();
			this.finish(subject, true);
		};
		return [take, take, take];
	}

	lab(subject) {
		return [() => this.ask('x', [subject], 'whole', 'explorer')];
	}

	result(subject) {
		const {app, top} = this;
		const again = async () => {
			await app.press('r');
			top.screen = 'board';
		};
		const watch = async () => {
			this.show([subject], 'whole', 'watch');
			expect(await app.choose('Watch an optimal plan')).toMatch(ANSWER);
		};
		const review = () => this.ask(this.pick(top.run.isOptimal ? 'vw' : 'vtw'), [subject], 'whole', 'review');
		return [!subject.isBegun && again, watch, review];
	}

	editor(challenge) {
		const {app} = this;
		const write = async () => {
			if (!challenge.isWritten) await writeFerry(app);
			else await build(app, 's', app.text().includes('❯ 2.') ? 'the 2 fastest' : 'the 2 slowest', 'done');
			challenge.isWritten = true;
			challenge.finish(true);
		};
		const look = async () => {
			expect((await app.press('p')).includes('until tomorrow')).toBe(challenge.state === 'unsolved');
			this.show([challenge], 'whole', 'answer');
			expect(await app.choose('Show an answer')).toMatch(ANSWER);
		};
		return [write, look];
	}

	check() {
		const {screen, subjects, run} = this.top;
		const [subject] = subjects;
		const text = this.app.text();
		this.seen.add(`${screen} ${subject?.state}`);
		if (subjects.some(({state}) => state === 'unsolved')) expect(text).not.toMatch(ANSWER);
		if (subject?.state === 'solved' && subjects.length === 1) expect(text).not.toMatch(/as help|had help/);
		if (screen === 'board') expect(text.includes('helped · Clock')).toBe(subject.state === 'shown');
		if (screen === 'editor') expect(text).toContain(starsOf(subject.stars));
		if (screen !== 'result') return;

		const isOwn = subject.state === 'shown' && run.day === this.day;
		const isOpen = subject.isOpen || (isOwn && run.isOptimal);
		expect(text).toMatch(new RegExp(`${run.mark}.*You +[█░━]`));
		expect(ANSWER.test(text), text).toBe(isOpen);
		expect(/You +━/.test(text), text).toBe(run.isHelped && !isOpen && !isOwn);
		if (subject.lesson)
			expect([text.includes(subject.lesson), text.includes(starsOf(run.stars))]).toEqual([isOpen, true]);
		expect(text.includes('Working backwards')).toBe(
			subject === this.levels[1] && subject.state !== 'unsolved',
		);
	}

	async step() {
		const event = this.pick([this.day < 25 ? 'night' : 'act', 'restart', ...Array(12).fill('act')]);
		if (event === 'restart') await this.restart();
		if (event === 'night') this.day++;
		if (event === 'night') await this.app.press(IDLE);
		if (event === 'act') await this.pick(this.actions())();
		this.check();
	}
}

test('no screen shows an unsolved answer, and every mark agrees with the model', {
	timeout: 600_000,
}, async () => {
	const seen = new Set();
	await fc.assert(
		fc.asyncProperty(fc.infiniteStream(fc.noBias(fc.nat())), async (draws) => {
			const walk = new Walk((items) => items[draws.next().value % items.length], seen);
			await walk.restart();
			for (let step = 0; step < 70; step++) await walk.step();
			walk.app.close();
		}),
		{numRuns: Number(process.env.WALKS ?? 10), endOnFailure: true},
	);
	const wanted = ['board', 'result', 'editor'].flatMap((screen) =>
		['unsolved', 'shown', 'solved'].map((state) => `${screen} ${state}`),
	);
	expect([...seen]).toEqual(expect.arrayContaining(wanted));
});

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

// A simulated player moves at random through the real screens. After every step, the screen is compared with
// an independent model of what the player may see (`Subject`). `stack` holds the screens that the model
// expects to be open. A run is "helped" if any of its moves was made on a day when the player had already
// seen some of the answer.

const ANSWER =
	/Tip:|Best move|Better: send|The bars differ|Best +[█░]|Solution from here|Move \d of|Explorer|Retry \d|least time possible +░|ABCD|: an answer|\d\w\w (?:You|escort) \d/;
const QUESTION = 'That counts as help';
/** A key that no screen has a use for. */
const IDLE = '~';
const LAST_DAY = 31;
const starsOf = (count) => '★'.repeat(count).padEnd(3, '☆');

function puzzleOf(calendar, game, path, lesson) {
	const [steps] = everyBestPlan(typedAs(game.puzzle, {capacity: game.puzzle.capacity}), game.start);
	const miss = keysOf({steps: [steps[0], steps[0], ...steps]});
	const [first] = keysOf({steps}).split(ENTER);
	const rest = keysOf({steps: steps.slice(1)});
	return new Subject(calendar, {game, path, lesson, miss, first, rest, solve: keysOf({steps})});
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

	async sleep() {
		this.day++;
		await this.app.press(IDLE);
	}

	async toMenu() {
		while (!this.app.text().includes('how far you have come')) await this.app.press(ESC);
		this.stack.length = 1;
	}

	/**
	 * Presses a key that asks for an answer. If the puzzle is unsolved, the game asks for confirmation first,
	 * and the player sometimes cancels.
	 */
	async ask(key, subjects, extent, screen) {
		let next = key;
		if (subjects.some(({state}) => state === 'unsolved')) {
			next = key === ENTER ? 'y' : key;
			// A first tip with nothing to say is free, and the question then comes before the second.
			if (
				(await this.app.press(key)).includes('did not count as help') &&
				!this.app.text().includes(QUESTION)
			)
				await this.app.press(key);
			expect(this.app.text()).toMatch(new RegExp(`${QUESTION}.*Press ${next} `));
			this.check();
			if (this.pick([true, false, false]))
				return expect(await this.app.press(this.pick([IDLE, ESC]))).not.toContain(QUESTION);
		}
		this.show(subjects, extent, screen);
		if ((await this.app.press(next)).includes('did not count as help')) await this.app.press(next);
		expect(this.app.text()).toMatch(ANSWER);
	}

	show(subjects, extent, screen) {
		for (const subject of subjects) subject.show(extent);
		if (screen) this.stack.push({screen, subjects, extent, isAnswer: true});
	}

	finish(subject, isOptimal, hadHelp) {
		const run = subject.finish(isOptimal, hadHelp);
		this.runs.push(run);
		subject.saved = undefined;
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
				expect(await app.press('y')).toMatch(ANSWER);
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
			expect((await app.choose(subject.path[1])).includes('Resumed')).toBe(Boolean(subject.saved));
			const run = subject.game.origin.kind === 'daily' && !subject.saved && subject.solvingRun;
			stack.push({screen: run ? 'result' : 'board', subjects: [subject], run, begun: subject.saved});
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
			await app.choose('Lab');
			await app.highlight('The textbook four');
			await this.ask(ENTER, [textbook], 'ranking', 'lab');
			if (stack.length === 1) await this.toMenu();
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
		// `top.begun` is set while the board shows the first move of a best plan. It records whether that move
		// was made with help.
		const {top} = this;
		const goOn = async () => {
			const {hadHelp} = this.top.begun;
			await this.app.press(subject.rest);
			this.seen.add(`went on ${hadHelp ? 'after' : 'without'} help, ${subject.state}`);
			this.finish(subject, true, hadHelp);
		};
		const finish = (isOptimal) => async () => {
			await this.app.press(`r${isOptimal ? subject.solve : subject.miss}`);
			this.finish(subject, isOptimal);
		};
		const begin = async () => {
			await this.app.press(`r${subject.first}${ENTER}`);
			top.begun = subject.saved = {hadHelp: subject.state === 'shown'};
		};
		const afterTip = (play) => async () => {
			await this.ask('t', [subject], 'part');
			await play();
		};
		const resume = async () => {
			await this.restart();
			await this.app.choose(...subject.path);
			this.stack.push({screen: 'board', subjects: [subject], begun: subject.saved});
			this.seen.add(`resumed ${subject.saved.hadHelp ? 'after' : 'without'} help, ${subject.state}`);
		};
		const resumeNextDay = async () => {
			await begin();
			await this.sleep();
			await resume();
			this.check();
			await goOn();
		};
		// After midnight the daily menu leads to a new puzzle, so a daily cannot be resumed from there.
		const staysListed = subject.game.origin.kind !== 'daily' && this.day < LAST_DAY;
		return [
			...(staysListed ? [resumeNextDay, afterTip(resumeNextDay)] : []),
			...[true, false, false].map(finish),
			begin,
			afterTip(begin),
			afterTip(finish(false)),
			staysListed && subject.saved && resume,
			top.begun && goOn,
			top.begun && goOn,
			() => this.ask('t', [subject], 'part'),
			() => this.ask('s', [subject], 'whole', 'solution'),
			() => this.ask('x', [subject], 'whole', 'explorer'),
		];
	}

	solution(subject) {
		const take = async () => {
			await this.app.press(ENTER);
			this.stack.pop();
			this.finish(subject, true, this.top.begun?.hadHelp);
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
			Object.assign(top, {screen: 'board', begun: undefined});
		};
		// Each press of `c` gives a clue. Once they run out, `c` starts a new attempt from just before the
		// mistake, which in these runs is always the second move.
		const clues = async () => {
			while (/A clue|Another clue/.test(app.text())) await app.press('c');
			const isHidden = this.isHidden(top.run);
			this.seen.add(`clues, ${isHidden ? 'hidden' : 'in view'}`);
			expect((await app.press('c')).includes('Moves 1.')).toBe(!isHidden);
			if (isHidden) return;
			subject.saved = {hadHelp: top.run.isHelped};
			Object.assign(top, {screen: 'board', begun: subject.saved});
		};
		const watch = async () => {
			await app.highlight('Watch an optimal plan');
			await this.ask(ENTER, [subject], 'whole', 'watch');
		};
		const ranking = async () => {
			expect(ANSWER.test(await app.press('h')), app.text()).toBe(
				this.isOpen(top.run) || subject.rankingOn === subject.calendar.day,
			);
			await app.press(ESC);
		};
		const review = () => this.ask(this.pick(top.run.isOptimal ? 'vw' : 'vtw'), [subject], 'whole', 'review');
		return [
			!subject.saved && again,
			...(subject.saved || top.run.isOptimal ? [] : [clues, clues]),
			watch,
			review,
			ranking,
		];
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
			await app.press('p');
			expect((await app.choose('Show an answer')).includes(QUESTION)).toBe(challenge.state === 'unsolved');
			if (challenge.state === 'unsolved') await app.press('y');
			this.show([challenge], 'whole', 'answer');
			expect(app.text()).toMatch(ANSWER);
		};
		return [write, look];
	}

	/**
	 * A helped run's moves are hidden, unless the player may see the whole answer, or finished the run today
	 * and has had help today.
	 */
	isHidden({subject, isHelped, day}) {
		return isHelped && !subject.isOpen && !(subject.state === 'shown' && day === this.day);
	}

	/** A result may show the answer if the player may see it, or if they played a best plan themselves today. */
	isOpen({subject, isOptimal, day}) {
		return subject.isOpen || (subject.state === 'shown' && day === this.day && isOptimal);
	}

	check() {
		const {screen, subjects, run, begun} = this.top;
		const [subject] = subjects;
		const text = this.app.text();
		this.seen.add(`${screen} ${subject?.state}`);
		if (subjects.some(({state}) => state === 'unsolved')) expect(text).not.toMatch(ANSWER);
		if (subject?.state === 'solved' && subjects.length === 1) expect(text).not.toMatch(/as help|had help/);
		if (screen === 'board')
			expect(text.includes('helped · Clock')).toBe(subject.state === 'shown' || Boolean(begun?.hadHelp));
		if (screen === 'editor') expect(text).toContain(starsOf(subject.stars));
		if (screen !== 'result') return;

		const isOpen = this.isOpen(run);
		expect(text).toMatch(new RegExp(`${run.mark}.*You +[█░━]`));
		// The question covers the last rows of the screen.
		if (text.includes(QUESTION)) return;
		expect(ANSWER.test(text), text).toBe(isOpen && !run.isOptimal);
		expect(/You +━/.test(text), text).toBe(this.isHidden(run));
		if (subject.lesson)
			expect([this.app.aside().includes(subject.lesson), text.includes(starsOf(run.stars))]).toEqual([
				isOpen,
				true,
			]);
		expect(text.includes('Working backwards')).toBe(
			subject === this.levels[1] && subject.state !== 'unsolved',
		);
	}

	async step() {
		// Midnight changes the most just after moves made with help, so it is made more likely then.
		const {begun, run, subjects} = this.top;
		const hasFreshHelp = (begun?.hadHelp || run?.isHelped) && subjects[0].state === 'shown';
		const nights = Array(this.day < LAST_DAY ? (hasFreshHelp ? 12 : 1) : 0).fill('night');
		const event = this.pick([...nights, 'restart', ...Array(12).fill('act')]);
		if (event === 'restart') await this.restart();
		if (event === 'night') await this.sleep();
		if (event === 'act') await this.pick(this.actions())();
		this.check();
	}
}

test('no screen shows an unsolved answer, and all stars and labels agree with the model', {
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
	const holes = [
		'resumed after help, unsolved',
		'went on after help, unsolved',
		'went on without help, unsolved',
		'clues, hidden',
		'clues, in view',
	];
	expect([...seen]).toEqual(expect.arrayContaining([...wanted, ...holes]));
});

// The rule for the answer, as docs/playing.md states it. It shares no code with the game's.

/** What a player has done with one puzzle or challenge. `calendar.day` is today's number. */
export class Subject {
	isSolved = false;
	tries = 0;
	stars = 0;
	shownOn = undefined;
	wholeOn = undefined;

	constructor(calendar, facts) {
		Object.assign(this, facts, {calendar});
	}

	get state() {
		if (this.isSolved) return 'solved';
		return this.shownOn === this.calendar.day ? 'shown' : 'unsolved';
	}

	get isOpen() {
		return this.isSolved || this.wholeOn === this.calendar.day;
	}

	show(extent) {
		if (this.isSolved) return;
		this.shownOn = this.calendar.day;
		if (extent === 'whole') this.wholeOn = this.calendar.day;
	}

	/**
	 * Records a finished run, and returns it with its marks. `hadHelp` says that an earlier move of it was made with help.
	 * No level is missed here by less than a tenth, so a miss earns one star.
	 */
	finish(isOptimal, hadHelp = false) {
		const run = {
			subject: this,
			isOptimal,
			day: this.calendar.day,
			isHelped: hadHelp || this.state === 'shown',
		};
		if (this.isSolved) return {...run, mark: run.isHelped ? 'helped' : 'replay', stars: 3};
		this.tries++;
		this.isSolved = isOptimal && !run.isHelped;
		const stars = this.isSolved ? 3 : isOptimal ? 2 : 1;
		this.stars = Math.max(this.stars, stars);
		return {
			...run,
			stars,
			mark: run.isHelped ? 'helped' : this.tries === 1 ? 'first try' : `try ${this.tries}`,
		};
	}
}

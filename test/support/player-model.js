// A second implementation of the rule for when a player may see an answer (docs/playing.md, "The answer"),
// for tests to compare the game with. It shares no code with the game.

/** What a player has done with one puzzle or challenge. `calendar.day` is today, as a count of days. */
export class Subject {
	isSolved = false;
	tries = 0;
	stars = 0;
	/** The last day on which any of the answer was shown. */
	shownOn = undefined;
	/** The last day on which all of the answer was shown. */
	wholeOn = undefined;
	/** The last day on which the Lab showed how the heuristics rank. */
	rankingOn = undefined;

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
		if (extent === 'ranking') this.rankingOn = this.calendar.day;
		if (extent === 'whole') this.wholeOn = this.calendar.day;
	}

	/**
	 * Records a finished run, and returns it with the stars and the `mark` (such as "try 2") that its result
	 * should show. `hadHelp` says that one of its earlier moves was made with help. The game gives two stars
	 * for a run within 10% of the optimum, but no test misses a level by so little, so here a miss earns one
	 * star.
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

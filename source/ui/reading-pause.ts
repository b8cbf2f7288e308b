/** How long Enter and Space must be left alone before a result or a verdict takes them. */
export const READING_PAUSE_MS = 700;

/**
 * Keeps a hurried Enter or Space from acting on a result or a verdict that the player has not seen yet. Every
 * press that is held back starts the wait again, so a whole burst of them does nothing.
 */
export class ReadingPause {
	private endsAt = 0;

	constructor(private readonly now: () => Date) {}

	start(): void {
		this.endsAt = this.now().getTime() + READING_PAUSE_MS;
	}

	end(): void {
		this.endsAt = 0;
	}

	/** Whether to ignore the Enter or Space that was just pressed. Each handler of the key may ask. */
	holdsBack(): boolean {
		const isTooSoon = this.now().getTime() < this.endsAt;
		if (isTooSoon) this.start();
		else this.end();
		return isTooSoon;
	}
}

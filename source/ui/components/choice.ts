/** A row of a menu. A `detail` is quiet until its row is chosen; a `figure` is shown as it is. A `heading` is a rule above the row. */
export type Choice = {
	label: string;
	heading?: string;
	detail?: string;
	figure?: string;
	hotkey?: string;
	/** It is told the hotkey, if that is how it was chosen. */
	choose: (hotkey?: string) => void;
};

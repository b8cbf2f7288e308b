export const isWindows = process.platform === 'win32';

/** Reasons to skip a test, for vitest's `skip(condition, note)`. */
export const NO_BASH = [isWindows, 'Windows has no bash'];
export const NO_JOBS = [isWindows, 'Windows has no job control or POSIX signals'];
export const NO_PROC = [
	process.platform !== 'linux',
	'only Linux tells a process that it is in the background',
];
export const NO_RAW_OUTPUT = [
	isWindows,
	"Windows' pseudo-terminal rewrites the escape sequences that this reads",
];

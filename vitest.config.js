import {fileURLToPath} from 'node:url';
import {defineConfig} from 'vitest/config';

export default defineConfig({
	esbuild: {jsx: 'automatic', jsxDev: false},
	// Ink spends much of each frame in string-width, so the tests use the same stand-in as the build.
	resolve: {
		alias: {'string-width': fileURLToPath(new URL('scripts/string-width-stand-in.js', import.meta.url))},
	},
	// Vite would warn that Ink's source maps point to files that it does not ship.
	logLevel: 'error',
	test: {
		// An alias reaches only the packages that Vite loads itself.
		server: {deps: {inline: [/[\\/](?:ink[\w-]*|wrap-ansi|cli-truncate|widest-line)[\\/]/]}},
		// Each frame makes many short-lived objects, so more room for them means less collecting.
		execArgv: ['--max-semi-space-size=128'],
		include: ['test/**/*.test.{js,jsx}'],
		globalSetup: ['test/support/build.js'],
		setupFiles: ['test/support/setup.js'],
		// The game ships with React's production build, which is also quicker.
		env: {NODE_ENV: 'production'},
		// A worker loads each module once, and not once for each test file. So a test must undo whatever it
		// stubs, such as the timers or the time zone.
		isolate: false,
		// Vitest's own process does little, so no core need be kept free for it.
		maxWorkers: '100%',
		testTimeout: 60_000,
	},
});

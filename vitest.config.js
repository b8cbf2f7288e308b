import {defineConfig} from 'vitest/config';

export default defineConfig({
	esbuild: {jsx: 'automatic', jsxDev: false},
	test: {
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

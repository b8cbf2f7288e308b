import {defineConfig} from 'vitest/config';

export default defineConfig({
	esbuild: {jsx: 'automatic'},
	test: {
		include: ['test/**/*.test.{js,jsx}'],
		globalSetup: ['test/support/build.js'],
		setupFiles: ['test/support/setup.js'],
		// Most of the time goes to waiting for other processes, so no core need be kept free.
		maxWorkers: '100%',
		testTimeout: 60_000,
	},
});

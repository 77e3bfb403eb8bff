import { configDefaults, defineConfig } from 'vitest/config';

const patience = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    // The default leaves a core free, which on two cores doubles the time.
    maxWorkers: '100%',
    projects: [
      {
        test: {
          ...patience,
          name: 'unit',
          include: ['{apps,libs,test,bench}/**/*.test.ts'],
          exclude: [...configDefaults.exclude, 'test/system/**'],
        },
      },
      { test: { ...patience, name: 'system', include: ['test/system/**/*.test.ts'] } },
    ],
  },
});

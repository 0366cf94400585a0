const swc = { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } };

module.exports = {
  roots: ['<rootDir>/test', '<rootDir>/src'],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.[jt]sx?$': ['@swc/jest', swc] },
  // double-metaphone ships as an ES module only.
  transformIgnorePatterns: ['/node_modules/(?!double-metaphone/)'],
  // Through the sandbox's global, every call of Math is many times slower.
  sandboxInjectedGlobals: ['Math'],
  testTimeout: 120_000,
};

import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/support/environment.ts
function changeEnv(change) {
  const before = Object.fromEntries(Object.keys(change).map((name) => [name, process.env[name]]));
  for (const [name, value] of Object.entries(change)) {
    if (value === void 0) delete process.env[name];
    else process.env[name] = value;
  }
  return before;
}

export {
  changeEnv
};

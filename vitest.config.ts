import { readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [
    {
      name: 'glsl-as-text',
      load: (id) =>
        id.endsWith('.glsl') ? `export default ${JSON.stringify(readFileSync(id, 'utf8'))}` : null,
    },
  ],
  test: { include: ['{src,content,popup,scripts}/**/*.test.ts'], testTimeout: 60_000 },
});

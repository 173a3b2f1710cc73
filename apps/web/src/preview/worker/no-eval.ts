import { config } from 'zod';

// Zod tries `eval` as schemas are declared, which the content security policy forbids. Import this before them.
config({ jitless: true });

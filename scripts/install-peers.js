// Installs the engines that the benchmark measures against.
import { ensureDependencies } from './setup/dependencies.js';

ensureDependencies('bench');

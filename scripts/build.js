// Builds dist/ anew, whether or not the source has changed.
import { compile } from './steps/compile.js';

compile();
